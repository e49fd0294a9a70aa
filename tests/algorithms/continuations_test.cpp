// The memory of `auto` for negative cycles, which small graphs would never switch on by themselves.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "algorithms/frame/families.hpp"
#include "algorithms/frame/problems.hpp"
#include "algorithms/frame/registry.hpp"
#include "harness/conformance/conformance.hpp"
#include "tests/support/listed.hpp"

namespace cyclebench {
namespace {

Options memory_after(const char* steps) { return {.parameters = {{"plain_steps", steps}}}; }

TEST(Continuations, AgreeWithBruteForce) {
  const Plugin& plugin = find_plugin(Problem::negative_cycles, "auto");
  for (const char* steps : {"0", "3"}) {
    EXPECT_EQ(run_conformance(plugin, plugin.problem, 2000, memory_after(steps), 9).failure, "");
  }
}

TEST(Continuations, AgreeWithTarjanWhereWeightsTie) {
  std::size_t cycles = 0;
  for (int seed = 0; seed < 40; ++seed) {
    const Graph graph = generate(
        "random", {{"n", "15"}, {"min", "-1"}, {"max", "2"}, {"seed", std::to_string(seed)}});
    for (const CycleFilter& filter :
         {CycleFilter{}, {.max_length = 9}, {.through = 3}, {.below = -2}}) {
      const std::vector<Cycle> expected = listed(graph, filter, {"tarjan"});
      ASSERT_EQ(listed(graph, filter, memory_after("0")), expected) << seed;
      Options cramped = memory_after("0");
      cramped.parameters["diagram_bytes"] = "1000";
      ASSERT_EQ(listed(graph, filter, cramped), expected) << seed;
      cycles += expected.size();
    }
  }
  EXPECT_GT(cycles, 10000U);
}

TEST(Continuations, AgreeWithThePaperAtEveryMaskWidth) {
  for (const char* columns : {"12", "24", "40"}) {
    const Graph graph = generate("lattice", {{"n", columns}, {"shuffle", "1"}});
    EXPECT_EQ(listed(graph, {}, memory_after("0")), listed(graph, {}, {"yamada-kinoshita"}));
  }
}

TEST(Continuations, SaveStepsAndStopAtALimit) {
  const Graph graph = generate("chord", {{"n", "60"}});
  const auto steps = [&](const Options& options) {
    Statistics statistics;
    const Plugin& plugin = find_plugin(Problem::negative_cycles, "auto");
    enumerate_cycles(graph, {}, {}, {plugin, plugin.problem, options, false, true, &statistics});
    return statistics.counters["steps"];
  };
  EXPECT_LT(10 * steps({}), steps(memory_after("1e18")));
  EXPECT_EQ(listed(graph, {.limit = 30000}, {}).size(), 30000U);
}

}  // namespace
}  // namespace cyclebench
