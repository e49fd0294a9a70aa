// From the lightest walk of t arcs to the minimum mean (Section 3 of the approximation paper).
#pragma once

#include <algorithm>

#include <cyclebench/blocks/rational_search.hpp>
#include <cyclebench/view.hpp>

namespace cyclebench {

/// 4 n^3 W, with W the spread of the weights. The walk's mean is then within 1 / (4 n^2) of the
/// optimum.
template <class Int>
Integer enough_arcs(const Weighted<Int>& graph) {
  const auto [least, greatest] = std::minmax_element(graph.weight.begin(), graph.weight.end());
  const Integer n = graph.nodes();
  return 4 * n * n * n * convert<Integer>(std::max<Int>(*greatest - *least, 1));
}

/// The only fraction that near with a denominator of at most n.
inline Rational nearest_mean(const Integer& weight, const Integer& arcs, Node nodes) {
  const Rational error = make_rational(1, Integer(4) * nodes * nodes);
  return simplest_between(make_rational(weight, arcs) - error, make_rational(weight, arcs) + error);
}

}  // namespace cyclebench
