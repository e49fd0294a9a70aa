// Bellman-Ford with Tarjan's subtree disassembly: O(nm), and far less on most graphs.
#pragma once

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include <cyclebench/detail/preorder_tree.hpp>
#include <cyclebench/view.hpp>

namespace cyclebench {

/// A negative cycle, or else potentials with weight + potential[tail] - potential[head] >= 0 on
/// every arc. Each potential is the weight of the lightest path into its node, so at most 0.
template <class Int>
struct Feasibility {
  Cycle negative_cycle;
  std::vector<Int> potential;
};

namespace detail {

/// For anything with the members of a Digraph.
template <class Int, class Arcs, class Weight>
Feasibility<Int> find_negative_cycle(const Arcs& graph, const Weight& weight) {
  std::vector<Int> label(graph.nodes(), Int(0));
  PreorderTree tree(graph.nodes());
  std::vector<char> queued(graph.nodes(), 1);
  std::vector<Node> round(graph.nodes());
  std::iota(round.begin(), round.end(), 0);
  Int reached = 0;
  for (std::vector<Node> next; !round.empty(); round.swap(next), next.clear()) {
    for (const Node u : round) {
      queued[u] = 0;
      if (!tree.holds(u)) continue;
      for (const Arc arc : graph.out(u)) {
        const Node v = graph.head[arc];
        reached = label[u] + weight(arc);
        if (reached >= label[v]) continue;
        if (tree.cut(v, u)) {
          Cycle cycle{arc};
          while (graph.tail[cycle.back()] != v)
            cycle.push_back(tree.parent_arc(graph.tail[cycle.back()]));
          std::reverse(cycle.begin(), cycle.end());
          return {std::move(cycle), {}};
        }
        label[v] = reached;
        tree.hang(v, u, arc);
        if (std::exchange(queued[v], 1) == 0) next.push_back(v);
      }
    }
  }
  return {{}, std::move(label)};
}

}  // namespace detail

/// weight(arc) returns an Int. No label passes n times the greatest weight.
template <class Int, class Weight>
Feasibility<Int> find_negative_cycle(const Digraph& graph, const Weight& weight) {
  return detail::find_negative_cycle<Int>(graph, weight);
}

}  // namespace cyclebench
