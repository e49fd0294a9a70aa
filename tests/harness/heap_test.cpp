#include "harness/system/heap.hpp"

#include <gtest/gtest.h>
#include <sys/resource.h>

#include <cstdint>
#include <vector>

namespace cyclebench {
namespace {

using Table = std::vector<char>;

std::int64_t page_faults() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_minflt;
}

/// Fills tables of four pages each, much as Dasdan and Gupta's method does.
std::int64_t faults_of_a_solve(std::size_t count) {
  const std::int64_t before = page_faults();
  const std::vector<Table> tables(count, Table(16 << 10, 1));
  return page_faults() - before;
}

TEST(Heap, RepetitionsReuseTheirPagesAfterManyExperiments) {
  fix_heap_thresholds();
  Table graph(20 << 20);
  const Table rows(1 << 20);
  graph = Table();  // A hole below the rows.
  for (int experiment = 0; experiment < 12; ++experiment) fill_heap_holes();

  keep_freed_memory();
  EXPECT_GT(faults_of_a_solve(4096), 0);
  for (int repetition = 0; repetition < 5; ++repetition) EXPECT_LT(faults_of_a_solve(4096), 600);
}

TEST(Heap, SmallSolvesReuseTheirPagesAmongTheHolesOfFreedRows) {
  fix_heap_thresholds();
  std::vector<Table> rows(1000, Table(40 << 10));
  for (std::size_t i = 0; i < rows.size(); i += 2) rows[i] = Table();
  fill_heap_holes();

  keep_freed_memory();
  EXPECT_GT(faults_of_a_solve(16), 0);
  for (int repetition = 0; repetition < 5; ++repetition) EXPECT_LT(faults_of_a_solve(16), 4);
}

}  // namespace
}  // namespace cyclebench
