// Between ratios and cycles, in whatever width the numbers need.
#pragma once

#include <algorithm>

#include <cyclebench/blocks/ratio_test.hpp>
#include <cyclebench/view.hpp>

namespace cyclebench {

/// The bit length of path sums under the weights b w - a t.
inline int bits_at_ratio(Bits of, const Integer& a, const Integer& b) {
  return of.nodes + std::max(of.weight + bit_length(b), of.transit + bit_length(a)) + 2;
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
