// The last step of Karp's algorithm, whichever way its table is stored.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// min over v of max over k of (D_n(v) - D_k(v)) / (n - k), where both are finite.
template <class Int>
class KarpFormula {
 public:
  explicit KarpFormula(std::span<const Int> D_n) : D_n_(D_n), greatest_(D_n.size()) {}

  /// Takes a finite D_k(v), for k < n.
  void offer(std::size_t k, Node v, Int D_k) {
    if (D_n_[v] == infinity<Int>) return;
    const Fraction<Int> mean{D_n_[v] - D_k, static_cast<Int>(D_n_.size() - k)};
    if (!greatest_[v] || mean > *greatest_[v]) greatest_[v] = mean;
  }

  Fraction<Int> minimum_mean() {
    std::erase(greatest_, std::nullopt);
    return **std::min_element(greatest_.begin(), greatest_.end());
  }

 private:
  std::span<const Int> D_n_;
  std::vector<std::optional<Fraction<Int>>> greatest_;
};

}  // namespace cyclebench
