// What the treewidth paper proves of its algorithms besides their answers.
#include <gtest/gtest.h>
#include <malloc.h>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/treewidth/min_cycle.hpp"
#include "algorithms/blocks/treewidth/stack_sweep.hpp"
#include "harness/conformance/conformance.hpp"
#include "tests/support/counters.hpp"

namespace cyclebench {
namespace {

const Options usual;
const Context context(usual);

Graph k_tree(int n, int least, int seed) {
  return generate("k-tree", {{"n", std::to_string(n)},
                             {"min", std::to_string(least)},
                             {"max", "20"},
                             {"seed", std::to_string(seed)}});
}

/// Tries every simple path from `node` back to `start` through nodes above it.
Int64 lightest_way_back(const Weighted<Int64>& graph, Node start, Node node, unsigned used) {
  Int64 least = 1 << 30;
  for (const Arc arc : graph.out(node)) {
    const Node next = graph.head[arc];
    if (next == start) least = std::min(least, graph.weight[arc]);
    if (next <= start || (used >> next & 1) != 0) continue;
    least = std::min(least,
                     graph.weight[arc] + lightest_way_back(graph, start, next, used | 1U << next));
  }
  return least;
}

TEST(MinCycle, KeepsBothPartsOfTheorem2) {
  int positive = 0;
  int overshot = 0;
  for (int seed = 1; seed <= 300; ++seed) {
    const Graph graph = k_tree(4 + seed % 8, -(seed % 15), seed);
    const auto view = std::get<0>(graph.data().view(false));
    Int64 lightest = 1 << 30;
    for (const Node start : view.all_nodes())
      lightest = std::min(lightest, lightest_way_back(view, start, start, 0));
    auto counters =
        counters_of("treewidth", Problem::min_cycle, graph, {.parameters = {{"whole_sweep", "1"}}});
    // The sweep as printed, and the recorded one that the searches use.
    for (const double c : {counters.at("c"), RatioTests(view, context).value(0).get_d()}) {
      const auto simple = static_cast<double>(lightest);
      EXPECT_LE(c, simple) << seed;
      EXPECT_GE(c,
                lightest >= 0 ? simple : simple * graph.arcs() * std::exp2(counters.at("height")))
          << seed;
      positive += c > 0 ? 1 : 0;
      overshot += c < simple ? 1 : 0;
    }
  }
  EXPECT_GT(std::min(positive, overshot), 50);
}

TEST(TreewidthStack, HoldsNoMoreThanItCounts) {
  const Graph graph = generate("long", {{"n", "64"}});
  const Graph large = generate("staircase", {{"n", "65536"}});
  for (const Graph& each : {graph, large}) {
    const auto view = std::get<0>(each.data().view(false));
    const BagsWithArcs input(view, context);
    const auto heap = [] { return mallinfo2().uordblks + mallinfo2().hblkhd; };
    const std::size_t before = heap();
    std::size_t most = before;
    StackUse use;
    StackSweep<Int64>(input, use)
        .min_cycle(
            [&](Arc arc) {
              if (arc % 997 == 0) most = std::max(most, heap());
              return view.weight[arc];
            },
            true);
    EXPECT_LE(most - before, 2 * use.bytes + 4096);
  }
  auto counters = counters_of("treewidth-stack", Problem::mean, large);
  EXPECT_LE(counters.at("stack_height"), 2 * 16);
  EXPECT_LE(counters.at("stack_bytes"), 8192);
}

TEST(TreewidthApprox, TakesAsManyStepsWhateverTheWeights) {
  for (const char* least : {"1", "-999"}) {
    std::vector<double> tests;
    const Graph graph = generate("program", {{"n", "500"}, {"min", least}, {"transit", "7"}});
    for (const int factor : {1, 1'000'003}) {
      tests.push_back(
          counters_of("treewidth-approx-ratio", Problem::ratio, reweighted(graph, factor, 0))
              .at("tests"));
    }
    EXPECT_EQ(tests[0], tests[1]);
    if (least[0] == '1') {
      EXPECT_EQ(tests[0], 1 + std::ceil(std::log2(graph.nodes() * 7 / 0.01)));
    }
  }
}

TEST(TreewidthApprox, TheAdaptiveStopKeepsTheBoundToo) {
  const Options options{.parameters = {{"adaptive", "1"}}};
  EXPECT_EQ(run_conformance(find_plugin(Problem::ratio, "treewidth-approx-ratio"), Problem::ratio,
                            2000, options)
                .failure,
            "");
}

TEST(TreewidthDiscover, StopsLongBeforeTheBisectionEnds) {
  double discovering = 0;
  double bisecting = 0;
  for (int seed = 1; seed <= 20; ++seed) {
    const Graph graph = generate("program", {{"n", "700"}, {"seed", std::to_string(seed)}});
    discovering += counters_of("treewidth-discover", Problem::mean, graph).at("tests");
    bisecting += counters_of("treewidth-bisect", Problem::mean, graph).at("tests");
  }
  EXPECT_LT(2 * discovering, bisecting);
}

// Loops of falling weight, in both orders: a search that only went from one negative cycle to the
// next would meet them one by one.
TEST(TreewidthDiscover, TakesLogarithmicallyManySweeps) {
  constexpr int n = 1024;
  for (const int direction : {1, -1}) {
    GraphBuilder builder(n);
    for (int node = 0; node < n; ++node) {
      builder.add_arc(node, (node + 1) % n, Rational(n));
      builder.add_arc(node, node, Rational(direction * node));
    }
    EXPECT_LE(counters_of("treewidth-discover", Problem::mean, builder.build()).at("tests"),
              2 * 13);
  }
}

}  // namespace
}  // namespace cyclebench
