// Potentials change no cycle's weight, but can gather the negative weight in a few arcs.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>
#include <cyclebench/view.hpp>

#include "algorithms/blocks/paths/depth_first_order.hpp"
#include "algorithms/blocks/paths/potentials.hpp"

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

/// Moves all the weight of each path without branches to its first arc.
template <class Int>
void gather_chains(const Digraph& graph, std::vector<Int>& weights) {
  std::vector<Arc> arcs_in(graph.nodes(), 0);
  for (const Node head : graph.head) ++arcs_in[head];
  const auto is_inner = [&](Node node) {
    return node != 0 && arcs_in[node] == 1 && graph.out(node).size() == 1;
  };
  for (const Arc arc : graph.all_arcs()) {
    if (is_inner(graph.tail[arc])) continue;
    for (Node node = graph.head[arc]; is_inner(node); node = graph.head[graph.first[node]]) {
      weights[arc] += std::exchange(weights[graph.first[node]], 0);
    }
  }
}

/// Charges each arc in advance for the lightest way on to a negative arc. No arc turns negative,
/// and a search meets the cost of a detour at its first arc.
template <class Int>
void charge_early(Weighted<Int> graph, std::vector<Int>& weights) {
  graph.weight = weights;
  const Int far = 8 * (graph.max_weight + 1) * graph.nodes();
  std::vector<Node> gaining;
  for (const Arc arc : graph.all_arcs()) {
    const Node tail = graph.tail[arc];
    if (weights[arc] < 0 && (gaining.empty() || gaining.back() != tail)) gaining.push_back(tail);
  }
  const std::vector<Int> ahead = distances_to(graph, gaining, far);
  for (const Arc arc : graph.all_arcs())
    weights[arc] += ahead[graph.head[arc]] - ahead[graph.tail[arc]];
}

/// Tries three kinds of potentials on a component, and keeps the weights under whichever leaves the
/// least negative weight in all. It works in stages, so that others can have turns between them.
template <class Int>
class Reweighting {
 public:
  explicit Reweighting(const Weighted<Int>& graph)
      : graph_(graph),
        best_(graph.weight.begin(), graph.weight.end()),
        tried_(best_),
        may_set_aside_(std::min<Arc>(graph.arcs() / 32, 100) + 1),
        high_(bit_length(graph.max_weight)) {
    offer(acyclic_potentials(graph));
  }

  bool is_done() const { return is_gathered_ || (may_set_aside_ == 0 && low_ == high_); }

  /// One run of Bellman-Ford. Returns its work.
  std::uint64_t advance() {
    looks_ = 0;
    may_set_aside_ != 0 ? set_arc_aside() : raise_arcs();
    return graph_.nodes() + 3 * looks_;
  }

  std::vector<Int> finish() {
    if (graph_.arcs() / 2 < graph_.nodes()) gather_chains(graph_, best_);
    charge_early(graph_, best_);
    return std::move(best_);
  }

 private:
  /// Potentials that hold once one arc of each negative cycle met is set aside.
  void set_arc_aside() {
    const auto found =
        find_negative_cycle<Int>(graph_, [&](Arc arc) { return ++looks_, tried_[arc]; });
    if (found.negative_cycle.empty()) {
      may_set_aside_ = 0;
      offer(found.potential);
    } else {
      --may_set_aside_;
      tried_[found.negative_cycle.back()] = (graph_.max_weight + 1) * graph_.nodes();
    }
  }

  /// Potentials that hold once every arc is raised by the least power of two that is enough.
  void raise_arcs() {
    const int middle = (low_ + high_) / 2;
    const Int raise = convert<Int>(Integer(Integer(1) << middle));
    auto found = find_negative_cycle<Int>(
        graph_, [&](Arc arc) { return ++looks_, Int(graph_.weight[arc] + raise); });
    if (found.negative_cycle.empty()) {
      raised_ = std::move(found.potential);
      high_ = middle;
    } else {
      low_ = middle + 1;
    }
    if (low_ == high_ && !raised_.empty()) offer(raised_);
  }

  static Int debt(const std::vector<Int>& weights) {
    Int sum = 0;
    for (const Int& weight : weights) sum -= std::min(weight, Int(0));
    return sum;
  }

  void offer(const std::vector<Int>& potential) {
    std::vector<Int> weights = slacks(graph_, potential);
    if (debt(weights) < debt(best_)) best_ = std::move(weights);
    is_gathered_ =
        std::count_if(best_.begin(), best_.end(), [](const Int& w) { return w < 0; }) <= 1;
  }

  Weighted<Int> graph_;
  std::vector<Int> best_;
  bool is_gathered_ = false;
  std::vector<Int> tried_;  // With the arcs set aside made heavy.
  Arc may_set_aside_;
  std::vector<Int> raised_;
  int low_ = 0;  // The power of two lies between these.
  int high_;
  std::uint64_t looks_ = 0;
};

}  // namespace cyclebench
