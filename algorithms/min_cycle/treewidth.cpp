// Chatterjee, Ibsen-Jensen and Pavlogiannis, Algorithm 1: one sweep up a tree decomposition, with
// each improvement remembered so that the cycle can be traced back.
//
// An answer must be a simple cycle, so that sweep stops at the first negative one. With the
// parameter `whole_sweep`, a second sweep goes on to the end, and counts Theorem 2's value c.
#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/treewidth/stack_sweep.hpp"
#include "algorithms/blocks/treewidth/traced_sweep.hpp"

namespace cyclebench {
namespace {

template <class Int>
Optimum treewidth(const Weighted<Int>& graph, const Context& context) {
  if (context.parameter("whole_sweep").value_or(0) != 0) {
    const BagsWithArcs input(graph, context);
    StackUse use;
    const auto wide = [&](Arc arc) { return convert<Integer>(graph.weight[arc]); };
    context.count_min("c", StackSweep<Integer>(input, use).min_cycle(wide, false).get_d());
  }
  const Cycle cycle = cycle_by_sweep(graph, 0, context);
  return {Fraction<Int>{graph.ratio_of(cycle).numerator, 1}, cycle};
}

const MinCyclePlugin plugin{
    {.name = "treewidth",
     .summary = "MinCycle: one sweep up a tree decomposition",
     .time = "O(n)",
     .space = "O(n)",
     .reference = treewidth_paper,
     .scope = Scope::cyclic_graph,
     .parameters = {"whole_sweep"},
     .display_name = "Treewidth"},
    [](const auto& graph, const Context& context) { return treewidth(graph, context); }};

}  // namespace
}  // namespace cyclebench
