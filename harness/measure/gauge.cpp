#include "harness/measure/gauge.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <vector>

#include "harness/system/machine.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

constexpr std::size_t most_cores_tried = 4;

using Labels = std::array<std::uint32_t, 256>;

/// Like a pass of Bellman-Ford, it keeps the core's loads and adders busy. Stored results hold its
/// time, so it must not change. It is aligned so that the code around it does not matter.
[[gnu::noinline, gnu::aligned(64)]] void look_up_labels(const Labels& labels) {
  std::uint32_t greatest = 0;
#pragma GCC unroll 1
  for (std::uint32_t step = 0; step < 40000; ++step) {
    greatest = std::max(greatest, labels[labels[step % 128] % 128] + labels[step % 128 + 128]);
    asm volatile("" : "+r"(greatest));
  }
}

}  // namespace

double gauge_seconds() {
  Labels labels{};
  std::iota(labels.rbegin(), labels.rend(), 0);
  std::array<double, 3> times{};
  for (double& time : times) {
    const double start = seconds_now();
    look_up_labels(labels);
    time = std::max(seconds_now() - start, 1e-9);
  }
  std::sort(times.begin(), times.end());
  return times[1];
}

void stay_on_calm_cores(unsigned count) {
  std::vector<int> cores = allowed_cores();
  std::size_t best = 0;
  double least = gauge_seconds();
  for (std::size_t i = 1; count < cores.size() && i < std::min(cores.size(), most_cores_tried);
       ++i) {
    stay_on({&cores[i], 1});
    const double seconds = gauge_seconds();
    if (seconds * clear_factor >= least) continue;
    best = i;
    least = seconds;
  }
  std::rotate(cores.begin(), cores.begin() + static_cast<std::ptrdiff_t>(best), cores.end());
  cores.resize(std::min<std::size_t>(count, cores.size()));
  stay_on(cores);
}

}  // namespace cyclebench
