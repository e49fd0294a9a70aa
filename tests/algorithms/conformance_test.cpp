// Every registered plug-in of ours, on every problem that it solves, against brute force.
#include <gtest/gtest.h>

#include "harness/conformance/conformance.hpp"
#include "tests/support/entries.hpp"

namespace cyclebench {
namespace {

using PluginConformance = testing::TestWithParam<Entry>;

TEST_P(PluginConformance, AgreesWithBruteForce) {
  constexpr unsigned trials = CYCLEBENCH_TRIALS;
  const Conformance result = run_conformance(*GetParam().plugin, GetParam().problem, trials);
  EXPECT_EQ(result.failure, "");
  EXPECT_GE(result.right, trials / 2) << "it refused " << result.refused << " graphs";
}

INSTANTIATE_TEST_SUITE_P(All, PluginConformance, testing::ValuesIn(own_entries()), entry_name);

TEST(Registry, TookEveryPlugin) {
  EXPECT_EQ(take_registration_errors(), std::vector<std::string>{});
}

}  // namespace
}  // namespace cyclebench
