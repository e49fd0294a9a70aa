// Good cycles to start from: those that the lightest arcs out of the nodes form.
#pragma once

#include <algorithm>

#include <cyclebench/view.hpp>

#include "algorithms/ratio/auto/parent_forest.hpp"

namespace cyclebench {

/// The node must have an arc.
template <class Cost>
Arc cheapest_arc(const Digraph& graph, Node node, const Cost& cost) {
  Arc cheapest = graph.first[node];
  auto least = cost(cheapest);
  for (Arc arc = cheapest + 1; arc < graph.first[node + 1]; ++arc) {
    const auto own = cost(arc);
    cheapest = own < least ? arc : cheapest;
    least = std::min(least, own);
  }
  return cheapest;
}

/// The cycle that a node leads to. Empty at a dead end, or if the way is very long.
template <class Int>
Cycle greedy_cycle(const Weighted<Int>& graph, Node node) {
  Cycle cycle;
  cycle.reserve(16);
  // Brent's method: the walk has closed when it is back where it stood at the last power of two.
  Node anchor = node;
  for (std::size_t lap = 1; graph.out(node).size() != 0 && lap < 256 + graph.nodes() / 16;) {
    cycle.push_back(cheapest_arc(graph, node, [&](Arc arc) { return graph.weight[arc]; }));
    node = graph.head[cycle.back()];
    if (node == anchor) return cycle;
    if (cycle.size() < lap) continue;
    anchor = node;
    lap *= 2;
    cycle.clear();
  }
  return {};
}

/// Offers them all, as Howard's first policy does. This costs about two passes.
template <bool with_transits, class Lambda>
void offer_greedy_cycles(Labels<Lambda>& labels) {
  const Digraph& graph = labels.lambda.graph;
  const auto toll = labels.lambda.toll;
  const auto cost = [&](Arc arc) { return toll.template through<with_transits>(0, arc); };
  const Buffer<Parent> choice(graph.nodes(), labels.no_parent());
  for (const Node node : graph.all_nodes()) {
    if (graph.out(node).size() == 0) continue;
    const Arc arc = cheapest_arc(graph, node, cost);
    choice[node] = {graph.head[arc], arc};
  }
  ParentForest<Lambda, with_transits>(labels, choice).sort();
}

}  // namespace cyclebench
