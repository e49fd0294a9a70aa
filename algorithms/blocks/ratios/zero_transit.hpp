// Arcs of transit 0. They form no cycle, so one pass in the right order follows them all.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/components.hpp"
#include "algorithms/blocks/paths/find_cycle.hpp"

namespace cyclebench {

/// Fills `order` as Weighted::zero_transit_order, or returns a cycle of transit 0.
template <class Int>
Cycle order_by_zero_transits(const Digraph& graph, std::span<const Int> transits,
                             std::vector<Node>& order) {
  order.resize(graph.nodes());
  Node* next = order.data();
  return find_cycle(
      graph, [&](Arc arc) { return transits[arc] == 0; }, [&](Node node) { *next++ = node; });
}

/// The arcs of transit 0, each after all those that lead into its tail.
template <class Int>
std::vector<Arc> zero_transit_arcs(const Weighted<Int>& graph) {
  if (std::find(graph.transits.begin(), graph.transits.end(), 0) == graph.transits.end()) return {};
  OwnedGraph<Int> instant = subgraph(graph, [&](Arc arc) { return graph.transits[arc] == 0; });
  const std::vector<Node> rank = strong_components(instant.view()).component;
  std::sort(instant.origin.begin(), instant.origin.end(),
            [&](Arc x, Arc y) { return rank[graph.tail[x]] > rank[graph.tail[y]]; });
  return std::move(instant.origin);
}

}  // namespace cyclebench
