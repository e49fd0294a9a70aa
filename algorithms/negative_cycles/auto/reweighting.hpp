// Potentials change no cycle's weight, but can gather the negative weight in a few arcs.
#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>
#include <cyclebench/view.hpp>

#include "algorithms/blocks/paths/depth_first_order.hpp"
#include "algorithms/negative_cycles/auto/way_home.hpp"

namespace cyclebench {

/// Shortest distances over all arcs but those that a depth-first search finds leading back.
template <class Int>
std::vector<Int> acyclic_potentials(const Weighted<Int>& graph) {
  enum class State : char { unseen, reached, done };
  std::vector<State> state(graph.nodes(), State::unseen);
  std::vector<Int> potential(graph.nodes(), Int(0));
  for (const Node node : depth_first_order(graph)) {
    state[node] = State::done;
    for (const Arc arc : graph.out(node)) {
      const Node head = graph.head[arc];
      const Int through = potential[node] + graph.weight[arc];
      if (state[head] == State::done ||
          (state[head] == State::reached && through >= potential[head]))
        continue;
      state[head] = State::reached;
      potential[head] = through;
    }
  }
  return potential;
}

/// Potentials that hold once one arc of each negative cycle met is set aside. Empty if that takes
/// more than `most` arcs.
template <class Int>
std::vector<Int> potentials_without_some_arcs(const Weighted<Int>& graph, int most) {
  std::vector<Int> weight(graph.weight.begin(), graph.weight.end());
  for (int set_aside = 0; set_aside <= most; ++set_aside) {
    Feasibility<Int> found = find_negative_cycle<Int>(graph, [&](Arc arc) { return weight[arc]; });
    if (found.negative_cycle.empty()) return std::move(found.potential);
    weight[found.negative_cycle.back()] = (graph.max_weight + 1) * graph.nodes();
  }
  return {};
}

/// Potentials that hold once every arc is raised by the least power of two that is enough.
template <class Int>
std::vector<Int> potentials_after_raising(const Weighted<Int>& graph) {
  std::vector<Int> potential(graph.nodes(), Int(0));
  for (int low = 0, high = bit_length(graph.max_weight); low < high;) {
    const int middle = (low + high) / 2;
    const Int raise = convert<Int>(Integer(Integer(1) << middle));
    Feasibility<Int> found =
        find_negative_cycle<Int>(graph, [&](Arc arc) { return Int(graph.weight[arc] + raise); });
    if (found.negative_cycle.empty()) {
      potential = std::move(found.potential);
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return potential;
}

/// Charges each arc in advance for the lightest way on to a negative arc. No arc turns negative,
/// and a search meets the cost of a detour at its first arc.
template <class Int>
void charge_early(Weighted<Int> graph, std::vector<Int>& weights) {
  graph.weight = weights;
  const Int far = 8 * (graph.max_weight + 1) * graph.nodes();
  std::vector<Int> ahead(graph.nodes(), far);
  for (const Arc arc : graph.all_arcs()) {
    if (weights[arc] < 0) ahead[graph.tail[arc]] = 0;
  }
  spread_positive_parts(graph, Groups(graph.nodes(), graph.head), ahead);
  for (const Arc arc : graph.all_arcs())
    weights[arc] += ahead[graph.head[arc]] - ahead[graph.tail[arc]];
}

/// The weights under whichever of these potentials leaves the least negative weight in all.
template <class Int>
std::vector<Int> mostly_non_negative(const Weighted<Int>& graph) {
  const auto debt = [](const std::vector<Int>& weights) {
    Int sum = 0;
    for (const Int& weight : weights) sum -= std::min(weight, Int(0));
    return sum;
  };
  std::vector<Int> best(graph.weight.begin(), graph.weight.end());
  const auto offer = [&](const std::vector<Int>& potential) {
    if (potential.empty()) return;
    std::vector<Int> weights(graph.arcs());
    for (const Arc arc : graph.all_arcs())
      weights[arc] = graph.weight[arc] + potential[graph.tail[arc]] - potential[graph.head[arc]];
    if (debt(weights) < debt(best)) best = std::move(weights);
  };
  const auto is_gathered = [&] {
    return std::count_if(best.begin(), best.end(), [](const Int& w) { return w < 0; }) <= 1;
  };
  const auto most_set_aside = static_cast<int>(std::min<Arc>(graph.arcs() / 32, 100));
  offer(acyclic_potentials(graph));
  if (!is_gathered()) offer(potentials_without_some_arcs(graph, most_set_aside));
  if (!is_gathered()) offer(potentials_after_raising(graph));
  charge_early(graph, best);
  return best;
}

}  // namespace cyclebench
