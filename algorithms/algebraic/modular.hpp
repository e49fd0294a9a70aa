// Matrices and polynomials modulo a prime, on FLINT.
#pragma once

#include <span>
#include <vector>

#include <cyclebench/numbers.hpp>

#include <flint/nmod.h>
#include <flint/nmod_mat.h>

namespace cyclebench {

using Residue = mp_limb_t;

/// A square matrix, or a view of a quarter of one.
class ModularMatrix {
 public:
  /// All zeros.
  ModularMatrix(std::size_t size, Residue prime);
  /// The row and the column are 0 or 1. The whole must be of even size, and outlive the view.
  ModularMatrix(const ModularMatrix& whole, int row, int column);
  ModularMatrix(const ModularMatrix&) = delete;
  ~ModularMatrix();

  std::size_t size() const { return static_cast<std::size_t>(matrix_.r); }
  Residue* operator[](std::size_t row) const { return &nmod_mat_entry(&matrix_, row, 0); }
  operator nmod_mat_struct*() const { return &matrix_; }

 private:
  mutable nmod_mat_struct matrix_{};
  bool is_view_ = false;
};

/// The N-th roots of unity modulo a prime. A polynomial whose degrees span fewer than N is known by
/// its values there, with x^d and x^(d + N) counted as one.
class RootsOfUnity {
 public:
  RootsOfUnity(std::size_t N, Residue prime_above);

  std::size_t size() const { return powers_.size(); }
  /// The value of x^degree at the point with this number. Both are below N.
  Residue power(std::size_t point, std::size_t degree) const {
    return powers_[point * degree % size()];
  }
  /// Replaces the values at all points by the coefficients, with one product of polynomials.
  void interpolate(std::span<Residue> values);

  nmod_t modulus{};

 private:
  std::vector<Residue> powers_;
  std::vector<Residue> chirp_;          // The root to the power i (i - 1) / 2,
  std::vector<Residue> inverse_chirp_;  // and its inverse, for i below 2N - 1.
  std::vector<Residue> product_;
};

}  // namespace cyclebench
