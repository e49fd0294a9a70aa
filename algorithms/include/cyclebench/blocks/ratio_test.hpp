// Testing a guess at the minimum mean or ratio. Each test picks an integer width that is safe.
#pragma once

#include <algorithm>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// A cycle whose ratio is at most `value`, or an empty one if there is none. Under the weights
/// w - value t it is either negative, or made of arcs that the potentials leave tight.
Cycle cycle_with_ratio_at_most(const AnyWeighted& graph, const Rational& value);

/// As above, but strictly below: one run of Bellman-Ford.
Cycle cycle_with_ratio_below(const AnyWeighted& graph, const Rational& value);

/// No cycle's ratio has a greater magnitude.
template <class Int>
Integer ratio_bound(const Weighted<Int>& graph) {
  const bool zero_transits =
      std::find(graph.transits.begin(), graph.transits.end(), 0) != graph.transits.end();
  return convert<Integer>(graph.max_weight) * (zero_transits ? graph.nodes() : 1);
}

}  // namespace cyclebench
