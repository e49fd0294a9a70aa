// The [options] of an experiment, as the library takes them.
#pragma once

#include <string>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

struct PairSettings {
  Options options;
  bool maximum = false;
  bool split = true;
  bool shift_by_mean = false;
  /// Time a whole `solve` in a new process, and not the plug-in alone.
  bool command = false;
  CycleFilter filter;
  /// Only decide whether this credit suffices at the node.
  std::optional<Rational> credit;
  Node node = 0;
};

/// The options that change what this plug-in does on this problem.
std::vector<std::string> options_of(const Plugin& plugin, Problem problem);

/// Throws InvalidInput for a bad value.
PairSettings settings_of(const Pair& pair);

}  // namespace cyclebench
