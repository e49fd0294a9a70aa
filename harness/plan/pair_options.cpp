#include "harness/plan/pair_options.hpp"

#include <algorithm>

#include "algorithms/blocks/core/decimal.hpp"

namespace cyclebench {

bool takes_option(const Plugin& plugin, Problem problem, const std::string& name) {
  if (name == "threads") return true;
  if (name == "epsilon") return !plugin.info.exact;
  if (name == "max" || name == "per_node") {
    return problem == Problem::mean || problem == Problem::ratio;
  }
  if (name == "shift_by_mean") return problem == Problem::credit;
  if (name == "limit" || name == "max_length" || name == "through" || name == "below") {
    return problem == Problem::negative_cycles;
  }
  return std::count(plugin.info.parameters.begin(), plugin.info.parameters.end(), name) != 0;
}

PairSettings settings_of(const Pair& pair) {
  PairSettings settings;
  settings.options.memory_limit = pair.limits.memory_bytes;
  for (const auto& option : pair.options) {
    const std::string& name = option.first;
    const Rational value = parse_number(option.second);
    const auto whole = [&](Node least) {
      if (value.get_den() != 1 || value < least || value >= no_node) {
        throw InvalidInput(name + " must be a whole number, at least " + std::to_string(least));
      }
      return static_cast<Node>(value.get_num().get_ui());
    };
    if (name == "threads") {
      settings.options.threads = whole(1);
    } else if (name == "epsilon") {
      // Both parts are exact as doubles, so the quotient is the double nearest to the value.
      settings.options.epsilon = value.get_num().get_d() / value.get_den().get_d();
      Context(settings.options).epsilon();
    } else if (name == "max") {
      settings.maximum = whole(0) != 0;
    } else if (name == "per_node") {
      settings.options.per_node = whole(0) != 0;
    } else if (name == "shift_by_mean") {
      settings.shift_by_mean = whole(0) != 0;
    } else if (name == "limit") {
      settings.filter.limit = whole(0);
    } else if (name == "max_length") {
      settings.filter.max_length = whole(1);
    } else if (name == "through") {
      settings.filter.through = whole(1) - 1;
    } else if (name == "below") {
      settings.filter.below = value;
    } else {
      settings.options.parameters.insert(option);
    }
  }
  return settings;
}

}  // namespace cyclebench
