// MinCycle under the weights b w - a t.
#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/blocks/rational_search.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/blocks/treewidth/sweep.hpp"
#include "algorithms/blocks/treewidth/traced_sweep.hpp"

namespace cyclebench {

/// The lightest closed walk that the sweep meets: the lightest cycle if none is negative, and
/// otherwise no heavier than that. With `sign_only` it stops soon after the first negative one.
///
/// With a negative cycle, entries could double at every level. They are held at the least weight
/// that a simple path can have, which keeps both statements true and the numbers small.
/// The arcs weighed and the steps taken are added to `work`.
template <class Int, class Stored>
Int min_cycle(const Sweep& sweep, const Weighted<Stored>& graph, const Int& a, const Int& b,
              bool sign_only, double& work) {
  std::vector<Int> cell(sweep.cells);
  for (const Arc arc : graph.all_arcs()) cell[arc] = weight_at(graph, arc, a, b);
  const Int bound =
      (b * convert<Int>(graph.max_weight) + magnitude(a) * convert<Int>(graph.max_transit)) *
      graph.nodes();
  const Int floor = -bound;
  work += graph.arcs();
  cell[sweep.infinite] = cell[sweep.best] = 2 * bound + 1;
  constexpr std::size_t stride = 256;
  for (std::size_t i = 0; i < sweep.steps.size() && !(sign_only && cell[sweep.best] < 0);
       i += stride) {
    const auto steps = std::span(sweep.steps).subspan(i, std::min(stride, sweep.steps.size() - i));
    work += static_cast<double>(steps.size());
    for (const Sweep::Step& step : steps) {
      const Int through = std::clamp<Int>(cell[step.left] + cell[step.right], floor, bound);
      cell[step.to] = std::min(cell[step.keep], through);
    }
  }
  return cell[sweep.best];
}

/// Lemma 12: compares the minimum ratio of a graph that has a cycle with a guess, in linear time.
template <class Stored>
class RatioTests {
 public:
  RatioTests(const Weighted<Stored>& graph, const Context& context, Tables tables = Tables::discard)
      : sweep(sweep_for(graph, tables, context)), graph_(graph) {}

  /// MinCycle's value for the guess, times the guess's denominator.
  Integer value(const Rational& guess, bool sign_only = false) {
    ++tests_;
    const Integer& a = guess.get_num();
    const Integer& b = guess.get_den();
    return with_width(bits_at_ratio(bits_of(graph_), a, b), [&]<class Int>(const Int&) {
      return convert<Integer>(
          min_cycle(sweep, graph_, convert<Int>(a), convert<Int>(b), sign_only, work_));
    });
  }

  /// The sign of (minimum ratio - guess).
  int operator()(const Rational& guess) { return sgn(value(guess, true)); }

  void count(const Context& context) const {
    context.count("tests", tests_);
    context.count("work", work_);
  }

  Sweep sweep;

 private:
  const Weighted<Stored>& graph_;
  double tests_ = 0;
  double work_ = 0;
};

/// With MinCycle's value c, the minimum ratio lies between 0 and c.
template <class Stored>
Bracket ratio_bracket(RatioTests<Stored>& tests, const Weighted<Stored>& graph) {
  const Integer c = tests.value(0);
  Bracket bracket = Bracket::around_zero(std::min(magnitude(c), ratio_bound(graph)));
  if (c >= 0) bracket.low = 0;
  if (c <= 0) bracket.high = 0;
  return bracket;
}

}  // namespace cyclebench
