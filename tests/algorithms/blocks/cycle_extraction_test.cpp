// Algorithm 2 of the approximation paper, and the witnesses of its Remark 15.
#include <gtest/gtest.h>

#include "algorithms/blocks/minplus/cycle_extraction.hpp"
#include "harness/conformance/conformance.hpp"
#include "tests/support/counters.hpp"

namespace cyclebench {
namespace {

const Options with_witnesses{.parameters = {{"witnesses", "1"}}};

TEST(Witnesses, KeepTheBoundOfTheApproximation) {
  const Conformance result = run_conformance(find_plugin(Problem::mean, "zwick"), Problem::mean,
                                             CYCLEBENCH_TRIALS, with_witnesses, 10);
  EXPECT_EQ(result.failure, "");
  EXPECT_GT(result.right, CYCLEBENCH_TRIALS / 4);
}

TEST(Witnesses, FindAMidpointInOneStep) {
  for (const char* family : {"dense", "band"}) {
    const Graph graph = generate(family, {{"n", "31"}, {"bits", "20"}});
    const auto plain = counters_of("zwick", Problem::mean, graph);
    const auto known = counters_of("zwick", Problem::mean, graph, with_witnesses);
    EXPECT_EQ(plain.at("midpoints_tried"), 31 * plain.at("midpoints"));
    EXPECT_EQ(known.at("midpoints_tried"), known.at("midpoints"));
    EXPECT_EQ(known.at("products"), plain.at("products"));
  }
}

// The walk 0 1 2 1 0 2 0 falls into three cycles of two segments, each of mean 5. The best cycle
// takes one segment of each.
TEST(LeastMeanCycle, IsSoughtInTheWholeGraphOfTheSegments) {
  Matrix<Int64> F(3);
  F[0][1] = F[1][2] = F[2][0] = 1;
  F[1][0] = F[2][1] = F[0][2] = 9;
  EXPECT_EQ(least_mean_cycle({{0, 1}, {0, 2}, {1, 0}, {1, 2}, {2, 0}, {2, 1}}, F),
            Segments({{0, 1}, {1, 2}, {2, 0}}));
}

}  // namespace
}  // namespace cyclebench
