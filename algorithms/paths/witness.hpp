// From a value to a cycle that has it.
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

}  // namespace cyclebench
