// One scaling step of Orlin and Ahuja's assignment algorithm, on the split graph: person u may take
// object v along an arc (u, v), or its own object u at the cost delta.
//
// The result is epsilon-optimal: nobody pays over epsilon more than its best offer, prices
// included. An auction places all but O(sqrt n) persons, and shortest paths place the rest.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/heaps/nearest_first.hpp"

namespace cyclebench {

template <class Int>
class ScalingAssignment {
 public:
  /// An arc costs its weight times `scale`.
  ScalingAssignment(const Weighted<Int>& graph, Int scale)
      : graph_(graph),
        scale_(scale),
        price_(graph.nodes(), 0),
        distance_(graph.nodes(), infinity<Int>),
        via_(graph.nodes()) {}

  /// Keeps the prices of the step before. Returns whether everybody takes their own object.
  bool is_uniform(Int delta, Int epsilon) {
    delta_ = delta;
    epsilon_ = epsilon;
    owner_.assign(graph_.nodes(), no_node);
    choice_.assign(graph_.nodes(), no_arc);
    for (const Node person : auction()) augment(person);
    return std::all_of(choice_.begin(), choice_.end(), [](Arc arc) { return arc == no_arc; });
  }

 private:
  Node object(Node person, Arc arc) const { return arc == no_arc ? person : graph_.head[arc]; }
  Int offer(Node person, Arc arc) const {
    return (arc == no_arc ? delta_ : scale_ * graph_.weight[arc]) + price_[object(person, arc)];
  }
  Arc best_offer(Node person) const {
    Arc best = no_arc;
    for (const Arc arc : graph_.out(person)) {
      if (offer(person, arc) < offer(person, best)) best = arc;
    }
    return best;
  }

  /// Each bid raises a price by epsilon. Returns those who ran out of bids.
  std::vector<Node> auction() {
    const auto allowed = static_cast<Node>(8 * std::sqrt(graph_.nodes()));
    std::vector<Node> bids(graph_.nodes(), 0);
    std::vector<Node> unplaced;
    for (Node person : graph_.all_nodes()) {
      while (person != no_node && bids[person]++ < allowed) {
        const Node wanted = object(person, choice_[person] = best_offer(person));
        price_[wanted] += epsilon_;
        std::swap(person, owner_[wanted]);
      }
      if (person != no_node) unplaced.push_back(person);
    }
    return unplaced;
  }

  /// Dijkstra's search for a free object, on offers less what each person pays at least.
  void augment(Node start) {
    NearestFirst<Int> queue;
    std::vector<Node> touched;
    const auto scan = [&](Node person, Int base) {
      const auto reach = [&](Arc arc) {
        const Node target = object(person, arc);
        const Int distance = base + offer(person, arc);
        if (distance >= distance_[target]) return;
        if (distance_[target] == infinity<Int>) touched.push_back(target);
        via_[target] = {person, arc};
        queue.emplace(distance_[target] = distance, target);
      };
      reach(no_arc);
      for (const Arc arc : graph_.out(person)) reach(arc);
    };
    scan(start, -offer(start, best_offer(start)));
    while (owner_[queue.top().second] != no_node) {
      const auto [distance, target] = queue.top();
      queue.pop();
      const Node holder = owner_[target];
      if (distance == distance_[target])
        scan(holder, distance - offer(holder, choice_[holder]) + epsilon_);
    }

    auto [total, target] = queue.top();
    for (const Node other : touched) {
      price_[other] += std::max<Int>(total - std::exchange(distance_[other], infinity<Int>), 0);
    }
    for (Node person = no_node; person != start;) {
      person = owner_[target] = via_[target].first;
      target = object(person, std::exchange(choice_[person], via_[target].second));
    }
  }

  const Weighted<Int>& graph_;
  Int scale_;
  Int delta_ = 0;
  Int epsilon_ = 0;
  std::vector<Int> price_;
  std::vector<Node> owner_;
  std::vector<Arc> choice_;  // no_arc is the person's own object.
  std::vector<Int> distance_;
  std::vector<std::pair<Node, Arc>> via_;
};

}  // namespace cyclebench
