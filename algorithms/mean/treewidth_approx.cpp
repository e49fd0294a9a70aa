// Chatterjee, Ibsen-Jensen and Pavlogiannis, Section 5.2. MinCycle's value c is within a polynomial
// factor of the minimum mean, whatever its sign. So bisecting between 0 and c reaches the relative
// error epsilon in O(log(n / epsilon)) steps. The answer is the interval's right end.
#include "algorithms/blocks/treewidth/min_cycle.hpp"

namespace cyclebench {
namespace {

template <class Int>
Rational treewidth_approx(const Weighted<Int>& graph, const Context& context) {
  const Rational epsilon = context.epsilon();
  RatioTests tests(graph, context);
  Bracket bracket = mean_bracket(tests, graph);
  while (bracket.high - bracket.low >
         epsilon * std::min(magnitude(bracket.low), magnitude(bracket.high))) {
    bracket.halve(std::ref(tests));
  }
  context.count("tests", tests.count);
  return bracket.high;
}

const MeanPlugin plugin{
    {.name = "treewidth-approx",
     .summary = "Bisection over MinCycle to a relative error",
     .time = "O(n log(n/epsilon))",
     .space = "O(n)",
     .reference = treewidth_paper,
     .exact = false,
     .bits = [](Bits) { return 0; },  // Each test picks its own width.
     .display_name = "Treewidth (approx.)"},
    [](const auto& graph, const Context& context) { return treewidth_approx(graph, context); }};

}  // namespace
}  // namespace cyclebench
