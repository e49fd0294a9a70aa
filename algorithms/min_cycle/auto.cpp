// Potentials either expose a negative cycle or make every arc non-negative. Dijkstra's search from
// a node then finds the lightest cycle through it, and need go no further than the best so far. The
// node is removed afterwards, and with it whatever that leaves without a way in or out.
//
// Where these searches turn out large, the cycles are long. Then the nodes of a few breadth-first
// levels go first, since they break the most, and new potentials aim the searches at them.
#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/heaps/frontier.hpp"
#include "algorithms/blocks/paths/level_cut.hpp"

namespace cyclebench {
namespace {

/// No arc may be negative.
template <class Int>
class LightestCycle {
 public:
  LightestCycle(const Weighted<Int>& graph, std::optional<Int> below, int sweeps)
      : bound(std::move(below)),
        graph_(graph),
        into_(graph.nodes(), graph.head),
        nodes_(graph.nodes()),
        frontier_(graph.nodes(), sweeps) {
    for (const Node node : graph.all_nodes()) {
      nodes_[node].in = static_cast<Arc>(into_[node].size());
      nodes_[node].out = graph.out(node).size();
    }
  }

  /// Searches from the given nodes, then from the others. Returns false if it gives up, because it
  /// has scanned more than `most` nodes.
  bool find(std::span<const Node> first, std::uint64_t most) {
    for (const Node node : first) search(node);
    // Every cycle of a component that is not a plain ring has a node with two arcs in.
    for (const Node node : graph_.all_nodes()) {
      if (into_[node].size() > 1) search(node);
      if (scanned > most) return false;
    }
    search(0);
    return true;
  }

  Cycle best;
  std::optional<Int> bound;  // Only lighter cycles count.
  std::uint64_t scanned = 0;

 private:
  struct State {
    Int distance = 0;
    Arc parent = no_arc;
    Node reached_from = no_node;
    Arc in = 0;
    Arc out = 0;
    bool removed = false;
  };

  void search(Node centre) {
    if (nodes_[centre].removed) return;
    nodes_[centre].distance = 0;
    Arc closing = no_arc;
    const auto distance_of = [&](Node node) -> const Int& { return nodes_[node].distance; };
    frontier_.search(centre, distance_of, [&](Node node) {
      const Int distance = distance_of(node);
      if (bound && distance >= *bound) return;
      ++scanned;
      for (const Arc arc : graph_.out(node)) {
        const Node head = graph_.head[arc];
        State& next = nodes_[head];
        const Int further = distance + graph_.weight[arc];
        if (next.removed || (bound && further >= *bound)) continue;
        if (head == centre) {
          bound = further;
          closing = arc;
        } else if (next.reached_from != centre || further < next.distance) {
          next.distance = further;
          next.parent = arc;
          next.reached_from = centre;
          frontier_.add(further, head);
        }
      }
    });
    if (closing != no_arc) {
      best.assign(1, closing);
      while (graph_.tail[best.back()] != centre)
        best.push_back(nodes_[graph_.tail[best.back()]].parent);
      std::reverse(best.begin(), best.end());
    }
    remove(centre);
  }

  void remove(Node first) {
    for (doomed_.push_back(first); !doomed_.empty();) {
      const Node node = doomed_.back();
      doomed_.pop_back();
      if (std::exchange(nodes_[node].removed, true)) continue;
      for (const Arc arc : graph_.out(node)) {
        if (--nodes_[graph_.head[arc]].in == 0) doomed_.push_back(graph_.head[arc]);
      }
      for (const Arc arc : into_[node]) {
        if (--nodes_[graph_.tail[arc]].out == 0) doomed_.push_back(graph_.tail[arc]);
      }
    }
  }

  const Weighted<Int>& graph_;
  Groups into_;
  std::vector<State> nodes_;
  Frontier<Int> frontier_;
  std::vector<Node> doomed_;
};

template <class Int>
Cycle lightest_without_negative_arcs(const Weighted<Int>& graph, const Context& context) {
  LightestCycle<Int> plain(graph, std::nullopt, 0);
  const bool finished = plain.find({}, 16 * std::uint64_t{graph.nodes()});
  context.count("nodes_scanned", static_cast<double>(plain.scanned));
  if (finished) return plain.best;

  const CutGraph<Int> aimed(graph, *plain.bound);
  const Weighted<Int> copy = aimed.copy.view();
  LightestCycle<Int> from_cut(copy, plain.bound, CutGraph<Int>::sweeps);
  from_cut.find(aimed.cut, UINT64_MAX);
  context.count("nodes_scanned", static_cast<double>(from_cut.scanned));
  for (Arc& arc : from_cut.best) arc = aimed.copy.origin[arc];
  return from_cut.best.empty() ? plain.best : from_cut.best;
}

template <class Int>
Optimum lightest_cycle(const Weighted<Int>& graph, const Context& context) {
  auto found = find_negative_cycle<Int>(graph, [&](Arc arc) { return graph.weight[arc]; });
  Cycle cycle = std::move(found.negative_cycle);
  if (cycle.empty()) {
    const std::vector<Int> slack = slacks(graph, found.potential);
    cycle = lightest_without_negative_arcs(Weighted<Int>{graph, slack, {}}, context);
  }
  return {Fraction<Int>{graph.ratio_of(cycle).numerator, 1}, cycle};
}

const MinCyclePlugin plugin{
    {.name = "auto",
     .summary = "Potentials, then Dijkstra's searches cut off at the best cycle",
     .time = "O(nm log n)",
     .space = "O(m)",
     .reference = "This project",
     .bits = [](Bits of) { return of.nodes + of.weight + 4; },
     .min_nodes_for_threads = 4096,
     .never_refuses = true},
    AnyWidth{
        [](const auto& graph, const Context& context) { return lightest_cycle(graph, context); }}};

}  // namespace
}  // namespace cyclebench
