// Lower bounds on the weight of a path from each node back to a start.
#pragma once

#include <algorithm>
#include <functional>
#include <queue>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/core/derived_graphs.hpp"

namespace cyclebench {

template <class Int>
class WayHome {
 public:
  /// `far` must exceed the magnitude of every walk of up to n arcs.
  WayHome(const Weighted<Int>& graph, Int far)
      : graph_(graph),
        into_(graph.nodes(), graph.head),
        far_(std::move(far)),
        positive_(graph.nodes(), Int(0)) {}

  /// Back to knowing nothing.
  void forget() {
    if (has_positive_) std::fill(positive_.begin(), positive_.end(), Int(0));
    has_positive_ = false;
    table_.clear();
  }

  /// Dijkstra's search backwards, with negative arcs counted as 0, as far as `radius`.
  void learn_positive_part(Node start, const Int& radius) {
    has_positive_ = true;
    std::fill(positive_.begin(), positive_.end(), radius);
    std::priority_queue<std::pair<Int, Node>, std::vector<std::pair<Int, Node>>, std::greater<>>
        queue;
    for (queue.emplace(positive_[start] = 0, start); !queue.empty();) {
      const auto [distance, node] = queue.top();
      queue.pop();
      if (distance > positive_[node]) continue;
      for (const Arc arc : into_[node]) {
        const Int further = distance + std::max(graph_.weight[arc], Int(0));
        if (further < positive_[graph_.tail[arc]])
          queue.emplace(positive_[graph_.tail[arc]] = further, graph_.tail[arc]);
      }
    }
  }

  /// For each k below `max_length`, the lightest walk home of at most k arcs.
  void learn_walks(Node start, Node max_length) {
    const std::size_t n = graph_.nodes();
    table_.assign(n * max_length, far_);
    table_[start] = 0;
    for (std::size_t k = 1; k < max_length; ++k) {
      const Int* before = &table_[(k - 1) * n];
      Int* now = std::copy_n(before, n, &table_[k * n]) - n;
      for (const Arc arc : graph_.all_arcs()) {
        const Node tail = graph_.tail[arc];
        if (tail != start && before[graph_.head[arc]] != far_)
          now[tail] = std::min<Int>(now[tail], before[graph_.head[arc]] + graph_.weight[arc]);
      }
    }
  }

  /// The positive arcs of any way home weigh at least this.
  const Int& positive_part(Node node) const { return positive_[node]; }
  /// Whether every way home of at most `arcs` arcs is known to weigh `limit` or more.
  bool is_too_heavy(Node node, std::size_t arcs, const Int& limit) const {
    return !table_.empty() && table_[arcs * graph_.nodes() + node] >= limit;
  }

 private:
  const Weighted<Int>& graph_;
  Groups into_;
  Int far_;
  std::vector<Int> positive_;
  bool has_positive_ = false;
  std::vector<Int> table_;
};

}  // namespace cyclebench
