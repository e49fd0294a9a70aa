// The definition of a tree decomposition.
#pragma once

#include <algorithm>
#include <set>

#include "algorithms/blocks/treewidth/decomposition.hpp"

namespace cyclebench {

/// Whether every node and arc lies in a bag, each node's bags are connected, and `roots` is true.
/// They are connected exactly when one of them has a parent without the node: its root bag.
inline bool is_valid(const Decomposition& decomposition, const Digraph& graph) {
  std::set<std::pair<Node, Node>> uncovered;
  for (const Arc arc : graph.all_arcs()) uncovered.emplace(graph.tail[arc], graph.head[arc]);
  std::vector<Node> root_bags(graph.nodes(), 0);
  std::vector<std::span<const Node>> handed_up;
  for (const Decomposition::Bag& bag : decomposition.bags) {
    const auto members = decomposition.members(bag);
    if (bag.children > std::min<std::size_t>(handed_up.size(), 2) || bag.roots > bag.size)
      return false;
    for (int child = 0; child < bag.children; ++child, handed_up.pop_back()) {
      for (const Node node : handed_up.back()) {
        if (std::count(members.begin(), members.end(), node) != 1) return false;
      }
    }
    for (const Node u : members) {
      if (u >= graph.nodes() || root_bags[u] != 0) return false;
      for (const Node v : members) uncovered.erase({u, v});
    }
    for (const Node node : members.last(bag.roots)) ++root_bags[node];
    handed_up.push_back(members.first(bag.size - bag.roots));
  }
  return uncovered.empty() && handed_up.size() <= 1 &&
         std::all_of(root_bags.begin(), root_bags.end(), [](Node count) { return count == 1; });
}

}  // namespace cyclebench
