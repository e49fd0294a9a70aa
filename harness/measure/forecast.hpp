// How long a pair will take, going by the reference run.
#pragma once

#include <vector>

#include "harness/plan/row.hpp"

namespace cyclebench {

/// In seconds.
struct Cost {
  double work = 0;     // On the reference's machine. A faster one takes less.
  double waiting = 0;  // For time limits and repetitions of a fixed length, on any machine.

  Cost& operator+=(const Cost& more) { return *this = {work + more.work, waiting + more.waiting}; }
};

/// For each of the pairs, which belong to the experiment and are run in this order. A pair goes by
/// its own row in the reference run, or else by that of its algorithm on the most similar graph.
/// Without either, it goes by the size of its graph.
std::vector<Cost> forecast(const Experiment& experiment, const std::vector<const Pair*>& pairs);

}  // namespace cyclebench
