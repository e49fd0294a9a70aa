#include "harness/plan/pair_options.hpp"

#include <algorithm>

#include "algorithms/blocks/core/decimal.hpp"

namespace cyclebench {

std::vector<std::string> options_of(const Plugin& plugin, Problem problem) {
  std::vector<std::string> names = plugin.info.parameters;
  names.insert(names.end(), {"threads", "command"});
  if (plugin.info.approximates()) names.emplace_back("epsilon");
  if (problem == Problem::mean || problem == Problem::ratio)
    names.insert(names.end(), {"max", "per_node"});
  if (problem != Problem::credit && problem != Problem::negative_cycles)
    names.emplace_back("split");
  if (problem == Problem::credit) names.insert(names.end(), {"shift_by_mean", "credit", "node"});
  if (problem == Problem::negative_cycles)
    names.insert(names.end(), {"limit", "max_length", "through", "below"});
  return names;
}

PairSettings settings_of(const Pair& pair) {
  PairSettings settings;
  settings.options.memory_limit = pair.limits.memory_bytes;
  settings.filter.through = pair.node;
  settings.node = pair.node.value_or(0);
  for (const auto& option : pair.options) {
    const std::string& name = option.first;
    if (name == "through" || name == "node") continue;
    const auto number = [&] { return parse_number(option.second); };
    const auto whole = [&](Node least) {
      const Rational value = number();
      if (value.get_den() != 1 || value < least || value >= no_node) {
        throw InvalidInput(name + " must be a whole number, at least " + std::to_string(least));
      }
      return static_cast<Node>(value.get_num().get_ui());
    };
    // A plug-in may have had a parameter of an option's name first.
    const bool is_parameter = std::ranges::count(pair.plugin->info.parameters, name) != 0;
    if (name == "threads") {
      settings.options.threads = whole(1);
    } else if (name == "epsilon") {
      // Both parts are exact as doubles, so the quotient is the double nearest to the value.
      settings.options.epsilon = number().get_num().get_d() / number().get_den().get_d();
      Context(settings.options).epsilon();
    } else if (name == "max") {
      settings.maximum = whole(0) != 0;
    } else if (name == "per_node") {
      settings.options.per_node = whole(0) != 0;
    } else if (name == "split" && !is_parameter) {
      settings.split = whole(0) != 0;
    } else if (name == "shift_by_mean") {
      settings.shift_by_mean = whole(0) != 0;
    } else if (name == "command") {
      settings.command = whole(0) != 0;
    } else if (name == "credit") {
      if (number() < 0) throw InvalidInput("a credit must not be negative");
      settings.credit = number();
    } else if (name == "limit") {
      settings.filter.limit = whole(0);
    } else if (name == "max_length") {
      settings.filter.max_length = whole(1);
    } else if (name == "below") {
      settings.filter.below = number();
    } else {
      settings.options.parameters.insert(option);
    }
  }
  return settings;
}

}  // namespace cyclebench
