// Bellman-Ford as the textbooks have it, and as the baseline of Bouyer et al. does: pass k looks at
// every arc, and finds the lightest walks of k arcs. It stops early only when nothing changes, so a
// negative cycle always costs it n passes.
#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// A negative cycle, or an empty one. Adds the arcs that it looks at to `work`. No label passes n
/// times the greatest weight. The graph is anything with the members of a Digraph.
template <class Int, class Arcs, class Weight>
Cycle negative_cycle_by_passes(const Arcs& graph, const Weight& weight, double& work) {
  std::vector<Int> label(graph.nodes(), Int(0));
  std::vector<Int> before;
  std::vector<Arc> parent(graph.nodes(), no_arc);
  Node changed = no_node;
  Int reached = 0;
  for (Node pass = 0; pass < graph.nodes(); ++pass) {
    before = label;
    changed = no_node;
    work += graph.arcs();
    for (const Arc arc : graph.all_arcs()) {
      reached = before[graph.tail[arc]] + weight(arc);
      if (reached >= label[graph.head[arc]]) continue;
      changed = graph.head[arc];
      label[changed] = reached;
      parent[changed] = arc;
    }
    if (changed == no_node) break;
  }
  if (changed == no_node) return {};

  // A node that changes in pass n has n ancestors, so the last of them lies on a cycle.
  for (Node step = 0; step < graph.nodes(); ++step) changed = graph.tail[parent[changed]];
  Cycle cycle{parent[changed]};
  while (graph.tail[cycle.back()] != changed) cycle.push_back(parent[graph.tail[cycle.back()]]);
  std::reverse(cycle.begin(), cycle.end());
  return cycle;
}

}  // namespace cyclebench
