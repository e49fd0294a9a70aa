// Lower bounds on the weight of a path from each node back to a start.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/heaps/nearest_first.hpp"
#include "algorithms/blocks/paths/potentials.hpp"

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

  /// For the ways that avoid the blocked nodes. Distances beyond `radius` count as that. This and
  /// the next two return their work.
  template <class IsBlocked>
  std::uint64_t learn_positive_part(Node start, const Int& radius, const IsBlocked& is_blocked) {
    has_positive_ = true;
    std::fill(positive_.begin(), positive_.end(), radius);
    positive_[start] = 0;
    return graph_.nodes() / 4 + unblock(start, is_blocked);
  }

  /// Takes in the ways through a node that is no longer blocked.
  template <class IsBlocked>
  std::uint64_t unblock(Node node, const IsBlocked& is_blocked) {
    queue_.emplace(positive_[node], node);
    return spread_positive_parts(graph_, into_, queue_, positive_, is_blocked);
  }

  /// For each k below `max_length`, the lightest walk home of at most k arcs.
  std::uint64_t learn_walks(Node start, Node max_length) {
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
    return std::uint64_t{max_length} * graph_.arcs();
  }

  bool knows_positive_part() const { return has_positive_; }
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
  NearestFirst<Int> queue_;
  std::vector<Int> table_;
};

}  // namespace cyclebench
