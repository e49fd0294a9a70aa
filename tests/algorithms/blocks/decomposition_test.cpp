// Tree decompositions against their definition.
#include <gtest/gtest.h>

#include <cyclebench/blocks/tree_decomposition.hpp>
#include <cyclebench/solve.hpp>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/treewidth/decomposition.hpp"
#include "algorithms/frame/families.hpp"
#include "tests/support/validity.hpp"

namespace cyclebench {
namespace {

/// Returns the height. A node's bags are connected if just one of them has no parent that holds it.
std::size_t expect_valid(const TreeDecomposition& tree, const Digraph& graph) {
  std::set<std::pair<Node, Node>> uncovered;
  for (const Arc arc : graph.all_arcs()) uncovered.emplace(graph.tail[arc], graph.head[arc]);
  std::vector<int> tops(graph.nodes());
  std::vector<int> parents(tree.bags.size());
  std::vector<std::size_t> heights{};
  std::size_t largest = 0;
  for (const TreeDecomposition::Bag& bag : tree.bags) {
    largest = std::max(largest, bag.nodes.size());
    std::size_t height = 0;
    for (const Node u : bag.nodes) {
      ++tops[u];
      for (const Node v : bag.nodes) uncovered.erase({u, v});
    }
    for (const std::size_t child : bag.children) {
      height = std::max(height, heights.at(child) + 1);
      ++parents[child];
      for (const Node u : tree.bags[child].nodes)
        tops[u] -= static_cast<int>(std::count(bag.nodes.begin(), bag.nodes.end(), u));
    }
    heights.push_back(height);
  }
  ++parents.back();
  EXPECT_TRUE(uncovered.empty());
  EXPECT_EQ(tops, std::vector<int>(graph.nodes(), 1));
  EXPECT_EQ(parents, std::vector<int>(tree.bags.size(), 1));
  EXPECT_EQ(tree.width + 1, largest);
  return heights.back();
}

TEST(Decomposition, ThePublicFormsAreValid) {
  GraphBuilder scattered(9);
  scattered.add_arc(1, 2, 0);
  scattered.add_arc(5, 5, 0);
  std::vector<Graph> graphs{scattered.build(), GraphBuilder(1).build()};
  for (const char* family : {"program", "k-tree", "ring", "staircase"})
    graphs.push_back(generate(family, {{"n", "1024"}}));
  for (const Graph& stored : graphs) {
    const Digraph graph = stored.data().digraph();
    const TreeDecomposition plain = tree_decomposition(graph);
    const TreeDecomposition balanced = balanced_tree_decomposition(graph);
    expect_valid(plain, graph);
    EXPECT_LE(expect_valid(balanced, graph), 30U);
    EXPECT_LE(balanced.width, 3 * plain.width + 2);
  }
  const Graph empty;
  EXPECT_TRUE(tree_decomposition(empty.data().digraph()).bags.empty());
  EXPECT_TRUE(balanced_tree_decomposition(empty.data().digraph()).bags.empty());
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
