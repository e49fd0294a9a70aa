#include "harness/measure/timing.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "harness/system/machine.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

/// Marsaglia's xorshift.
std::uint64_t next_bits(std::uint64_t& state) {
  state ^= state << 13;
  state ^= state >> 7;
  return state ^= state << 17;
}

/// Each copy has 64 branch instructions of its own.
template <int copy>
[[gnu::noinline]] void branch_on(std::uint64_t bits) {
  asm volatile("" : : "i"(copy));  // Keeps the compiler from merging the copies.
#pragma GCC unroll 64
  for (int bit = 0; bit < 64; ++bit) {
    if ((bits >> bit & 1) != 0) asm volatile("nop");
  }
}

/// 65,536 random branches at 1,024 places push the earlier ones out of the processor's tables. A
/// solve then takes about as long as it does after solves of other graphs.
void forget_branches() {
  static std::uint64_t state = 1;
  [&]<int... copy>(std::integer_sequence<int, copy...>) {
    for (int pass = 0; pass < 64; ++pass) (branch_on<copy>(next_bits(state)), ...);
  }
  (std::make_integer_sequence<int, 16>());
}

}  // namespace

double lost_to_others(double waited_seconds, double wall_seconds, double cpu_seconds) {
  return std::clamp(wall_seconds - cpu_seconds, 0.0, std::max(waited_seconds, 0.0));
}

Timing time_once(const std::function<void()>& work) {
  const double waited_before = waited_seconds_of();
  forget_branches();
  const double before = seconds_now();
  const double cpu_before = cpu_seconds_now();
  const double start = seconds_now();
  work();
  const double wall = std::max(seconds_now() - start, 1e-9);
  const double cpu = cpu_seconds_now() - cpu_before;
  // Reading the processor's clock takes a microsecond, which counts on that clock.
  const double reading = std::min(start - before, seconds_now() - start - wall);
  const double waited = waited_seconds_of() - waited_before;
  return {wall - lost_to_others(waited, wall, cpu), cpu * wall / (wall + std::max(reading, 0.0))};
}

Timing time_repeatedly(const std::function<void()>& work, double min_seconds) {
  std::vector<Timing> all;
  const double start = seconds_now();
  do {
    all.push_back(time_once(work));
  } while (seconds_now() - start < min_seconds);
  std::sort(all.begin(), all.end(), [](Timing x, Timing y) { return x.seconds < y.seconds; });
  return all[(all.size() - 1) / 2];
}

}  // namespace cyclebench
