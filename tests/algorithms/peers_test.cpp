// The adapters for other libraries.
#include <gtest/gtest.h>

#include "algorithms/frame/registry.hpp"
#include "harness/conformance/conformance.hpp"

namespace cyclebench {
namespace {

TEST(Peers, HawickListsWhatBruteForceDoes) {
  const Conformance result = run_conformance(find_plugin(Problem::negative_cycles, "boost-hawick"),
                                             Problem::negative_cycles, 3000);
  EXPECT_EQ(result.failure, "");
  EXPECT_GT(result.right, 2000U);
}

}  // namespace
}  // namespace cyclebench
