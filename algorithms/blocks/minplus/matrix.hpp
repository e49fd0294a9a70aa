// Square matrices over the integers with infinity, and their exact min-plus squares.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/minplus/kernel.hpp"

namespace cyclebench {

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

template <class Lane, class Int>
Matrix<Int> square_in_lanes(const Matrix<Int>& D, Int least, unsigned threads) {
  LaneMatrix<Lane> factor(D.n);
  for (std::size_t i = 0; i < D.n; ++i) {
    std::transform(D[i], D[i] + D.n, factor[i], [&](Int entry) {
      return entry == infinity<Int> ? LaneMatrix<Lane>::infinite : static_cast<Lane>(entry - least);
    });
  }
  LaneMatrix<Lane> product(D.n);
  min_plus_accumulate(factor, factor, product, threads);
  Matrix<Int> square(D.n);
  for (std::size_t i = 0; i < D.n; ++i) {
    std::transform(product[i], product[i] + D.n, square[i], [&](Lane entry) {
      return entry == LaneMatrix<Lane>::infinite ? infinity<Int>
                                                 : static_cast<Int>(entry) + 2 * least;
    });
  }
  return square;
}

template <class Int>
Matrix<Int> square_in_scalars(const Matrix<Int>& D) {
  Matrix<Int> square(D.n);
  for (std::size_t i = 0; i < D.n; ++i) {
    for (std::size_t k = 0; k < D.n; ++k) {
      if (D[i][k] == infinity<Int>) continue;
      for (std::size_t j = 0; j < D.n; ++j) {
        if (D[k][j] != infinity<Int>) square[i][j] = std::min(square[i][j], D[i][k] + D[k][j]);
      }
    }
  }
  return square;
}

/// In the narrowest lanes that hold the entries' differences. Below one tile, lanes do not pay.
template <class Int>
Matrix<Int> min_plus_square(const Matrix<Int>& D, unsigned threads) {
  const auto [least, greatest] = D.range();
  if (least == infinity<Int> || D.n < 8) return square_in_scalars(D);
  const Int128 spread = greatest - least;
  if (spread <= LaneMatrix<std::uint16_t>::max_entry)
    return square_in_lanes<std::uint16_t>(D, least, threads);
  if (spread <= LaneMatrix<std::uint32_t>::max_entry)
    return square_in_lanes<std::uint32_t>(D, least, threads);
  if (spread <= LaneMatrix<std::uint64_t>::max_entry)
    return square_in_lanes<std::uint64_t>(D, least, threads);
  return square_in_scalars(D);
}

}  // namespace cyclebench
