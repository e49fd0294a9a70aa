#include "algorithms/frame/registry.hpp"

#include <algorithm>
#include <list>
#include <utility>

namespace cyclebench {
namespace {

struct Registry {
  std::list<Plugin> plugins;
  std::vector<std::string> errors;
};

Registry& registry() {
  static Registry instance;
  return instance;
}

bool solves(const Plugin& plugin, Problem problem) {
  return plugin.problem == problem ||
         (plugin.problem == Problem::ratio && problem == Problem::mean);
}

}  // namespace

std::string_view name_of(Problem problem) {
  constexpr std::array names{"mean", "ratio", "min-cycle", "credit", "negative-cycles"};
  return names.at(static_cast<std::size_t>(problem));
}

Problem problem_named(std::string_view name) {
  std::string choices;
  for (const Problem problem : all_problems) {
    if (name_of(problem) == name) return problem;
    choices.append(" ").append(name_of(problem));
  }
  throw InvalidInput("no problem is named '" + std::string(name) + "'; choose from:" + choices);
}

void register_plugin(int interface_version, const std::function<Plugin()>& make) {
  if (interface_version != CYCLEBENCH_INTERFACE_VERSION) {
    registry().errors.push_back("it was built for plug-in interface version " +
                                std::to_string(interface_version) + ", but this is version " +
                                std::to_string(CYCLEBENCH_INTERFACE_VERSION) +
                                "; rebuild it against this cyclebench's headers");
    return;
  }
  Plugin plugin = make();
  for (const Plugin& other : registry().plugins) {
    if (other.info.name == plugin.info.name &&
        (solves(other, plugin.problem) || solves(plugin, other.problem))) {
      registry().errors.push_back("two " + std::string(name_of(plugin.problem)) +
                                  " plug-ins are named '" + plugin.info.name + "'");
      return;
    }
  }
  registry().plugins.push_back(std::move(plugin));
}

std::vector<std::string> take_registration_errors() { return std::exchange(registry().errors, {}); }

std::vector<const Plugin*> plugins_for(Problem problem) {
  std::vector<const Plugin*> found;
  for (const Plugin& plugin : registry().plugins) {
    if (solves(plugin, problem)) found.push_back(&plugin);
  }
  std::sort(found.begin(), found.end(),
            [](const Plugin* x, const Plugin* y) { return x->info.name < y->info.name; });
  return found;
}

const Plugin& find_plugin(Problem problem, std::string_view name) {
  for (const Plugin& plugin : registry().plugins) {
    if (solves(plugin, problem) && plugin.info.name == name) return plugin;
  }
  std::string choices;
  for (const Plugin* plugin : plugins_for(problem)) choices += " " + plugin->info.name;
  throw InvalidInput("no " + std::string(name_of(problem)) + " algorithm is named '" +
                     std::string(name) + "'; choose from:" + choices);
}

}  // namespace cyclebench
