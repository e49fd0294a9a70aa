// Bellman-Ford with Tarjan's subtree disassembly: O(nm), and far less on most graphs.
//
// The shortest-path tree is kept as a list in preorder. When a node's label drops, the labels below
// it are stale, so its subtree leaves the tree and is not scanned until it improves too. Meeting
// the scanned node in that subtree closes a negative cycle at the first moment that there is one.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// A negative cycle, or else potentials with weight + potential[tail] - potential[head] >= 0 on
/// every arc. Each potential is the weight of the lightest path into its node, so at most 0.
template <class Int>
struct Feasibility {
  Cycle negative_cycle;
  std::vector<Int> potential;
};

/// weight(arc) returns an Int. No label passes n times the greatest weight.
template <class Int, class Weight>
Feasibility<Int> find_negative_cycle(const Digraph& graph, const Weight& weight) {
  struct Place {
    Node before;
    Node after;
    Node depth;  // 0 for the root and for nodes out of the tree.
    Arc parent;
  };
  const Node n = graph.nodes();
  std::vector<Int> label(n, Int(0));
  std::vector<Place> tree(n + 1);  // Node n is a root with an arc of weight 0 to every other.
  for (Node node = 0; node <= n; ++node) {
    tree[node] = {node == 0 ? n : node - 1, node == n ? 0 : node + 1, node == n ? 0U : 1U, no_arc};
  }
  std::vector<char> queued(n, 1);
  std::vector<Node> round(n);
  std::vector<Node> next_round;
  for (const Node node : graph.all_nodes()) round[node] = node;

  const auto cycle_closed_by = [&](Arc last) {
    Cycle cycle{last};
    while (graph.tail[cycle.back()] != graph.head[last]) {
      cycle.push_back(tree[graph.tail[cycle.back()]].parent);
    }
    std::reverse(cycle.begin(), cycle.end());
    return Feasibility<Int>{std::move(cycle), {}};
  };

  Int reached = 0;
  for (; !round.empty(); round.swap(next_round), next_round.clear()) {
    for (const Node u : round) {
      queued[u] = 0;
      if (tree[u].depth == 0) continue;
      for (const Arc arc : graph.out(u)) {
        const Node v = graph.head[arc];
        reached = label[u] + weight(arc);
        if (reached >= label[v]) continue;
        if (v == u) return cycle_closed_by(arc);
        if (tree[v].depth != 0) {
          Node below = tree[v].after;
          for (; tree[below].depth > tree[v].depth; below = tree[below].after) {
            if (below == u) return cycle_closed_by(arc);
            tree[below].depth = 0;
          }
          tree[tree[v].before].after = below;
          tree[below].before = tree[v].before;
        }
        label[v] = reached;
        tree[v] = {u, tree[u].after, tree[u].depth + 1, arc};
        tree[tree[u].after].before = v;
        tree[u].after = v;
        if (queued[v] == 0) next_round.push_back(v);
        queued[v] = 1;
      }
    }
  }
  return {{}, std::move(label)};
}

}  // namespace cyclebench
