// The min-plus product against the plain loop.
#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <cyclebench/blocks/min_plus.hpp>

#include "algorithms/blocks/minplus/kernel.hpp"
#include "algorithms/frame/families.hpp"

namespace cyclebench {
namespace {

template <class Lane>
void expect_plain_product(std::size_t n, Random& random) {
  using Matrix = LaneMatrix<Lane>;
  Matrix a(n);
  Matrix b(n);
  Matrix c(n);
  const auto draw = [&] {
    return random.percent(60) ? Matrix::infinite
                              : static_cast<Lane>(random.between(0, Matrix::max_entry));
  };
  for (std::size_t i = 0; i < n; ++i) {
    std::generate_n(a[i], n, draw);
    std::generate_n(b[i], n, draw);
  }
  min_plus_accumulate(a, b, c, 2);
  for (std::size_t cell = 0; cell < n * n; ++cell) {
    Lane least = Matrix::infinite;
    for (std::size_t k = 0; k < n; ++k)
      least = std::min<Lane>(least, a[cell / n][k] + b[k][cell % n]);
    ASSERT_EQ(c[cell / n][cell % n], least) << n;
  }
}

template <class Int>
void expect_exact_product(std::size_t n, int bits, Random& random) {
  const auto draw = [&](Int offset) {
    Matrix<Int> D(n);
    for (Int& entry : D.entries) {
      if (random.percent(40)) entry = offset + (Int{random.between(-128, 127)} << (bits - 8));
    }
    return D;
  };
  const Matrix<Int> A = draw(-5000);
  const Matrix<Int> B = draw(77);
  const Matrix<Int> C = min_plus_product(A, B);
  for (std::size_t cell = 0; cell < n * n; ++cell) {
    Int least = infinity<Int>;
    for (std::size_t k = 0; k < n; ++k) {
      const Int a = A[cell / n][k];
      const Int b = B[k][cell % n];
      if (a != infinity<Int> && b != infinity<Int>) least = std::min(least, a + b);
    }
    ASSERT_TRUE(C.entries[cell] == least) << n << " nodes, " << bits << " bits";
  }
}

TEST(MinPlusProduct, IsExactAtEveryWidth) {
  Random random(1);
  for (const std::size_t n : {0, 1, 7, 30}) {
    for (const int bits : {8, 14, 15, 30, 31, 59}) expect_exact_product<Int64>(n, bits, random);
    for (const int bits : {8, 62, 63, 120}) expect_exact_product<Int128>(n, bits, random);
  }
  EXPECT_THROW(min_plus_product(Matrix<Int64>(2), Matrix<Int64>(3)), InvalidInput);
}

TEST(Kernel, EqualsThePlainLoopOnEveryInstructionSet) {
  Random random(1);
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    for (const std::size_t n : {1, 7, 33, 131}) {
      expect_plain_product<std::uint16_t>(n, random);
      expect_plain_product<std::uint32_t>(n, random);
      expect_plain_product<std::uint64_t>(n, random);
    }
  }
  hwy::SetSupportedTargetsForTest(0);
}

#if HWY_ARCH_X86_64 || HWY_ARCH_ARM_A64
TEST(Kernel, RunsOnVectors) {
  const std::string used = min_plus_instruction_set();
  EXPECT_TRUE(HWY_ARCH_ARM_A64 ? used.starts_with("NEON")
                               : used.starts_with("AVX") || used.starts_with("SS"))
      << used;
}
#endif

}  // namespace
}  // namespace cyclebench
