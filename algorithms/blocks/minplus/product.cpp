// The exact min-plus product: subtract each factor's least entry, and use the narrowest lanes that
// hold what is left.
#include <optional>

#include <cyclebench/blocks/min_plus.hpp>

#include "algorithms/blocks/minplus/kernel.hpp"

namespace cyclebench {
namespace {

template <class Lane, class Int>
LaneMatrix<Lane> in_lanes(const Matrix<Int>& D, Int least) {
  LaneMatrix<Lane> lanes(D.n);
  for (std::size_t i = 0; i < D.n; ++i) {
    std::transform(D[i], D[i] + D.n, lanes[i], [&](Int entry) {
      return entry == infinity<Int> ? LaneMatrix<Lane>::infinite : static_cast<Lane>(entry - least);
    });
  }
  return lanes;
}

template <class Lane, class Int>
Matrix<Int> product_in_lanes(const Matrix<Int>& A, Int least_a, const Matrix<Int>& B, Int least_b,
                             unsigned threads) {
  const LaneMatrix<Lane> left = in_lanes<Lane>(A, least_a);
  std::optional<LaneMatrix<Lane>> right;  // A square needs one copy only.
  if (&A != &B) right = in_lanes<Lane>(B, least_b);
  LaneMatrix<Lane> lanes(A.n);
  min_plus_accumulate(left, right ? *right : left, lanes, threads);
  Matrix<Int> C(A.n);
  for (std::size_t i = 0; i < A.n; ++i) {
    std::transform(lanes[i], lanes[i] + A.n, C[i], [&](Lane entry) {
      return entry == LaneMatrix<Lane>::infinite ? infinity<Int>
                                                 : static_cast<Int>(entry) + least_a + least_b;
    });
  }
  return C;
}

template <class Int>
Matrix<Int> product_in_scalars(const Matrix<Int>& A, const Matrix<Int>& B) {
  Matrix<Int> C(A.n);
  for (std::size_t i = 0; i < A.n; ++i) {
    for (std::size_t k = 0; k < A.n; ++k) {
      if (A[i][k] == infinity<Int>) continue;
      for (std::size_t j = 0; j < A.n; ++j) {
        if (B[k][j] != infinity<Int>) C[i][j] = std::min(C[i][j], A[i][k] + B[k][j]);
      }
    }
  }
  return C;
}

template <class Int>
Matrix<Int> product(const Matrix<Int>& A, const Matrix<Int>& B, unsigned threads) {
  if (A.n != B.n) throw InvalidInput("the factors of a min-plus product differ in size");
  const auto [least_a, greatest_a] = A.range();
  const auto [least_b, greatest_b] = &A == &B ? std::pair(least_a, greatest_a) : B.range();
  const bool below_one_tile = A.n < 8;  // There, lanes do not pay.
  if (least_a == infinity<Int> || least_b == infinity<Int> || below_one_tile) {
    return product_in_scalars(A, B);
  }
  const Int128 spread = std::max(greatest_a - least_a, greatest_b - least_b);
  if (spread <= LaneMatrix<std::uint16_t>::max_entry)
    return product_in_lanes<std::uint16_t>(A, least_a, B, least_b, threads);
  if (spread <= LaneMatrix<std::uint32_t>::max_entry)
    return product_in_lanes<std::uint32_t>(A, least_a, B, least_b, threads);
  if (spread <= LaneMatrix<std::uint64_t>::max_entry)
    return product_in_lanes<std::uint64_t>(A, least_a, B, least_b, threads);
  return product_in_scalars(A, B);
}

}  // namespace

Matrix<Int64> min_plus_product(const Matrix<Int64>& A, const Matrix<Int64>& B, unsigned threads) {
  return product(A, B, threads);
}

Matrix<Int128> min_plus_product(const Matrix<Int128>& A, const Matrix<Int128>& B,
                                unsigned threads) {
  return product(A, B, threads);
}

}  // namespace cyclebench
