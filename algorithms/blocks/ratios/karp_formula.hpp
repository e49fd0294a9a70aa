// The first and the last step of Karp's algorithm, whichever way its table is stored.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// Calls start(node) for nodes from which walks reach every cycle: the first node, and then each
/// one that no earlier start reaches.
template <class Int, class Start>
void for_each_start(const Weighted<Int>& graph, const Start& start) {
  if (graph.strongly_connected) return start(Node{0});
  std::vector<char> reached(graph.nodes(), 0);
  std::vector<Node> open;
  for (const Node root : graph.all_nodes()) {
    if (std::exchange(reached[root], 1) != 0) continue;
    start(root);
    for (open.push_back(root); !open.empty();) {
      const Node node = open.back();
      open.pop_back();
      for (const Arc arc : graph.out(node)) {
        if (std::exchange(reached[graph.head[arc]], 1) == 0) open.push_back(graph.head[arc]);
      }
    }
  }
}

/// min over v of max over k of (D_n(v) - D_k(v)) / (n - k), where both are finite.
template <class Int>
class KarpFormula {
 public:
  /// An entry that equals `none` is infinite.
  KarpFormula(std::span<const Int> D_n, Int none)
      : D_n_(D_n), none_(std::move(none)), greatest_(D_n.size()) {}

  /// Takes a finite D_k(v), for k < n.
  void offer(std::size_t k, Node v, const Int& D_k) {
    if (D_n_[v] == none_) return;
    const Fraction<Int> mean{D_n_[v] - D_k, static_cast<Int>(D_n_.size() - k)};
    if (!greatest_[v] || mean > *greatest_[v]) greatest_[v] = mean;
  }

  Fraction<Int> minimum_mean() {
    std::erase(greatest_, std::nullopt);
    return **std::min_element(greatest_.begin(), greatest_.end());
  }

 private:
  std::span<const Int> D_n_;
  Int none_;
  std::vector<std::optional<Fraction<Int>>> greatest_;
};

}  // namespace cyclebench
