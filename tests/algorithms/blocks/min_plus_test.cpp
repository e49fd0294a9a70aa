// The min-plus product against the plain loop.
#include <gtest/gtest.h>
#include <hwy/targets.h>

#include "algorithms/blocks/minplus/kernel.hpp"
#include "datasets/generator.hpp"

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

}  // namespace
}  // namespace cyclebench
