#include "algorithms/algebraic/modular.hpp"

#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

#include <algorithm>

namespace cyclebench {
namespace {

/// FLINT keeps a table of primes for each thread, and frees it only on request.
struct FlintCaches {
  ~FlintCaches() { flint_cleanup(); }
};

}  // namespace

ModularMatrix::ModularMatrix(std::size_t size, Residue prime) {
  nmod_mat_init(&matrix_, static_cast<slong>(size), static_cast<slong>(size), prime);
}

ModularMatrix::ModularMatrix(const ModularMatrix& whole, int row, int column) : is_view_(true) {
  const slong half = whole.matrix_.r / 2;
  nmod_mat_window_init(&matrix_, whole, row * half, column * half, (row + 1) * half,
                       (column + 1) * half);
}

ModularMatrix::~ModularMatrix() { (is_view_ ? nmod_mat_window_clear : nmod_mat_clear)(&matrix_); }

RootsOfUnity::RootsOfUnity(std::size_t N, Residue prime_above) : powers_{1}, product_(3 * N) {
  thread_local const FlintCaches caches;
  Residue prime = (prime_above / N + 1) * N + 1;
  while (n_is_prime(prime) == 0) prime += N;
  nmod_init(&modulus, prime);
  const Residue root = nmod_pow_ui(n_primitive_root_prime(prime), (prime - 1) / N, modulus);
  while (powers_.size() < N) powers_.push_back(nmod_mul(powers_.back(), root, modulus));
  for (std::size_t i = 0, degree = 0; i < 2 * N - 1; degree = (degree + i++) % N) {
    if (i < N) chirp_.push_back(powers_[degree]);
    inverse_chirp_.push_back(powers_[(N - degree) % N]);
  }
}

// Bluestein's way: j k = C(j + k, 2) - C(j, 2) - C(k, 2) turns the inverse transform into a
// product.
void RootsOfUnity::interpolate(std::span<Residue> values) {
  const std::size_t N = size();
  for (std::size_t j = 0; j < N; ++j) values[j] = nmod_mul(values[j], chirp_[j], modulus);
  std::reverse(values.begin(), values.end());
  _nmod_poly_mul(product_.data(), inverse_chirp_.data(), std::ssize(inverse_chirp_), values.data(),
                 std::ssize(values), modulus);
  const Residue over_N = nmod_inv(N, modulus);
  for (std::size_t k = 0; k < N; ++k) {
    values[k] = nmod_mul(nmod_mul(product_[N - 1 + k], chirp_[k], modulus), over_N, modulus);
  }
}

}  // namespace cyclebench
