// Potentials either expose a negative cycle or make every arc non-negative. Dijkstra's search from
// a node then finds the lightest cycle through it, and need go no further than the best so far. The
// node is removed afterwards, and with it whatever that leaves without a way in or out.
#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/heaps/nearest_first.hpp"

namespace cyclebench {
namespace {

template <class Int>
class LightestCycle {
 public:
  LightestCycle(const Weighted<Int>& graph, const std::vector<Int>& potential)
      : graph_(graph),
        potential_(potential),
        into_(graph.nodes(), graph.head),
        nodes_(graph.nodes()) {
    for (const Node node : graph.all_nodes()) {
      nodes_[node].in = static_cast<Arc>(into_[node].size());
      nodes_[node].out = graph.out(node).size();
    }
  }

  /// Every cycle of a component that is not a plain ring has a node with two arcs in.
  Cycle find() {
    for (const Node node : graph_.all_nodes()) {
      if (into_[node].size() > 1) search(node);
    }
    search(0);
    return best_;
  }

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
    for (queue_.emplace(0, centre); !queue_.empty();) {
      const auto [distance, node] = queue_.top();
      queue_.pop();
      if (distance > nodes_[node].distance || (bound_ && distance >= *bound_)) continue;
      for (const Arc arc : graph_.out(node)) {
        const Node head = graph_.head[arc];
        State& next = nodes_[head];
        const Int further = distance + graph_.weight[arc] + potential_[node] - potential_[head];
        if (next.removed || (bound_ && further >= *bound_)) continue;
        if (head == centre) {
          bound_ = further;
          closing = arc;
        } else if (next.reached_from != centre || further < next.distance) {
          next.distance = further;
          next.parent = arc;
          next.reached_from = centre;
          queue_.emplace(further, head);
        }
      }
    }
    if (closing != no_arc) {
      best_.assign(1, closing);
      while (graph_.tail[best_.back()] != centre)
        best_.push_back(nodes_[graph_.tail[best_.back()]].parent);
      std::reverse(best_.begin(), best_.end());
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
  const std::vector<Int>& potential_;
  Groups into_;
  std::vector<State> nodes_;
  NearestFirst<Int> queue_;
  std::vector<Node> doomed_;
  std::optional<Int> bound_;
  Cycle best_;
};

template <class Int>
Optimum lightest_cycle(const Weighted<Int>& graph) {
  const auto found = find_negative_cycle<Int>(graph, [&](Arc arc) { return graph.weight[arc]; });
  const Cycle cycle = found.negative_cycle.empty() ? LightestCycle(graph, found.potential).find()
                                                   : found.negative_cycle;
  return {Fraction<Int>{graph.ratio_of(cycle).numerator, 1}, cycle};
}

const MinCyclePlugin plugin{
    {.name = "auto",
     .summary = "Potentials, then Dijkstra's searches cut off at the best cycle",
     .time = "O(nm log n)",
     .space = "O(m)",
     .reference = "This project",
     .bits = [](Bits of) { return of.nodes + of.weight + 2; },
     .min_nodes_for_threads = 4096,
     .never_refuses = true},
    AnyWidth{[](const auto& graph) { return lightest_cycle(graph); }}};

}  // namespace
}  // namespace cyclebench
