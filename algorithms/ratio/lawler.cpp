// Lawler (1976). The minimum ratio is below lambda exactly when the weights w - lambda t leave a
// negative cycle, which Bellman-Ford detects. Bisect until one candidate fraction is left.
#include <cyclebench/blocks/rational_search.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/ratios/witness.hpp"

namespace cyclebench {
namespace {

template <class Int>
Rational lawler(const Weighted<Int>& graph, const Context& context) {
  double tests = 0;
  const Comparison compare = [&](const Rational& lambda) {
    ++tests;
    return cycle_with_ratio_below(graph, lambda).empty() ? 1 : -1;
  };
  Rational ratio = Bracket::around_zero(ratio_bound(graph))
                       .finish(compare, convert<Integer>(graph.max_transit) * graph.nodes());
  context.count("tests", tests);
  return ratio;
}

const RatioPlugin plugin{
    {.name = "lawler",
     .summary = "Bisection over Bellman-Ford",
     .time = "O(nm log(nWT))",
     .space = "O(n)",
     .reference = "Lawler, Combinatorial optimization: networks and matroids (1976)",
     .bits = [](Bits) { return 0; },  // Each test picks its own width.
     .display_name = "Lawler"},
    AnyWidth{[](const auto& graph, const Context& context) { return lawler(graph, context); }}};

}  // namespace
}  // namespace cyclebench
