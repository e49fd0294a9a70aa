// How long a pair will take, going by the reference run.
#pragma once

#include <map>
#include <vector>

#include "harness/plan/row.hpp"

namespace cyclebench {

/// In seconds.
struct Cost {
  double work = 0;     // On the reference's machine. A faster one takes less.
  double waiting = 0;  // For time limits and samples of a fixed length, on any machine.

  void add(const Cost& more, double times = 1) {
    *this = {work + times * more.work, waiting + times * more.waiting};
  }
};

/// The rounds that a pair has left.
struct Forecast {
  int steps = 0;
  Cost next{};
  Cost later{};  // Of each one after that.

  /// Returns its cost, which is nothing if none was foreseen.
  Cost take_step();
};

/// For each of these pairs of the experiment. A pair goes by its own row in the reference run, or
/// else by that of its algorithm on the most similar graph. Without either, it goes by the size of
/// its graph.
std::map<const Pair*, Forecast> forecast(const Experiment& experiment,
                                         const std::vector<const Pair*>& pairs);

}  // namespace cyclebench
