// Square matrices over the integers with infinity, and their min-plus product.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// Int is Int64 or Int128. All entries start as infinity<Int>.
template <class Int>
struct Matrix {
  explicit Matrix(std::size_t size) : n(size), entries(n * n, infinity<Int>) {}

  Int* operator[](std::size_t row) { return &entries[row * n]; }
  const Int* operator[](std::size_t row) const { return &entries[row * n]; }

  /// The least and the greatest finite entry. The least is infinite if there is none.
  std::pair<Int, Int> range() const {
    Int least = infinity<Int>;
    Int greatest = -infinity<Int>;
    for (const Int entry : entries) {
      least = std::min(least, entry);
      greatest = std::max(greatest, entry == infinity<Int> ? greatest : entry);
    }
    return {least, greatest};
  }

  std::size_t n;
  std::vector<Int> entries;
};

/// Of parallel arcs, the lightest.
template <class Int, class Stored>
Matrix<Int> weight_matrix(const Weighted<Stored>& graph) {
  Matrix<Int> D(graph.nodes());
  for (const Arc arc : graph.all_arcs()) {
    Int& entry = D[graph.tail[arc]][graph.head[arc]];
    entry = std::min(entry, static_cast<Int>(graph.weight[arc]));
  }
  return D;
}

/// C[i][j] is the least A[i][k] + B[k][j]. It runs on the processor's vector lanes where the
/// entries lie close enough together. The sums must be below 2^safe_bits<Int> in magnitude.
/// Throws InvalidInput if the sizes differ.
Matrix<Int64> min_plus_product(const Matrix<Int64>& A, const Matrix<Int64>& B,
                               unsigned threads = 1);
Matrix<Int128> min_plus_product(const Matrix<Int128>& A, const Matrix<Int128>& B,
                                unsigned threads = 1);

}  // namespace cyclebench
