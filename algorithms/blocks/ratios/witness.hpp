// Between ratios and cycles, in whatever width the numbers need.
#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/blocks/ratio_test.hpp>
#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/widths.hpp"

namespace cyclebench {

/// The bit length of path sums under the weights b w - a t.
inline int bits_at_ratio(Bits of, const Integer& a, const Integer& b) {
  return of.nodes + std::max(of.weight + bit_length(b), of.transit + bit_length(a)) + 2;
}

/// The arc's weight b w - a t, in a width that holds it.
template <class Int, class Stored>
Int weight_at(const Weighted<Stored>& graph, Arc arc, const Int& a, const Int& b) {
  return b * convert<Int>(graph.weight[arc]) - a * convert<Int>(graph.transit(arc));
}

/// Calls use(view) with the graph under the weights b w - a t for the value a/b, and no transits.
/// Its width holds 16 n^2 times the greatest of those weights.
template <class Use>
auto at_ratio(const AnyWeighted& any, const Rational& value, const Use& use) {
  const Bits of = bits_of(any);
  const int bits = bits_at_ratio(of, value.get_num(), value.get_den()) + of.nodes + 3;
  return with_width(bits, [&]<class Int>(const Int&) {
    const Int a = convert<Int>(value.get_num());
    const Int b = convert<Int>(value.get_den());
    std::vector<Int> weights;
    const auto shifted = [&](const auto& graph) {
      Int greatest = 0;
      weights.reserve(graph.arcs());
      for (const Arc arc : graph.all_arcs())
        greatest = std::max(greatest, magnitude(weights.emplace_back(weight_at(graph, arc, a, b))));
      return Weighted<Int>{graph, weights, {}, greatest};
    };
    return use(std::visit(shifted, any));
  });
}

/// A cycle's total weight and transit, even where they would not fit Int.
template <class Int>
Fraction<Integer> exact_sums(const Weighted<Int>& graph, std::span<const Arc> cycle) {
  const auto add_up = [&]<class Sum>(Fraction<Sum> sums) {
    for (const Arc arc : cycle) {
      sums.numerator += convert<Sum>(graph.weight[arc]);
      sums.denominator += convert<Sum>(graph.transit(arc));
    }
    return Fraction<Integer>{convert<Integer>(sums.numerator), convert<Integer>(sums.denominator)};
  };
  const Bits of = bits_of(graph);
  const bool fits = of.nodes + std::max(of.weight, of.transit) <= safe_bits<Int128>;
  return fits ? add_up(Fraction<Int128>{0, 0}) : add_up(Fraction<Integer>{0, 0});
}

template <class Int>
Rational exact_ratio(const Weighted<Int>& graph, std::span<const Arc> cycle) {
  return exact_sums(graph, cycle).reduced();
}

}  // namespace cyclebench
