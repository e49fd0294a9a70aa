#include "harness/system/heap.hpp"

#include <gmpxx.h>
#include <gtest/gtest.h>
#include <malloc.h>
#include <sys/resource.h>

#include <cstdint>
#include <cstdlib>
#include <functional>
#include <vector>

namespace cyclebench {
namespace {

constexpr std::size_t bytes = 8 << 20;

TEST(Heap, EveryWayToAllocateIsCountedUntilItIsFreed) {
  const std::vector<std::function<void*()>> ways{
      [] { return std::malloc(bytes); },
      [] { return std::calloc(bytes / 8, 8); },
      [] { return std::realloc(std::realloc(nullptr, bytes / 2), bytes); },
      [] { return reallocarray(nullptr, bytes / 8, 8); },
      [] { return std::aligned_alloc(64, bytes); },
      [] { return memalign(64, bytes); },
      [] { return valloc(bytes); },
      [] { return pvalloc(bytes); },
      [] {
        void* block = nullptr;
        return posix_memalign(&block, 64, bytes) == 0 ? block : nullptr;
      }};
  for (const auto& allocate : ways) {
    start_heap_measurement();
    for (int time = 0; time < 3; ++time) std::free(allocate());
    EXPECT_NEAR(static_cast<double>(stop_heap_measurement()), bytes + 4096, 4096)
        << "way " << &allocate - ways.data();
  }
}

TEST(Heap, VectorsAndBigNumbersAreCountedOnce) {
  start_heap_measurement();
  const std::vector<char> table(bytes);
  const mpz_class number = mpz_class(1) << 8 * bytes;
  EXPECT_NEAR(static_cast<double>(stop_heap_measurement()), 2 * bytes + 8192, 8192);
}

/// Returns the page faults of filling one table of 64 MiB, and then many of four pages each.
std::int64_t faults_of_a_solve() {
  rusage before{};
  rusage after{};
  getrusage(RUSAGE_SELF, &before);
  EXPECT_EQ(std::vector<char>(8 * bytes, 1).back(), 1);
  const std::vector<std::vector<char>> tables(4096, std::vector<char>(16 << 10, 1));
  getrusage(RUSAGE_SELF, &after);
  return after.ru_minflt - before.ru_minflt;
}

TEST(Heap, LaterSolvesReuseThePagesOfTheFirst) {
  keep_freed_memory();
  EXPECT_GT(faults_of_a_solve(), 30);
  for (int solve = 0; solve < 3; ++solve) EXPECT_LT(faults_of_a_solve(), 10);
}

}  // namespace
}  // namespace cyclebench
