#include "harness/plan/plan.hpp"

#include <algorithm>
#include <set>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text.hpp"
#include "harness/plan/pair_options.hpp"
#include "harness/plan/sources.hpp"
#include "harness/store/result_file.hpp"

namespace cyclebench {
namespace {

bool holds(const List& list, const std::string& entry) {
  return std::find(list.begin(), list.end(), entry) != list.end();
}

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

    ReadOptions read = options_.read;
    read.transits = problem == Problem::ratio;

    std::vector<Pair> added;
    for (Source& own : take_sources(keys, catalogue_, path_.parent_path(), read)) {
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
