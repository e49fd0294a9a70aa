// Splitting the pairs of a run among machines.
#pragma once

#include <string>
#include <vector>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

/// Shard `index` of `count`, from 1. The default is the whole run.
struct Shard {
  unsigned index = 1;
  unsigned count = 1;

  /// Reads "I/N". Throws InvalidInput.
  static Shard parse(const std::string& text);
};

/// The pairs of shard "I/N", or all if the text is empty. A graph's pairs stay together, so that
/// rivals meet the same machine. The shards are the same on every machine.
std::vector<const Pair*> pairs_in_shard(const Experiment& experiment, const std::string& text);

}  // namespace cyclebench
