// The nearest thing to a topological order that a graph with cycles has.
#pragma once

#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// The nodes in the reverse of the order in which a depth-first search finishes them. Only arcs
/// that close a cycle lead backwards in it.
inline std::vector<Node> depth_first_order(const Digraph& graph) {
  std::vector<Node> order(graph.nodes());
  auto place = order.rbegin();
  std::vector<Arc> next(graph.nodes(), no_arc);
  std::vector<Node> path;
  const auto reach = [&](Node node) {
    if (next[node] != no_arc) return;
    next[node] = graph.first[node];
    path.push_back(node);
  };
  for (const Node root : graph.all_nodes()) {
    for (reach(root); !path.empty();) {
      if (next[path.back()] != graph.first[path.back() + 1]) {
        reach(graph.head[next[path.back()]++]);
      } else {
        *place++ = path.back();
        path.pop_back();
      }
    }
  }
  return order;
}

}  // namespace cyclebench
