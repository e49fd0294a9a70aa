// Burns (1991). A primal-dual method: keep potentials under which no arc is negative at lambda. The
// arcs of slack 0 are critical; a critical cycle is optimal. Otherwise give each node the greatest
// transit of a critical path into it, and raise lambda as far as the other arcs allow.
//
// A potential is kept as its path's weight and transit, so that denominators do not grow.
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/parametric/parametric_tree.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> burns(const Weighted<Int>& graph, const Context& context) {
  PathSums<Int> paths(graph);
  std::vector<char> critical(graph.arcs());
  std::vector<Arc> waiting(graph.nodes());
  std::vector<Node> order;
  for (double iterations = 1;; ++iterations) {
    Fraction<Int> lambda{0, 0};
    for (const Arc arc : graph.all_arcs()) {
      const Fraction<Int> key = paths.excess(arc);
      if (key.denominator > 0 && (lambda.denominator == 0 || key < lambda)) lambda = key;
    }
    for (const Arc arc : graph.all_arcs()) {
      const Fraction<Int> excess = paths.excess(arc);
      critical[arc] =
          excess.numerator * lambda.denominator == excess.denominator * lambda.numerator;
      waiting[graph.head[arc]] += critical[arc];
    }

    order.clear();
    for (const Node node : graph.all_nodes()) {
      if (waiting[node] == 0) order.push_back(node);
    }
    for (std::size_t i = 0; i < order.size(); ++i) {
      for (const Arc arc : graph.out(order[i])) {
        if (critical[arc] == 0) continue;
        if (const Fraction<Int> excess = paths.excess(arc); excess.denominator > 0) {
          paths.sums[graph.head[arc]].numerator += excess.numerator;
          paths.sums[graph.head[arc]].denominator += excess.denominator;
        }
        if (--waiting[graph.head[arc]] == 0) order.push_back(graph.head[arc]);
      }
    }
    if (order.size() == graph.nodes()) continue;
    context.count("iterations", iterations);
    return lambda;
  }
}

const RatioPlugin plugin{
    {.name = "burns",
     .summary = "Primal-dual on the critical subgraph",
     .time = "O(n^2 mT)",
     .space = "O(m)",
     .reference = "Burns, Performance analysis and optimization of asynchronous circuits (1991)",
     .scope = Scope::cyclic_graph,
     .display_name = "Burns"},
    [](const auto& graph, const Context& context) { return burns(graph, context); }};

}  // namespace
}  // namespace cyclebench
