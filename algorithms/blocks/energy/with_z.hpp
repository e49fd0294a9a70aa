// The treewidth paper's graph G2: a new node z with an arc of weight 0 to every other.
#pragma once

#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"

namespace cyclebench {

/// Node u keeps its arcs, and gains a last one to z, so arc a of u becomes arc a + u. The arc from
/// z to u is first[z] + u. All new arcs weigh 0.
template <class Int>
OwnedGraph<Int> with_z(const Weighted<Int>& graph) {
  const Node z = graph.nodes();
  OwnedGraph<Int> G2;
  G2.reset(z + 1, std::size_t{graph.arcs()} + 2 * std::size_t{z});
  for (const Node node : graph.all_nodes()) {
    for (const Arc arc : graph.out(node)) G2.copy_arc(graph, arc, graph.head[arc]);
    G2.add_arc(z, 0);
    G2.close_node();
  }
  for (const Node node : graph.all_nodes()) G2.add_arc(node, 0);
  G2.close_node();
  return G2;
}

/// The present weights of G2's arcs, as nodes of credit 0 are found and merged into z.
template <class Int>
class Redirected {
 public:
  explicit Redirected(const Weighted<Int>& graph)
      : z(graph.nodes()), G2(with_z(graph)), into_(z + 1, G2.head), present_(G2.head.size(), 1) {
    for (const Node node : graph.all_nodes()) present_[to_z(node)] = 0;
  }

  bool is_present(Arc arc) const { return present_[arc] != 0; }

  /// Every arc into w, but the one from z, now leads to z instead. Calls changed(arc) for each.
  template <class Changed>
  void merge_into_z(Node w, const Changed& changed) {
    X.push_back(w);
    for (const Arc arc : into_[w]) {
      present_[arc] = 0;
      changed(arc);
      if (G2.tail[arc] == z) continue;
      const Arc instead = to_z(G2.tail[arc]);
      if (is_present(instead) && G2.weight[instead] >= G2.weight[arc]) continue;
      present_[instead] = 1;
      G2.weight[instead] = G2.weight[arc];
      changed(instead);
    }
  }

  Node z;
  OwnedGraph<Int> G2;
  std::vector<Node> X;

 private:
  Arc to_z(Node node) const { return G2.first[node + 1] - 1; }

  Groups into_;
  std::vector<char> present_;
};

}  // namespace cyclebench
