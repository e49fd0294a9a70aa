#include "harness/runner/plan.hpp"

#include <fnmatch.h>

#include <algorithm>
#include <set>

#include "algorithms/core/decimal.hpp"
#include "algorithms/core/registry.hpp"
#include "datasets/formats/text.hpp"
#include "harness/runner/pair_options.hpp"
#include "harness/runner/result_file.hpp"

namespace cyclebench {
namespace {

using List = std::vector<std::string>;

bool holds(const List& list, const std::string& entry) {
  return std::find(list.begin(), list.end(), entry) != list.end();
}

/// Every way to pick one value for each key.
std::vector<Settings> combinations(const Choices& choices) {
  std::vector<Settings> all(1);
  for (const auto& [key, values] : choices) {
    std::vector<Settings> longer;
    for (const Settings& start : all) {
      for (const std::string& value : values) longer.emplace_back(start)[key] = value;
    }
    all = std::move(longer);
  }
  return all;
}

/// Takes keys out of a block as they are read, so that what is left can be judged.
struct Keys {
  List list(const std::string& key, List otherwise = {}) {
    auto entry = rest.extract(key);
    return entry ? std::move(entry.mapped()) : std::move(otherwise);
  }

  std::string text(const std::string& key, const std::string& otherwise = {}) {
    const List values = list(key, {otherwise});
    if (values.size() != 1) throw InvalidInput(key + " takes one value, not a list");
    return values[0];
  }

  double number(const std::string& key, double otherwise) {
    const std::string value = text(key);
    if (value.empty()) return otherwise;
    if (!is_decimal(value) || value[0] == '-') throw InvalidInput(key + " must be a number >= 0");
    return parse_decimal(value).get_d();
  }

  Choices rest;
};

Limits take_limits(Keys& keys) {
  Limits limits;
  limits.seconds = keys.number("time_limit", limits.seconds);
  const double mebibytes = keys.number("memory_limit_mib", 4096);
  limits.memory_bytes = static_cast<std::size_t>(std::min(mebibytes, 1e12) * (1 << 20));
  limits.repetitions = static_cast<int>(std::min(keys.number("repetitions", 5), 1e6));
  limits.repeat_seconds = keys.number("repeat_seconds", limits.repeat_seconds);
  limits.min_seconds = std::max(keys.number("min_seconds", limits.min_seconds), 1e-9);
  if (limits.seconds == 0) throw InvalidInput("time_limit must be above 0");
  return limits;
}

std::vector<Source> generated_sources(const List& families, const Choices& choices) {
  std::vector<Source> sources;
  for (const std::string& family : families) {
    for (const Settings& given : combinations(choices)) {
      Source source{given.empty() ? family : family + " " + to_text(given), family};
      source.settings = complete_settings(family, given);
      const auto size = source.settings.find("n");
      source.scale = size == source.settings.end() ? 1 : parse_number(size->second).get_d();
      sources.push_back(std::move(source));
    }
  }
  return sources;
}

/// The files that pass the block's filters. `per_group` spreads its picks over each group's sizes.
std::vector<GraphFile> suitable(std::vector<GraphFile> files, const List& patterns, Keys& keys) {
  const double min_nodes = keys.number("min_nodes", 1);
  const double max_nodes = keys.number("max_nodes", no_node);
  const double max_arcs = keys.number("max_arcs", no_arc);
  const double max_degree = keys.number("max_arcs_per_node", no_arc);
  const std::string transits = keys.text("transits");
  const bool non_negative = keys.number("non_negative", 0) != 0;
  const auto per_group = static_cast<std::size_t>(keys.number("per_group", 0));
  std::erase_if(files, [&](const GraphFile& file) {
    const auto matches = [&](const std::string& pattern) {
      return pattern == "1" || fnmatch(pattern.c_str(), file.name.c_str(), 0) == 0;
    };
    return std::none_of(patterns.begin(), patterns.end(), matches) || file.nodes < min_nodes ||
           file.nodes > max_nodes || file.arcs > std::min(max_arcs, max_degree * file.nodes) ||
           (!transits.empty() && file.has_transits != (transits == "1")) ||
           (non_negative && file.has_negative_weights);
  });
  std::stable_sort(files.begin(), files.end(),
                   [](const GraphFile& x, const GraphFile& y) { return x.nodes < y.nodes; });
  if (per_group == 0) return files;

  std::map<std::string, std::vector<GraphFile>> groups;
  for (const GraphFile& file : files) groups[file.group].push_back(file);
  files.clear();
  for (const auto& [group, members] : groups) {
    const std::size_t picks = std::min(per_group, members.size());
    for (std::size_t i = 0; i < picks; ++i) {
      files.push_back(members[(2 * i + 1) * members.size() / (2 * picks)]);
    }
  }
  return files;
}

class Planner {
 public:
  Planner(const std::filesystem::path& path, const PlanOptions& options, Catalogue& catalogue)
      : path_(path), options_(options), catalogue_(catalogue) {}

  void add(const Block& block) {
    Keys keys{options_.overrides};
    keys.rest.insert(block.keys.begin(), block.keys.end());
    if (keys.number("skip", 0) != 0) return;
    const Problem problem = problem_named(keys.text("problem", "mean"));
    const std::vector<const Plugin*> plugins =
        chosen_plugins(problem, keys.list("algorithms", {"*"}));
    require_known(block.options, problem);
    const Limits limits = take_limits(keys);
    const std::string label = keys.text("label");
    const std::string grows = keys.text("grows", "n");
    const bool skip_larger = keys.number("skip_larger", 1) != 0;

    std::vector<Pair> added;
    for (Source& own : take_sources(keys, problem)) {
      const auto source = std::make_shared<const Source>(std::move(own));
      Settings fixed = source->settings;
      const auto grown = fixed.extract(grows);
      fixed.erase("seed");
      const double size = grown ? parse_number(grown.mapped()).get_d() : source->scale;
      for (const Plugin* plugin : plugins) {
        for (Settings options : combinations(block.options)) {
          std::erase_if(options, [&](const auto& entry) {
            return !takes_option(*plugin, problem, entry.first);
          });
          Pair pair{source, label.empty() ? source->family : label, problem, plugin, options,
                    limits};
          pair.size = skip_larger ? size : 0;
          pair.series = pair.label + '\n' + source->family + '\n' + source->group + '\n' +
                        to_text(fixed) + '\n' + std::string(name_of(problem)) + '\n' +
                        plugin->info.name + '\n' + to_text(options);
          settings_of(pair);  // Fails now on a bad value, not hours into the run.
          if (keys_seen_.insert(key_of(blank_row(pair))).second) added.push_back(std::move(pair));
        }
      }
    }
    std::stable_sort(added.begin(), added.end(),
                     [](const Pair& x, const Pair& y) { return x.size < y.size; });
    pairs.insert(pairs.end(), added.begin(), added.end());
  }

  std::vector<Pair> pairs;

 private:
  std::vector<const Plugin*> chosen_plugins(Problem problem, const List& names) const {
    std::vector<const Plugin*> plugins;
    for (const std::string& name : names) {
      const auto named =
          name == "*" ? plugins_for(problem) : std::vector{&find_plugin(problem, name)};
      plugins.insert(plugins.end(), named.begin(), named.end());
    }
    std::erase_if(plugins, [&](const Plugin* plugin) {
      return !options_.only.empty() && !holds(options_.only, plugin->info.name);
    });
    return plugins;
  }

  static void require_known(const Choices& options, Problem problem) {
    for (const auto& option : options) {
      const auto takes = [&](const Plugin* plugin) {
        return takes_option(*plugin, problem, option.first);
      };
      const std::vector<const Plugin*> all = plugins_for(problem);
      if (std::none_of(all.begin(), all.end(), takes)) {
        throw InvalidInput("no algorithm takes the option " + quote(option.first));
      }
    }
  }

  std::vector<Source> take_sources(Keys& keys, Problem problem) {
    if (const List families = keys.list("family"); !families.empty()) {
      return generated_sources(families, keys.rest);
    }
    ReadOptions read = options_.read;
    read.transits = problem == Problem::ratio;
    std::string kind = "file";
    std::vector<GraphFile> files;
    if (const List patterns = keys.list("shipped"); !patterns.empty()) {
      kind = "shipped";
      files = suitable(catalogue_.shipped(), patterns, keys);
    } else if (const List wanted = keys.list("data"); !wanted.empty()) {
      kind = "data";
      files = suitable(catalogue_.data(), wanted, keys);
    } else {
      const List names = keys.list("files");
      if (names.empty())
        throw InvalidInput("the table needs one of family, shipped, data and files");
      for (const std::string& name : names) {
        files.push_back(inspect(path_.parent_path() / name, name, "", read));
      }
    }

    std::vector<Source> sources;
    for (const std::string& close : keys.list("closed", {"0"})) {
      for (const GraphFile& file : files) {
        sources.push_back({file.name + (close == "1" ? " closed" : ""),
                           kind,
                           file.group,
                           {{"closed", close}},
                           file.path,
                           read,
                           static_cast<double>(file.nodes)});
      }
    }
    if (!keys.rest.empty()) throw InvalidInput("unknown key " + quote(keys.rest.begin()->first));
    return sources;
  }

  const std::filesystem::path& path_;
  const PlanOptions& options_;
  Catalogue& catalogue_;
  std::set<std::string> keys_seen_;
};

}  // namespace

Experiment plan(const std::filesystem::path& path, const ExperimentFile& file,
                const PlanOptions& options, Catalogue& catalogue) {
  Planner planner(path, options, catalogue);
  for (const Block& block : file.blocks) {
    try {
      planner.add(block);
    } catch (const InvalidInput& error) {
      if (block.line == 0) throw;
      Place{path.string(), block.line}.fail(error.what());
    }
  }
  return {path.stem().string(), file.title, options.scale, std::move(planner.pairs)};
}

}  // namespace cyclebench
