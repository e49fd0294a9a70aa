// Karp's algorithm as a step of other methods: in O(nm) time and O(n) space, with a cycle of least
// mean and the potentials that prove it. The table is not kept, and so is gone through three times.
#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/paths/find_cycle.hpp"
#include "algorithms/blocks/ratios/karp_formula.hpp"

namespace cyclebench {

/// For a graph with a cycle. Int must hold 8 n^2 times the greatest weight.
template <class Int>
class KarpCycle {
 public:
  explicit KarpCycle(const Weighted<Int>& graph)
      : graph_(graph), none_((graph.max_weight + 1) * graph.nodes()), potential_(graph.nodes(), 0) {
    const std::vector<Int> D_n = for_each_entry([](Node, Node, const Int&) {});
    KarpFormula<Int> formula(D_n, none_);
    for_each_entry([&](Node k, Node v, const Int& walk) { formula.offer(k, v, walk); });
    mean = formula.minimum_mean();
    for_each_entry([&](Node k, Node v, const Int& walk) {
      potential_[v] = std::min<Int>(potential_[v], mean.denominator * walk - mean.numerator * k);
    });
  }

  /// The arc's weight under the potentials, times the mean's denominator. It is at least the mean's
  /// numerator.
  Int reduced(Arc arc) const {
    return mean.denominator * graph_.weight[arc] + potential_[graph_.tail[arc]] -
           potential_[graph_.head[arc]];
  }

  Cycle cycle() const {
    return find_cycle(graph_, [&](Arc arc) { return reduced(arc) == mean.numerator; });
  }

  Fraction<Int> mean;

 private:
  /// With D_k(v) the lightest walk of k arcs that ends in v: calls use(k, v, D_k(v)) for the finite
  /// entries with k < n, and returns D_n.
  template <class Use>
  std::vector<Int> for_each_entry(const Use& use) const {
    std::vector<Int> row(graph_.nodes(), 0);
    std::vector<Int> next;
    Int walk = 0;
    for (Node k = 0; k < graph_.nodes(); ++k, row.swap(next)) {
      next.assign(graph_.nodes(), none_);
      for (const Node v : graph_.all_nodes()) {
        if (row[v] == none_) continue;
        use(k, v, row[v]);
        for (const Arc arc : graph_.out(v)) {
          walk = row[v] + graph_.weight[arc];
          next[graph_.head[arc]] = std::min(next[graph_.head[arc]], walk);
        }
      }
    }
    return row;
  }

  const Weighted<Int>& graph_;
  Int none_;  // Heavier than any walk of n arcs.
  std::vector<Int> potential_;
};

}  // namespace cyclebench
