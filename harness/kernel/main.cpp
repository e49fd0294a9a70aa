// Min-plus products alone. FOLDER/kernel.csv has the vector kernel, beside the plain triple loop
// and the same instructions on registers. FOLDER/product.csv has the product over a ring, by
// Strassen's method and the schoolbook's. Usage: cyclebench_kernel_benchmark quick|default|full
// FOLDER
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <string>

#include <cyclebench/random.hpp>

#include "algorithms/algebraic/ring_product.hpp"
#include "algorithms/blocks/minplus/kernel.hpp"
#include "harness/kernel/repetitions.hpp"
#include "harness/system/files.hpp"

namespace cyclebench {
namespace {

template <class Lane>
void triple_loop(const LaneMatrix<Lane>& a, LaneMatrix<Lane>& c) {
  for (std::size_t i = 0; i < a.n; ++i) {
    for (std::size_t k = 0; k < a.n; ++k) {
      for (std::size_t j = 0; j < a.n; ++j)
        c[i][j] = std::min(c[i][j], static_cast<Lane>(a[i][k] + a[k][j]));
    }
  }
}

template <class Lane>
void measure_lanes(std::size_t largest, double min_seconds, std::string& csv) {
  const auto add_row = [&](const char* method, std::size_t n, unsigned threads, double operations,
                           const auto& work) {
    const double seconds = median_seconds(work, 5, min_seconds);
    csv += fmt::format("1,{},{},{},{},{:.6g},{:.6g}\n", method, 8 * sizeof(Lane), n, threads,
                       seconds, operations / seconds);
  };
  Random random(1);
  for (std::size_t n = 64; n <= largest; n *= 2) {
    LaneMatrix<Lane> a(n);
    LaneMatrix<Lane> c(n);
    for (std::size_t i = 0; i < n; ++i)
      std::generate_n(a[i], n, [&] { return static_cast<Lane>(random.below(1000)); });
    const auto operations = static_cast<double>(n * n * n);
    for (const unsigned threads : {1U, 2U}) {
      add_row("kernel", n, threads, operations, [&] { min_plus_accumulate(a, a, c, threads); });
      // Beside each size, since a slow spell of the machine would spoil a single measurement.
      constexpr std::size_t rounds = 1 << 18;
      add_row("registers only", n, threads, threads * min_plus_in_registers<Lane>(rounds), [&] {
#pragma omp parallel num_threads(threads)
        min_plus_in_registers<Lane>(rounds);
      });
    }
    if (n <= 512) add_row("triple loop", n, 1, operations, [&] { triple_loop(a, c); });
  }
}

#ifdef CYCLEBENCH_HAS_FLINT
/// The entries are 0 and 1, so each square is three products modulo a prime.
std::string measure_ring_products(std::size_t largest) {
  constexpr std::size_t leaf = 128;
  std::string csv = "format,method,n,seconds,multiplications\n";
  Random random(1);
  for (std::size_t n = leaf; n <= largest; n *= 2) {
    Matrix<Int64> A(n);
    for (Int64& entry : A.entries) entry = random.below(2);
    for (const bool fast : {true, false}) {
      double multiplications = 0;
      const auto work = [&] { square_by_strassen(A, fast ? leaf : n, multiplications = 0); };
      const double seconds = median_seconds(work, n <= 512 ? 5 : 1, 0);
      csv += fmt::format("1,{},{},{:.6g},{:.0f}\n", fast ? "strassen" : "schoolbook", n, seconds,
                         multiplications);
    }
  }
  return csv;
}
#endif

}  // namespace
}  // namespace cyclebench

int main(int count, char** words) {
  using namespace cyclebench;
  if (count != 3) {
    fmt::print(stderr, "usage: cyclebench_kernel_benchmark quick|default|full FOLDER\n");
    return 2;
  }
  const std::string scale = words[1];
  const std::size_t largest = scale == "quick" ? 256 : scale == "full" ? 4096 : 1024;
  const double min_seconds = scale == "quick" ? 0.002 : 0.02;
  std::string csv = "format,method,lane_bits,n,threads,seconds,operations_per_second\n";
  measure_lanes<std::uint16_t>(largest, min_seconds, csv);
  measure_lanes<std::uint32_t>(largest, min_seconds, csv);
  measure_lanes<std::uint64_t>(largest, min_seconds, csv);
  const FolderLock lock(words[2]);
  replace_file(std::filesystem::path(words[2]) / "kernel.csv", csv);
#ifdef CYCLEBENCH_HAS_FLINT
  replace_file(std::filesystem::path(words[2]) / "product.csv",
               measure_ring_products(std::max<std::size_t>(largest, 512)));
#endif
}
