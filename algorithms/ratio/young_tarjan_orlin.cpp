// Young, Tarjan and Orlin (1991). Parametric shortest paths with one key per node: the least key of
// the arcs into it. After a pivot, the moved nodes look at all their arcs again; the keys of the
// nodes that they point to can only fall.
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/heaps/key_heap.hpp"
#include "algorithms/blocks/parametric/parametric_tree.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> young_tarjan_orlin(const Weighted<Int>& graph, const Context& context) {
  ParametricTree<Int> tree(graph);
  const Groups into(graph.nodes(), graph.head);
  KeyHeap<Int> keys(graph.nodes());
  std::vector<Arc> key_arc(graph.nodes());
  const auto renew = [&](Node node) {
    Fraction<Int> least{0, 0};
    for (const Arc arc : into[node]) {
      const Fraction<Int> key = tree.excess(arc);
      if (key.denominator <= 0 || (least.denominator > 0 && least <= key)) continue;
      least = key;
      key_arc[node] = arc;
    }
    keys.set(node, least);
  };

  for (const Node node : graph.all_nodes()) renew(node);
  double pivots = 0;
  for (; tree.pivot(key_arc[keys.top()]); ++pivots) {
    for (const Node node : tree.moved()) {
      renew(node);
      for (const Arc arc : graph.out(node)) {
        const Node head = graph.head[arc];
        if (tree.has_moved(head) || !keys.would_lower(head, tree.excess(arc))) continue;
        keys.set(head, tree.excess(arc));
        key_arc[head] = arc;
      }
    }
  }
  context.count("pivots", pivots);
  return keys.top_key();
}

const RatioPlugin plugin{
    {.name = "young-tarjan-orlin",
     .summary = "Parametric shortest paths with node keys",
     .time = "O(nmT log n)",
     .space = "O(m)",
     .reference = "Young, Tarjan and Orlin, Faster parametric shortest path and minimum-balance "
                  "algorithms (1991)",
     .bits = [](Bits of) { return of.nodes + std::max(of.weight, of.transit) + 2; },
     .display_name = "Young-Tarjan-Orlin"},
    [](const auto& graph, const Context& context) { return young_tarjan_orlin(graph, context); }};

}  // namespace
}  // namespace cyclebench
