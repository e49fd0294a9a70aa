// The forms of Yamada and Kinoshita's All_NC, against their published numbers of subproblems.
#include <gtest/gtest.h>

#include "algorithms/frame/context.hpp"
#include "algorithms/frame/families.hpp"
#include "algorithms/frame/problems.hpp"
#include "algorithms/frame/registry.hpp"
#include "tests/support/listed.hpp"

namespace cyclebench {
namespace {

constexpr const char* plain = "yamada-kinoshita";
constexpr const char* strong = "yamada-kinoshita-strong";

Options form(const char* algorithm, int full_walks, int shortcut, int last_meeting = 0) {
  Options options{algorithm};
  options.parameters = {{"full_walks", std::to_string(full_walks)},
                        {"shortcut", std::to_string(shortcut)}};
  if (last_meeting != 0) options.parameters["last_meeting"] = "1";
  return options;
}

double subproblems(const Graph& graph, const Options& options) {
  Statistics statistics;
  const Plugin& plugin = find_plugin(Problem::negative_cycles, options.algorithm);
  enumerate_cycles(graph, {}, {},
                   {plugin, Problem::negative_cycles, options, false, true, &statistics});
  return statistics.counters.at("subproblems");
}

Graph complete(int n) { return generate("complete", {{"n", std::to_string(n)}, {"p", "1.4"}}); }

TEST(AllNC, FullWalksGiveTheCountsOfTable4) {
  EXPECT_NEAR(subproblems(complete(11), form(plain, 1, 0)), 54916, 549);
  EXPECT_NEAR(subproblems(complete(12), form(plain, 1, 0)), 438542, 4385);
  EXPECT_LT(subproblems(complete(11), {plain}), 54916 / 5);
  EXPECT_NEAR(subproblems(complete(12), form(strong, 1, 1, 1)), 158, 15);
}

TEST(AllNC, EveryFormListsWhatTarjanDoes) {
  for (int seed = 0; seed < 300; ++seed) {
    const Graph graph = generate("random", {{"n", std::to_string(2 + seed % 8)},
                                            {"degree", "3"},
                                            {"min", "-5"},
                                            {"max", "7"},
                                            {"seed", std::to_string(seed)}});
    const auto expected = listed(graph, {}, {"tarjan"});
    for (int bits = 0; bits < 8; ++bits) {
      ASSERT_EQ(listed(graph, {}, form(strong, bits % 2, bits / 2 % 2, bits / 4)), expected);
      ASSERT_EQ(listed(graph, {}, form(plain, bits % 2, bits / 2 % 2)), expected);
    }
  }
}

}  // namespace
}  // namespace cyclebench
