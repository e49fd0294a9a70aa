// Solving without the split into components. The trials against brute force do so too.
#include <gtest/gtest.h>

#include "tests/support/counters.hpp"

namespace cyclebench {
namespace {

CycleAnswer unsplit(const char* name, const Graph& graph, const Options& options = {},
                    Statistics* statistics = nullptr) {
  return solve_optimum(graph, {find_plugin(Problem::mean, name), Problem::mean, options, false,
                               true, statistics, false});
}

TEST(WholeGraphs, GiveFigure5sAlgorithmsTheSameValue) {
  for (int seed = 1; seed <= 60; ++seed) {
    // One arc out of each node on average leaves many components, sources and dead ends.
    Random random(seed);
    GraphBuilder builder(60);
    for (int arc = 0; arc < 50 + seed; ++arc)
      builder.add_arc(random.below(60), random.below(60), Rational(random.between(-9, 9 * seed)));
    const Graph graph = builder.build();
    for (const char* name :
         {"treewidth-discover", "treewidth", "treewidth-bisect", "treewidth-stack",
          "treewidth-parametric", "karp", "dasdan-gupta", "hartmann-orlin", "madani", "burns",
          "lawler", "lawler-textbook", "auto"}) {
      const CycleAnswer answer = unsplit(name, graph);
      ASSERT_EQ(answer.value, minimum_mean(graph).value) << name << " " << seed;
      check_optimum(graph, Problem::mean, false, answer);
    }
  }
}

TEST(WholeGraphs, ReachThePluginInOnePiece) {
  const Graph graph = generate("islands", {{"n", "64"}, {"size", "4"}});
  Statistics statistics;
  unsplit("karp", graph, {}, &statistics);
  EXPECT_EQ(statistics.counters.at("work"), graph.nodes() * graph.arcs());
  EXPECT_LT(counters_of("karp", Problem::mean, graph).at("work"), 5 * graph.arcs());
}

TEST(WholeGraphs, AreRefusedWhereComponentsAreNeeded) {
  const Graph graph = generate("ring", {{"n", "8"}});
  EXPECT_THROW(unsplit("howard", graph), Unsupported);
  EXPECT_THROW(unsplit("karp", graph, {.per_node = true}), Unsupported);
}

}  // namespace
}  // namespace cyclebench
