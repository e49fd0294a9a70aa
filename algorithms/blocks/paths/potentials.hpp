// Weights under potentials, and distances that serve as potentials.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/heaps/nearest_first.hpp"

namespace cyclebench {

/// The weights under these potentials.
template <class Int>
std::vector<Int> slacks(const Weighted<Int>& graph, const std::vector<Int>& potential) {
  std::vector<Int> slack(graph.arcs());
  for (const Arc arc : graph.all_arcs()) {
    slack[arc] = graph.weight[arc] + potential[graph.tail[arc]] - potential[graph.head[arc]];
  }
  return slack;
}

/// Dijkstra's search backwards from the nodes in the queue, with negative arcs counted as 0. The
/// other nodes must start at an upper bound. It does not go on from a node that is blocked. Returns
/// its work, in the steps of a Pace.
template <class Int, class IsBlocked>
std::uint64_t spread_positive_parts(const Weighted<Int>& graph, const Groups& into,
                                    NearestFirst<Int>& queue, std::vector<Int>& distance,
                                    const IsBlocked& is_blocked) {
  std::uint64_t work = 0;
  for (; !queue.empty(); work += 32) {
    const auto nearest = queue.top();
    queue.pop();
    if (nearest.first > distance[nearest.second] || is_blocked(nearest.second)) continue;
    work += 3 * into[nearest.second].size();
    for (const Arc arc : into[nearest.second]) {
      const Node tail = graph.tail[arc];
      const Int further = nearest.first + std::max(graph.weight[arc], Int(0));
      if (further < distance[tail]) queue.emplace(distance[tail] = further, tail);
    }
  }
  return work;
}

/// Per node, the distance to the nearest target with negative arcs counted as 0, or `most` if that
/// is less.
template <class Int>
std::vector<Int> distances_to(const Weighted<Int>& graph, std::span<const Node> targets,
                              const Int& most) {
  std::vector<Int> ahead(graph.nodes(), most);
  NearestFirst<Int> queue;
  for (const Node target : targets) queue.emplace(ahead[target] = 0, target);
  spread_positive_parts(graph, Groups(graph.nodes(), graph.head), queue, ahead,
                        [](Node) { return false; });
  return ahead;
}

}  // namespace cyclebench
