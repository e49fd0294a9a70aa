// Between ratios and cycles.
#pragma once

#include <algorithm>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// The bit length of path sums under the weights b w - a t.
inline int bits_at_ratio(Bits of, const Integer& a, const Integer& b) {
  return of.nodes + std::max(of.weight + bit_length(b), of.transit + bit_length(a)) + 2;
}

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

/// A cycle's total weight and transit in a wider type.
template <class Sum, class Int>
Fraction<Sum> wide_ratio(const Weighted<Int>& graph, std::span<const Arc> cycle) {
  Fraction<Sum> sum{0, 0};
  for (const Arc arc : cycle) {
    sum.numerator += convert<Sum>(graph.weight[arc]);
    sum.denominator += convert<Sum>(graph.transit(arc));
  }
  return sum;
}

/// A cycle's ratio, even where its sums would not fit Int.
template <class Int>
Rational exact_ratio(const Weighted<Int>& graph, std::span<const Arc> cycle) {
  return wide_ratio<std::conditional_t<std::is_same_v<Int, Int64>, Int128, Integer>>(graph, cycle)
      .reduced();
}

}  // namespace cyclebench
