// The ratio plug-ins under parameters that small graphs would not reach by themselves.
#include <gtest/gtest.h>

#include "harness/conformance/conformance.hpp"
#include "tests/support/counters.hpp"

namespace cyclebench {
namespace {

TEST(Parameters, SmallHittingSetsAndTheFallbackStayRight) {
  for (const char* h : {"0", "1", "2", "4"}) {
    const Options options{.parameters = {{"h", h[0] == '0' ? "1" : h},
                                         {"c", "0.05"},
                                         {"passes", h},
                                         {"bellman_ford", h[0] == '2' ? "1" : "0"}}};
    for (const char* name :
         {"hitting-set-random", "hitting-set-greedy", "hitting-set-parallel", "auto"}) {
      EXPECT_EQ(run_conformance(find_plugin(Problem::ratio, name), Problem::ratio, 1000, options, 9)
                    .failure,
                "");
    }
  }
}

TEST(Parameters, LawlersExactSearchIsRight) {
  const Options options{.parameters = {{"exact_search", "1"}}};
  const Plugin& lawler = find_plugin(Problem::ratio, "lawler");
  EXPECT_EQ(run_conformance(lawler, Problem::ratio, 1000, options).failure, "");
}

TEST(OrlinSedenoNoda, TakesAtMostAFewTimesNmStepsWhateverTheWeights) {
  for (const char* family : {"random", "ring", "torus", "band"}) {
    for (const char* bits : {"3", "30", "62"}) {
      const Graph graph = generate(family, {{"n", "144"}, {"bits", bits}});
      const double nm = static_cast<double>(graph.nodes()) * graph.arcs();
      const double work = counters_of("orlin-sedeno-noda", Problem::min_cycle, graph).at("work");
      EXPECT_GT(work, 3 * nm) << "the searches did not run";
      EXPECT_LE(work, 5 * nm);
    }
  }
}

TEST(OrlinSedenoNoda, IsTheTestOfTheorem18) {
  const Graph graph = generate("random", {{"n", "40"}, {"transit", "10"}});
  const double nm = static_cast<double>(graph.nodes()) * graph.arcs();
  for (const char* name : {"hitting-set-random", "hitting-set-greedy", "hitting-set-parallel"}) {
    const auto counters = counters_of(name, Problem::ratio, graph);
    const double per_run = counters.at("test_work") / (counters.at("tests") + 1);
    EXPECT_TRUE(3 * nm <= per_run && per_run <= 5 * nm) << per_run / nm;
    EXPECT_FALSE(counters_of(name, Problem::ratio, graph, {.parameters = {{"bellman_ford", "1"}}})
                     .contains("test_work"));
  }
}

}  // namespace
}  // namespace cyclebench
