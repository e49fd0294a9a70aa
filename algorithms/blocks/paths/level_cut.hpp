// Few nodes that break the long cycles, and potentials that aim a search at them. Together they
// keep the searches for a lightest cycle few and small on graphs such as tori.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <cyclebench/blocks/components.hpp>
#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/paths/depth_first_order.hpp"
#include "algorithms/blocks/paths/potentials.hpp"

namespace cyclebench {

/// Breadth-first levels within each strongly connected component. No two components share one.
inline std::vector<Node> levels_within(const Digraph& graph, std::span<const Node> component) {
  std::vector<Node> level(graph.nodes(), no_node);
  std::vector<Node> reached;
  for (const Node root : graph.all_nodes()) {
    if (level[root] != no_node) continue;
    level[root] = reached.empty() ? 0 : level[reached.back()] + 1;
    reached.assign(1, root);
    for (std::size_t i = 0; i < reached.size(); ++i) {
      for (const Arc arc : graph.out(reached[i])) {
        const Node head = graph.head[arc];
        if (level[head] != no_node || component[head] != component[root]) continue;
        level[head] = level[reached[i]] + 1;
        reached.push_back(head);
      }
    }
  }
  return level;
}

/// A cycle that leaps back from one level to another climbs again through every level between.
/// These are the nodes of the fewest levels that meet all leaps but the short ones.
inline std::vector<Node> level_cut(const Digraph& graph, std::span<const Node> component,
                                   std::span<const Node> level) {
  constexpr Node shortest_leap = 4;
  std::vector<Node> above_landing(graph.nodes(), 0);  // Per level: just above its shortest leap.
  for (const Arc arc : graph.all_arcs()) {
    const Node from = level[graph.tail[arc]];
    const Node to = level[graph.head[arc]];
    if (component[graph.tail[arc]] != component[graph.head[arc]] || to + shortest_leap > from)
      continue;
    above_landing[from] = std::max(above_landing[from], to + 1);
  }
  const Groups members(graph.nodes(), level);
  std::vector<Node> cut;
  for (Node from = 0, above_last = 0; from < graph.nodes(); ++from) {
    if (above_landing[from] <= above_last) continue;
    cut.insert(cut.end(), members[from].begin(), members[from].end());
    above_last = from + 1;
  }
  return cut;
}

/// A copy of a graph without negative arcs, made for searches from its cut that go up to `radius`.
/// Each arc is charged in advance for the way on to the cut, so a search strays only as far as its
/// radius allows. The numbering is topological but for the arcs into the cut, and any cycles
/// that it misses.
template <class Int>
struct CutGraph {
  CutGraph(const Weighted<Int>& graph, const Int& radius) {
    const std::vector<Node> component = strong_components(graph).component;
    const std::vector<Node> level = levels_within(graph, component);
    cut = level_cut(graph, component, level);
    ahead = distances_to(graph, cut, radius);

    std::vector<char> is_cut(graph.nodes(), 0);
    for (const Node node : cut) is_cut[node] = 1;
    const auto avoids_cut = [&](Arc arc) { return is_cut[graph.head[arc]] == 0; };
    original = depth_first_order(subgraph(graph, avoids_cut).view());
    std::vector<Node> place(graph.nodes());
    for (const Node node : graph.all_nodes()) place[original[node]] = node;
    for (Node& node : cut) node = place[node];
    for (const Node node : original) {
      for (const Arc arc : graph.out(node)) {
        copy.copy_arc(graph, arc, place[graph.head[arc]]);
        copy.weight.back() += ahead[graph.head[arc]] - ahead[node];
      }
      copy.close_node();
    }
  }

  /// For a Frontier: a path passes the cut once in each.
  static constexpr int sweeps = 4;

  OwnedGraph<Int> copy;
  std::vector<Node> original;  // Per node of the copy.
  std::vector<Node> cut;       // In the copy.
  std::vector<Int> ahead;      // Per original node: the copy's potentials are minus this.
};

}  // namespace cyclebench
