// Karp and Orlin (1981). Parametric shortest paths with one key per arc: pivot on the least key,
// then renew the keys of the arcs that cross the border of the subtree that moved.
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/heaps/key_heap.hpp"
#include "algorithms/blocks/parametric/parametric_tree.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> karp_orlin(const Weighted<Int>& graph, const Context& context) {
  ParametricTree<Int> tree(graph);
  const Groups into(graph.nodes(), graph.head);
  KeyHeap<Int> keys(graph.arcs());
  for (const Arc arc : graph.all_arcs()) keys.set(arc, tree.excess(arc));
  double pivots = 0;
  for (; tree.pivot(keys.top()); ++pivots) {
    for (const Node node : tree.moved()) {
      for (const Arc arc : into[node]) {
        if (!tree.has_moved(graph.tail[arc])) keys.set(arc, tree.excess(arc));
      }
      for (const Arc arc : graph.out(node)) {
        if (!tree.has_moved(graph.head[arc])) keys.set(arc, tree.excess(arc));
      }
    }
  }
  context.count("pivots", pivots);
  return keys.top_key();
}

const RatioPlugin plugin{
    {.name = "karp-orlin",
     .summary = "Parametric shortest paths with arc keys",
     .time = "O(nmT log n)",
     .space = "O(m)",
     .reference = "Karp and Orlin, Parametric shortest path algorithms with an application to "
                  "cyclic staffing (1981)",
     .bits = [](Bits of) { return of.nodes + std::max(of.weight, of.transit) + 2; },
     .display_name = "Karp-Orlin"},
    [](const auto& graph, const Context& context) { return karp_orlin(graph, context); }};

}  // namespace
}  // namespace cyclebench
