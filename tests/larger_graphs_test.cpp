// Plug-ins on graphs too large for brute force: against certificates and one another.
#include <gtest/gtest.h>
#include <omp.h>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/treewidth/decomposition.hpp"
#include "algorithms/frame/check/check.hpp"
#include "datasets/generator.hpp"
#include "harness/conformance/conformance.hpp"
#include "tests/support/entries.hpp"
#include "tests/support/validity.hpp"

namespace cyclebench {
namespace {

using OnLargerGraphs = testing::TestWithParam<Entry>;

TEST_P(OnLargerGraphs, PassesTheChecker) {
  const auto [plugin, problem] = GetParam();
  const std::string& name = plugin->info.name;
  if (problem == Problem::negative_cycles) {
    EXPECT_EQ(run_conformance(*plugin, problem, 300, {}, 11).failure, "");
    return;
  }
  const bool tiny_only = name == "value-iteration" || name == "zwick-ring" || name == "bouyer";
  const Options options{.per_node = true, .threads = 2, .epsilon = 0.5};
  for (const char* family : {"program", "random", "torus", "streets", "k-tree", "ring"}) {
    for (const char* least : {"1", "-20"}) {
      if (name.starts_with("zwick") && least[0] == '-') continue;
      SCOPED_TRACE(std::string(family) + " " + least);
      const Graph graph = generate(family, {{"n", tiny_only ? "9" : "40"},
                                            {"min", least},
                                            {"max", "12"},
                                            {"transit", "3"},
                                            {"shuffle", "1"}});
      const Request request{*plugin, problem, options};
      if (problem == Problem::credit) {
        EXPECT_NO_THROW(check_credits(graph, solve_credit(graph, request)));
      } else if (plugin->info.exact) {
        EXPECT_NO_THROW(check_optimum(graph, problem, false, solve_optimum(graph, request)));
      } else {
        const CycleAnswer answer = solve_optimum(graph, request);
        EXPECT_GE(answer.value, check_approximation(graph, request, answer));
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(All, OnLargerGraphs, testing::ValuesIn(own_entries()), entry_name);

TEST(Parameters, SmallHittingSetsAndTheFallbackStayRight) {
  for (const char* h : {"0", "1", "2", "4"}) {
    const Options options{
        .parameters = {{"h", h[0] == '0' ? "1" : h}, {"c", "0.05"}, {"passes", h}}};
    for (const char* name : {"hitting-set-random", "hitting-set-greedy", "auto"}) {
      EXPECT_EQ(run_conformance(find_plugin(Problem::ratio, name), Problem::ratio, 1000, options, 9)
                    .failure,
                "");
    }
  }
}

TEST(Threads, GiveTheSameValuesPerNode) {
  const Graph graph = generate("islands", {{"n", "8192"}, {"size", "16"}});
  const CycleAnswer answer = minimum_mean(graph, {.per_node = true, .threads = 2});
  EXPECT_EQ(answer.per_node.values, minimum_mean(graph, {.per_node = true}).per_node.values);
  EXPECT_NO_THROW(check_optimum(graph, Problem::mean, false, answer));
}

TEST(Threads, ShareOutSmallComponentsForEveryPlugin) {
  const Graph graph = generate("islands", {{"n", "48"}, {"size", "4"}, {"min", "1"}, {"max", "9"}});
  const Options two{.per_node = true, .threads = 2};
  const Options one{.per_node = true};
  for (const Plugin* plugin : plugins_for(Problem::mean)) {
    EXPECT_EQ(solve_optimum(graph, {*plugin, Problem::mean, two}).per_node.values,
              solve_optimum(graph, {*plugin, Problem::mean, one}).per_node.values)
        << plugin->info.name;
  }
  Plugin refusing = find_plugin(Problem::mean, "karp");
  refusing.optimum = [](const AnyWeighted&, const Context&) -> Optimum {
    throw Unsupported(std::to_string(omp_get_num_threads()) + " threads");
  };
  try {
    solve_optimum(graph, {refusing, Problem::mean, two});
    FAIL() << "the refusal was lost";
  } catch (const Unsupported& error) {
    EXPECT_STREQ(error.what(), "2 threads");
  }
}

// These sizes reach the restart, the depth-first renumbering and the fallback.
TEST(Auto, PassesTheCheckerOnLargeAndHardGraphs) {
  for (const char* family : {"random", "planted", "torus", "ring", "staircase", "wide"}) {
    for (const char* shuffle : {"0", "1"}) {
      const Graph graph =
          generate(family, {{"n", "16384"}, {"transit", "3"}, {"shuffle", shuffle}});
      EXPECT_NO_THROW(check_optimum(graph, Problem::mean, false, minimum_mean(graph))) << family;
      EXPECT_NO_THROW(check_optimum(graph, Problem::ratio, true, maximum_ratio(graph))) << family;
    }
  }
}

TEST(Peers, HawickListsWhatBruteForceDoes) {
  const Conformance result = run_conformance(find_plugin(Problem::negative_cycles, "boost-hawick"),
                                             Problem::negative_cycles, 3000);
  EXPECT_EQ(result.failure, "");
  EXPECT_GT(result.right, 2000U);
}

TEST(Credit, IsTheLeastFixedPoint) {
  for (int seed = 0; seed < 1000; ++seed) {
    const Graph graph = generate(
        "random",
        {{"n", "6"}, {"degree", "2"}, {"min", "-4"}, {"max", "3"}, {"seed", std::to_string(seed)}});
    constexpr long hopeless = 100;
    std::vector<long> credit;
    for (std::vector<long> next(graph.nodes(), 0); next != credit;) {
      credit = std::exchange(next, std::vector<long>(graph.nodes(), hopeless));
      for (Arc arc = 0; arc < graph.arcs(); ++arc) {
        const long after = credit[graph.head(arc)];
        long& own = next[graph.tail(arc)];
        if (after != hopeless)
          own = std::min(own, std::max(0L, after - graph.weight(arc).get_num().get_si()));
      }
    }
    for (const Plugin* plugin : plugins_for(Problem::credit)) {
      const Credits credits = minimum_credit(graph, {plugin->info.name});
      for (Node node = 0; node < graph.nodes(); ++node)
        ASSERT_EQ(credits[node].value_or(hopeless), credit[node]) << plugin->info.name;
    }
  }
}

TEST(Decomposition, IsValidBalancedAndNarrow) {
  for (const char* family : {"program", "k-tree", "ring", "staircase"}) {
    const Graph graph = generate(family, {{"n", "4096"}});
    const Elimination elimination = eliminate_all(graph.data().digraph());
    Decomposition tree = balance(elimination);
    EXPECT_TRUE(is_valid(tree, graph.data().digraph())) << family;
    EXPECT_LE(tree.width, 3 * elimination.width + 2) << family;
    EXPECT_LE(tree.height, 2 * 12 * (elimination.width + 1)) << family;
    tree.nodes.front() = tree.nodes.back();
    EXPECT_FALSE(is_valid(tree, graph.data().digraph())) << family;
  }
  EXPECT_THROW(minimum_mean(generate("dense", {{"n", "80"}}), {"treewidth"}), Unsupported);
}

}  // namespace
}  // namespace cyclebench
