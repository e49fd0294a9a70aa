// Tree decompositions against their definition.
#include <gtest/gtest.h>

#include <cyclebench/solve.hpp>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/treewidth/decomposition.hpp"
#include "datasets/generator.hpp"
#include "tests/support/validity.hpp"

namespace cyclebench {
namespace {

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
