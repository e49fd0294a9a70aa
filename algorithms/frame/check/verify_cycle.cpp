#include <algorithm>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/frame/check/verify.hpp"

namespace cyclebench {

void verify_cycle(const Graph& graph, std::span<const Arc> cycle) {
  if (cycle.empty()) throw Refuted("no cycle comes with the value");
  std::vector<Node> visited;
  visited.reserve(cycle.size());
  for (const Arc arc : cycle) {
    if (arc >= graph.arcs()) throw Refuted("the cycle names an arc that the graph lacks");
    visited.push_back(graph.tail(arc));
  }
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    if (graph.head(cycle[i]) != visited[(i + 1) % cycle.size()]) {
      throw Refuted("the cycle's arcs do not follow one another");
    }
  }
  std::sort(visited.begin(), visited.end());
  if (std::adjacent_find(visited.begin(), visited.end()) != visited.end()) {
    throw Refuted("the cycle visits a node twice");
  }
}

Rational verified_weight(const Graph& graph, std::span<const Arc> cycle) {
  verify_cycle(graph, cycle);
  return weight_of(graph, cycle);
}

Rational verified_ratio(const Graph& graph, std::span<const Arc> cycle, bool with_transits) {
  const Rational weight = verified_weight(graph, cycle);
  Rational transit = 0;
  for (const Arc arc : cycle) transit += with_transits ? graph.transit(arc) : Rational(1);
  if (transit <= 0) throw Refuted("the cycle's total transit is not positive");
  return weight / transit;
}

}  // namespace cyclebench
