// The features that make each rival the method that it is named after.
#include <gtest/gtest.h>

#include <cmath>

#include "harness/conformance/conformance.hpp"
#include "tests/support/counters.hpp"

namespace cyclebench {
namespace {

TEST(Goldberg, RefinesInAtMostTwiceRootNRounds) {
  double most = 0;
  for (const char* family : {"random", "ring", "torus", "hidden-layers", "staircase"}) {
    const Graph graph = generate(family, {{"n", "256"}});
    auto exact = counters_of("goldberg", Problem::mean, graph);
    auto approximate = counters_of("mccormick", Problem::mean, graph);
    most = std::max({most, exact.at("most_rounds"), approximate.at("most_rounds")});
    EXPECT_LT(4 * approximate.at("refinements"), exact.at("refinements"));
  }
  EXPECT_LE(most, 2 * 16);
  EXPECT_GT(most, 4);
}

TEST(Cole, NeedsFewerTestsThanMegiddoWhereEachRoundHasNewRoots) {
  const Graph graph = generate("ruler", {{"n", "32"}});
  auto cole = counters_of("cole", Problem::ratio, graph);
  auto megiddo = counters_of("megiddo", Problem::ratio, graph);
  EXPECT_LT(1.5 * cole.at("tests"), megiddo.at("tests"));
  EXPECT_EQ(cole.at("work"), megiddo.at("work"));
}

TEST(Megiddo, FitsInQuadraticMemory) {
  const Graph graph = generate("random", {{"n", "64"}, {"transit", "9"}});
  for (const char* name : {"megiddo", "cole"}) {
    auto whole = counters_of(name, Problem::ratio, graph);
    auto in_slabs = counters_of(name, Problem::ratio, graph, {.memory_limit = 100 * 64 * 64});
    EXPECT_EQ(in_slabs.at("depth"), whole.at("depth"));
    EXPECT_LE(in_slabs.at("tests"), 2 * whole.at("tests"));
  }
}

#ifdef CYCLEBENCH_HAS_FLINT
TEST(Sankowski, DrawsAgainWhenTermsCancel) {
  double redraws = 0;
  for (int seed = 1; seed <= 20; ++seed) {
    const std::string text = std::to_string(seed);
    const Graph graph =
        generate("random", {{"n", "6"}, {"min", "-9"}, {"max", "9"}, {"seed", text}});
    redraws += counters_of("sankowski", Problem::mean, graph,
                           {.parameters = {{"random_bits", "1"}, {"seed", text}}})
                   .at("redraws");
    EXPECT_EQ(counters_of("sankowski", Problem::mean, graph).at("redraws"), 0);
  }
  EXPECT_GT(redraws, 5);
}
#endif

TEST(ButkovicCuninghameGreen, SolvesCompleteGraphsWithTwoWeights) {
  double longest = 0;
  for (int seed = 1; seed <= 200; ++seed) {
    const Graph graph = generate("bivalent", {{"n", std::to_string(2 + seed % 20)},
                                              {"light", std::to_string(seed % 101)},
                                              {"seed", std::to_string(seed)}});
    longest = std::max(
        longest, counters_of("butkovic-cuninghame-green", Problem::mean, graph)["light_path"]);
    counters_of("butkovic-cuninghame-green", Problem::mean, graph, {}, true);
  }
  EXPECT_GT(longest, 10);
}

TEST(SpecialMethods, RefuseOtherGraphs) {
  for (const char* name : {"butkovic-cuninghame-green", "sankowski", "zwick-strassen"}) {
    for (const char* family : {"random", "dense"}) {
      EXPECT_THROW(counters_of(name, Problem::mean, generate(family, {{"n", "200"}})), Unsupported);
    }
  }
}

TEST(Zwick, KeepsTwoMatricesForTheValueAlone) {
  const Graph graph = generate("dense", {{"n", "64"}});
  Options options{.epsilon = 0.5};
  options.memory_limit = 8 * 64 * 64 * 6;
  EXPECT_THROW(counters_of("zwick", Problem::mean, graph, options), Unsupported);
  options.parameters["value_only"] = "1";
  EXPECT_EQ(counters_of("zwick", Problem::mean, graph, options).at("matrices"), 2);
}

}  // namespace
}  // namespace cyclebench
