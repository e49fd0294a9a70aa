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

/// Per pair of the experiment, its shard from 1. The same on every machine.
std::vector<unsigned> assign_shards(const Experiment& experiment, unsigned count);

}  // namespace cyclebench
