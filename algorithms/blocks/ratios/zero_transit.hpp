// Arcs of transit 0. They form no cycle, so one pass in the right order follows them all.
#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/components.hpp"

namespace cyclebench {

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
