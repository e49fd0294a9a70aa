// What the credit algorithms share. An arc's weight is the energy that it brings.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"

namespace cyclebench {

/// The energy of a node that was not reached.
inline constexpr int unreached = -1;

/// One round of "most energy on arrival, never below 0". Returns whether some energy rose.
template <class Int>
bool energy_round(const Weighted<Int>& graph, std::vector<Int>& energy, std::vector<Int>& before) {
  before = energy;
  bool changed = false;
  for (const Arc arc : graph.all_arcs()) {
    if (before[graph.tail[arc]] == unreached) continue;
    const Int arrival = before[graph.tail[arc]] + graph.weight[arc];
    if (arrival <= energy[graph.head[arc]]) continue;
    energy[graph.head[arc]] = arrival;
    changed = true;
  }
  return changed;
}

/// The most energy on arrival at each node within n arcs, starting at `start` with `credit`.
template <class Int>
std::vector<Int> most_energy(const Weighted<Int>& graph, Node start, Int credit,
                             bool stop_when_stable) {
  std::vector<Int> energy(graph.nodes(), unreached);
  std::vector<Int> before;
  energy[start] = credit;
  for (Node round = 0; round < graph.nodes(); ++round) {
    if (!energy_round(graph, energy, before) && stop_when_stable) break;
  }
  return energy;
}

/// Per node, the least credit that suffices(node, credit) accepts, by bisection up to n W.
template <class Int, class Suffices>
std::vector<Int> credits_by_bisection(const Weighted<Int>& graph, const Suffices& suffices) {
  std::vector<Int> credits(graph.nodes(), infinite_credit);
  for (const Node node : graph.all_nodes()) {
    Int enough = graph.max_weight * graph.nodes();
    if (!suffices(node, enough)) continue;
    for (Int too_little = -1; enough - too_little > 1;) {
      const Int middle = too_little + (enough - too_little) / 2;
      (suffices(node, middle) ? enough : too_little) = middle;
    }
    credits[node] = enough;
  }
  return credits;
}

/// A cost under which exactly the cycles that lose no energy are negative.
template <class Int>
Int strict_cost(const Int& weight, Node nodes) {
  return -weight * (Int(nodes) + 1) - 1;
}

/// The position on a cycle before which the running sum of gain(arc) is lowest. From there the
/// cycle needs no credit, if it loses nothing.
template <class Int, class Gain>
std::size_t lowest_point(const Cycle& cycle, const Gain& gain) {
  Int sum = 0;
  Int lowest = 0;
  std::size_t position = 0;
  for (std::size_t i = 1; i < cycle.size(); ++i) {
    sum += gain(cycle[i - 1]);
    if (sum > lowest) continue;
    lowest = sum;
    position = i;
  }
  return position;
}

/// Lemma 8: given all nodes of credit 0, every other credit is the distance to them. By plain
/// passes of Bellman-Ford, whose arcs are added to `work`.
template <class Int>
std::vector<Int> credits_by_passes(const Weighted<Int>& graph, const std::vector<Node>& X,
                                   double& work) {
  std::vector<Int> credit(graph.nodes(), infinity<Int>);
  for (const Node node : X) credit[node] = 0;
  for (std::vector<Int> before; before != credit; work += graph.arcs()) {
    before = credit;
    for (const Arc arc : graph.all_arcs()) {
      Int& own = credit[graph.tail[arc]];
      if (own != 0 && before[graph.head[arc]] != infinity<Int>)
        own = std::min(own, before[graph.head[arc]] - graph.weight[arc]);
    }
  }
  std::replace(credit.begin(), credit.end(), infinity<Int>, Int{infinite_credit});
  return credit;
}

/// The same with a queue of the changed nodes. That needs a list of the arcs into each node, which
/// fits into O(n) space only if the graph is sparse. A denser graph gets the passes.
template <class Int>
std::vector<Int> credits_from_zero_nodes(const Weighted<Int>& graph, std::vector<Node> round) {
  constexpr std::size_t most_arcs_per_node = 8;
  if (double work = 0; graph.arcs() > most_arcs_per_node * graph.nodes())
    return credits_by_passes(graph, round, work);
  const Groups into(graph.nodes(), graph.head);
  std::vector<Int> credit(graph.nodes(), infinity<Int>);
  for (const Node node : round) credit[node] = 0;
  std::vector<char> queued(graph.nodes(), 0);
  for (std::vector<Node> next; !round.empty(); round.swap(next), next.clear()) {
    for (const Node node : round) {
      queued[node] = 0;
      for (const Arc arc : into[node]) {
        const Node tail = graph.tail[arc];
        if (credit[tail] == 0 || credit[node] - graph.weight[arc] >= credit[tail]) continue;
        credit[tail] = credit[node] - graph.weight[arc];
        if (std::exchange(queued[tail], 1) == 0) next.push_back(tail);
      }
    }
  }
  std::replace(credit.begin(), credit.end(), infinity<Int>, Int{infinite_credit});
  return credit;
}

}  // namespace cyclebench
