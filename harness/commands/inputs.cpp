#include "harness/commands/inputs.hpp"

#include <fmt/format.h>
#include <fnmatch.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <set>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text/escape.hpp"
#include "harness/answers/answer.hpp"
#include "harness/commands/plot.hpp"
#include "harness/plan/plan.hpp"
#include "harness/plugins/origin.hpp"
#include "harness/system/heap.hpp"
#include "harness/system/installation.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

/// Four fifths of the machine's memory, or of what this process may map.
std::size_t usable_memory() {
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  const auto physical = static_cast<rlim_t>(sysconf(_SC_PHYS_PAGES)) * getpagesize();
  return std::min(limit.rlim_cur, physical) / 5 * 4;
}

/// The short report rests on these, so they run first.
constexpr std::array<std::string_view, 6> first_experiments{
    "figure5", "figure6", "negative-cycles", "parametric", "min-plus", "race"};

/// After those, by name.
std::vector<fs::path> experiment_files(const std::string& word) {
  if (fs::is_regular_file(word)) return {word};
  std::vector<fs::path> found;
  std::set<std::string> names{"all"};
  for (const auto& entry : fs::directory_iterator(resources() / "experiments")) {
    if (entry.path().extension() != ".toml") continue;
    const std::string name = entry.path().stem().string();
    names.insert(name);
    if (word == "all" || fnmatch(word.c_str(), name.c_str(), 0) == 0) found.push_back(entry.path());
  }
  const auto place = [](const fs::path& path) {
    return std::pair(std::ranges::find(first_experiments, path.stem().string()), path);
  };
  std::sort(found.begin(), found.end(),
            [&](const fs::path& x, const fs::path& y) { return place(x) < place(y); });
  if (!found.empty()) return found;
  throw InvalidInput(word + ": no such file or shipped experiment; " +
                     suggestion(word, {names.begin(), names.end()}));
}

bool is_shipped(const fs::path& file) {
  return equivalent(absolute(file).parent_path(), resources() / "experiments");
}

/// Those of the names that no pair has.
std::vector<std::string> unused(std::vector<std::string> names,
                                const std::vector<Experiment>& experiments) {
  for (const Experiment& experiment : experiments) {
    for (const Pair& pair : experiment.pairs) std::erase(names, pair.plugin->info.name);
  }
  return names;
}

void require_instances(const std::vector<std::string>& names,
                       const std::vector<Experiment>& experiments) {
  std::set<std::string> known;
  for (const Experiment& experiment : experiments) {
    for (const auto* pairs : {&experiment.listed, &experiment.pairs}) {
      for (const Pair& pair : *pairs) known.insert(printable(pair.source->name));
    }
  }
  for (const std::string& name : names) {
    if (known.contains(name)) continue;
    throw InvalidInput("no experiment here has the graph " + quote(name) + "; " +
                       suggestion(name, {known.begin(), known.end()}));
  }
}

/// A plug-in that is loaded and then left out is more likely forgotten than meant.
void tell_of_idle_plugins(const std::vector<Experiment>& experiments) {
  std::map<std::string, std::string> idle_in;
  for (const Experiment& experiment : experiments) {
    std::set<Problem> problems;
    std::set<const Plugin*> idle;
    for (const Pair& pair : experiment.pairs) problems.insert(pair.problem);
    for (const Problem problem : problems) {
      for (const Plugin* plugin : plugins_for(problem)) idle.insert(plugin);
    }
    for (const Pair& pair : experiment.pairs) idle.erase(pair.plugin);
    for (const Plugin* plugin : idle) {
      if (is_loaded(*plugin)) idle_in[plugin->info.name] += " " + experiment.name;
    }
  }
  for (const auto& [name, where] : idle_in) {
    fmt::print(
        stderr,
        "note: {0} is loaded, but does not run in{1}; --with {0} adds it (for make, WITH={0})\n",
        printable(name), printable(where));
  }
}

}  // namespace

Instance load_instance(const Arguments& arguments, bool with_transits) {
  ReadOptions options = arguments.read;
  options.transits = with_transits;
  start_heap_on_huge_pages();
  Instance instance = read_graph(arguments.file, options);
  for (const std::string& note : instance.notes) fmt::print(stderr, "note: {}\n", printable(note));
  return instance;
}

Settings parse_settings(const std::vector<std::string>& words) {
  Settings settings;
  for (const std::string& word : words) {
    const std::size_t sign = word.find('=');
    if (sign == std::string::npos) throw InvalidInput("expected KEY=VALUE, not " + quote(word));
    settings[word.substr(0, sign)] = word.substr(sign + 1);
  }
  return settings;
}

Options options_for(const Arguments& given, const Plugin& plugin) {
  Options options = given.options;
  options.memory_limit =
      given.memory_limit_mib != 0 ? given.memory_limit_mib << 20 : usable_memory();
  options.parameters = parse_settings(given.parameters);
  require_fitting(options, plugin);
  return options;
}

Node named_node(const Instance& instance, const std::string& name) {
  const std::optional<Node> node = instance.names.find(name);
  if (!node) throw InvalidInput("the graph has no node " + quote(name));
  return *node;
}

CycleFilter filter_for(const Arguments& given, const Instance& instance) {
  CycleFilter filter = given.filter;
  if (!given.through.empty()) filter.through = named_node(instance, given.through);
  if (!given.below.empty()) filter.below = parse_number(given.below);
  return filter;
}

Choices overrides_of(const Arguments& arguments) {
  Choices overrides;
  if (!arguments.time_limit.empty()) overrides["time_limit"] = {arguments.time_limit};
  if (!arguments.rounds.empty()) overrides["rounds"] = {arguments.rounds};
  return overrides;
}

std::vector<Experiment> load_experiments(const Arguments& arguments) {
  const fs::path root = arguments.root.empty() ? "/" : fs::absolute(arguments.root);
  std::vector<std::pair<fs::path, ExperimentFile>> files;
  std::set<fs::path> names;
  for (const std::string& word : arguments.words) {
    for (const fs::path& path : experiment_files(word)) {
      if (!names.insert(path.stem()).second)
        throw InvalidInput("two experiments are named " + quote(path.stem().string()));
      files.emplace_back(path, read_experiment_file(path, arguments.scale));
      load_plugins_of(path, files.back().second, root);
    }
  }
  PlanOptions options{.scale = arguments.scale,
                      .overrides = overrides_of(arguments),
                      .only = with_tagged_builds(arguments.algorithms),
                      .with = with_tagged_builds(arguments.with),
                      .read = arguments.read,
                      .root = root,
                      .instances = arguments.instances};
  std::vector<std::string> named = options.only;
  named.insert(named.end(), options.with.begin(), options.with.end());
  for (const std::string& name : named) require_plugin_named(name);
  for (const auto& [path, file] : files) {
    if (file.declares_figures && !is_shipped(path)) check_figures(path);
  }

  Catalogue catalogue({arguments.data.begin(), arguments.data.end()});
  const auto plan_all = [&] {
    std::vector<Experiment> all;
    for (const auto& [path, file] : files) {
      options.shipped = is_shipped(path);
      all.push_back(plan(path, file, options, catalogue));
    }
    return all;
  };
  std::vector<Experiment> experiments = plan_all();
  // An algorithm that is asked for, and that no experiment here lists, joins them.
  if (const auto unlisted = unused(options.only, experiments); !unlisted.empty()) {
    options.with.insert(options.with.end(), unlisted.begin(), unlisted.end());
    experiments = plan_all();
  }
  for (const Experiment& experiment : experiments) {
    for (const std::string& warning : experiment.warnings)
      fmt::print(stderr, "warning: {}\n", printable(warning));
  }
  require_instances(options.instances, experiments);
  if (const auto idle = unused(named, experiments); !idle.empty()) {
    throw InvalidInput("no experiment here runs " + quote(idle[0]) +
                       ": none has graphs for its problem");
  }
  if (named.empty()) tell_of_idle_plugins(experiments);
  return experiments;
}

}  // namespace cyclebench
