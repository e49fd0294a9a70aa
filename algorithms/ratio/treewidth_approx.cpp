// Chatterjee, Ibsen-Jensen and Pavlogiannis, Section 5.2, and Remark 6 for ratios. Without negative
// cycles, the lightest cycle's weight is at most n T times the minimum ratio. So log(n T / epsilon)
// halvings between 0 and that weight reach the relative error epsilon, whatever the weights.
//
// With negative cycles, adding |c| t to each weight leaves none, where c is MinCycle's value. That
// raises the ratio to at most alpha times its magnitude, and log(alpha) more halvings make up for
// it (Lemma 13). The answer is the interval's right end.
#include <cmath>

#include "algorithms/blocks/treewidth/min_cycle.hpp"

namespace cyclebench {
namespace {

/// The most arcs that a closed walk of the sweep can have, rounded up to a power of two. It is at
/// most m 2^height (Lemma 15), and does not depend on the weights.
Integer longest_walk(const Sweep& sweep) {
  std::vector<long double> arcs(sweep.cells, 0);
  std::fill_n(arcs.begin(), sweep.zero, 1);
  for (const auto& [to, keep, left, right] : sweep.steps)
    arcs[to] = std::max(arcs[keep], arcs[left] + arcs[right]);
  return Integer(2) << std::ilogb(arcs[sweep.best]);
}

template <class Int>
Rational by_fixed_steps(const Weighted<Int>& graph, RatioTests<Int>& tests,
                        const Rational& epsilon) {
  const Integer T = convert<Integer>(graph.max_transit);
  const Integer c = tests.value(0);
  const Integer shift = c < 0 ? Integer(-c) : Integer(0);
  // c is the weight of a closed walk, and so at least its transit times the minimum ratio.
  const Integer alpha = c < 0 ? Integer(longest_walk(tests.sweep) * T) : Integer(1);
  // Under the shifted weights, a guess g is the guess g - shift under the graph's own.
  Bracket bracket{0, c < 0 ? tests.value(Rational(c)) : c};
  const auto compare = [&](const Rational& guess) { return tests(guess - shift) < 0 ? -1 : 1; };
  const int steps = bit_length(Integer(graph.nodes() * T * alpha / epsilon));
  for (int step = 0; step < steps && bracket.low < bracket.high; ++step) bracket.halve(compare);
  return bracket.high - shift;
}

/// Our own stop: halve between 0 and c until the interval itself shows that it is narrow enough.
template <class Int>
Rational by_adaptive_stop(const Weighted<Int>& graph, RatioTests<Int>& tests,
                          const Rational& epsilon) {
  Bracket bracket = ratio_bracket(tests, graph);
  while (bracket.high - bracket.low >
         epsilon * std::min(magnitude(bracket.low), magnitude(bracket.high))) {
    bracket.halve(std::ref(tests));
  }
  return bracket.high;
}

const auto solve = [](const auto& graph, const Context& context) {
  RatioTests tests(graph, context);
  Rational value = context.parameter("adaptive").value_or(0) != 0
                       ? by_adaptive_stop(graph, tests, context.epsilon())
                       : by_fixed_steps(graph, tests, context.epsilon());
  tests.count(context);
  return value;
};

Info completed(Info info) {
  info.space = "O(n)";
  info.reference = treewidth_paper;
  info.exact = false;
  info.parameters = {"adaptive"};
  info.scope = Scope::cyclic_graph;
  info.bits = [](Bits) { return 0; };  // Each test picks its own width.
  info.recover_cycle = cycle_by_sweep;
  return info;
}

const MeanPlugin for_means{completed({.name = "treewidth-approx",
                                      .summary = "Bisection over MinCycle to a relative error",
                                      .time = "O(n log(n/epsilon))",
                                      .display_name = "Treewidth (approx.)"}),
                           solve};
const RatioPlugin for_ratios{completed({.name = "treewidth-approx-ratio",
                                        .summary = "The same bisection for ratios",
                                        .time = "O(n log(nT/epsilon))",
                                        .display_name = "Treewidth (approx. ratio)"}),
                             solve};

}  // namespace
}  // namespace cyclebench
