#include "algorithms/blocks/ratios/witness.hpp"

#include <cyclebench/blocks/negative_cycle.hpp>

#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/paths/find_cycle.hpp"

namespace cyclebench {
namespace {

template <class Int>
Cycle witness(const Weighted<Int>& graph, const Int& a, const Int& b, bool or_equal) {
  const auto weight = [&](Arc arc) { return Int(b * graph.weight[arc] - a * graph.transit(arc)); };
  const Feasibility<Int> found = find_negative_cycle<Int>(graph, weight);
  if (!found.negative_cycle.empty() || !or_equal) return found.negative_cycle;
  return find_cycle(graph, [&](Arc arc) {
    return found.potential[graph.tail[arc]] + weight(arc) == found.potential[graph.head[arc]];
  });
}

Cycle witness(const AnyWeighted& graph, const Rational& value, bool or_equal) {
  const Integer& a = value.get_num();
  const Integer& b = value.get_den();
  return with_width(bits_at_ratio(bits_of(graph), a, b), [&]<class Int>(const Int&) {
    return witness(Converted<Int>::from(graph).view(), convert<Int>(a), convert<Int>(b), or_equal);
  });
}

}  // namespace

Cycle cycle_with_ratio_at_most(const AnyWeighted& graph, const Rational& value) {
  return witness(graph, value, true);
}

Cycle cycle_with_ratio_below(const AnyWeighted& graph, const Rational& value) {
  return witness(graph, value, false);
}

}  // namespace cyclebench
