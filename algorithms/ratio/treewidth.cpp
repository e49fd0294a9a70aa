// Chatterjee, Ibsen-Jensen and Pavlogiannis, Section 5.1. MinCycle tells in linear time on which
// side of a guess the minimum ratio a/b lies. An exponential, a binary and a rational search find
// it with O(log ab) guesses.
#include "algorithms/blocks/treewidth/min_cycle.hpp"

namespace cyclebench {
namespace {

template <class Int>
Rational treewidth(const Weighted<Int>& graph, const Context& context) {
  RatioTests tests(graph, context);
  Rational ratio = search_rational(std::ref(tests));
  tests.count(context);
  return ratio;
}

const RatioPlugin plugin{
    {.name = "treewidth",
     .summary = "Exact search over MinCycle on a tree decomposition",
     .time = "O(n log(ab))",
     .space = "O(n)",
     .reference = treewidth_paper,
     .scope = Scope::cyclic_graph,
     .bits = [](Bits) { return 0; },  // Each test picks its own width.
     .display_name = "Treewidth",
     .recover_cycle = cycle_by_sweep},
    [](const auto& graph, const Context& context) { return treewidth(graph, context); }};

}  // namespace
}  // namespace cyclebench
