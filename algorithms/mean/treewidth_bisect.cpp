// Chatterjee, Ibsen-Jensen and Pavlogiannis: the bisection of Section 5.2 over the recorded sweep,
// run until the interval holds only one fraction that can be a mean.
#include "algorithms/blocks/treewidth/min_cycle.hpp"

namespace cyclebench {
namespace {

template <class Int>
Rational treewidth_bisect(const Weighted<Int>& graph, const Context& context) {
  RatioTests tests(graph, context);
  Rational mean = ratio_bracket(tests, graph).finish(std::ref(tests), graph.nodes());
  tests.count(context);
  return mean;
}

const MeanPlugin plugin{
    {.name = "treewidth-bisect",
     .summary = "Bisection over MinCycle until the mean is exact",
     .time = "O(n log(nW))",
     .space = "O(n)",
     .reference = treewidth_paper,
     .scope = Scope::cyclic_graph,
     .bits = [](Bits) { return 0; },  // Each test picks its own width.
     .display_name = "Treewidth (bisection)",
     .recover_cycle = cycle_by_sweep},
    [](const auto& graph, const Context& context) { return treewidth_bisect(graph, context); }};

}  // namespace
}  // namespace cyclebench
