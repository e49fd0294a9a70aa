// The lightest cycle by Chaudhuri and Zaroliagis's distance queries, as Section 5 of Bringmann,
// Hansen and Krinninger finds it. Each arc asks for the distance from its head back to its tail,
// and only the best one's path is traced. A negative cycle shows while the queries are prepared.
#include "algorithms/blocks/treewidth/distances.hpp"

namespace cyclebench {
namespace {

template <class Int>
Optimum chaudhuri_zaroliagis(const Weighted<Int>& graph, const Context& context) {
  const Cycle cycle = cycle_by_distances(graph, 0, context);
  return {Fraction<Int>{graph.ratio_of(cycle).numerator, 1}, cycle};
}

const MinCyclePlugin plugin{
    {.name = "chaudhuri-zaroliagis",
     .summary = "A distance query for each arc, on a tree decomposition with shortcuts",
     .time = "O(n alpha(n))",
     .space = "O(n)",
     .reference = "Chaudhuri and Zaroliagis, Shortest paths in digraphs of small treewidth. "
                  "Part I: sequential algorithms (2000)",
     .scope = Scope::cyclic_graph,
     .display_name = "Chaudhuri-Zaroliagis"},
    [](const auto& graph, const Context& context) { return chaudhuri_zaroliagis(graph, context); }};

}  // namespace
}  // namespace cyclebench
