// The public form of the decompositions: plain lists, in place of the packed ones of the sweep.
#include <algorithm>

#include <cyclebench/blocks/tree_decomposition.hpp>

#include "algorithms/blocks/treewidth/decomposition.hpp"

namespace cyclebench {

TreeDecomposition tree_decomposition(const Digraph& graph) {
  const Elimination elimination = eliminate_all(graph);
  const std::size_t n = elimination.order.size();
  std::vector<std::size_t> position(n);
  for (std::size_t i = 0; i < n; ++i) position[elimination.order[i]] = i;

  TreeDecomposition tree{std::vector<TreeDecomposition::Bag>(n), elimination.width};
  for (std::size_t i = 0; i < n; ++i) {
    std::size_t parent = n - 1;  // The last bag also joins the parts of a disconnected graph.
    tree.bags[i].nodes.push_back(elimination.order[i]);
    for (const Node neighbour : elimination.neighbours_at(i)) {
      tree.bags[i].nodes.push_back(neighbour);
      parent = std::min(parent, position[neighbour]);
    }
    if (parent != i) tree.bags[parent].children.push_back(i);
  }
  return tree;
}

TreeDecomposition balanced_tree_decomposition(const Digraph& graph) {
  const Decomposition packed = balance(eliminate_all(graph));
  TreeDecomposition tree{{}, packed.width};
  std::vector<std::size_t> orphans;
  for (const Decomposition::Bag& bag : packed.bags) {
    const auto members = packed.members(bag);
    const auto children = orphans.end() - bag.children;
    tree.bags.push_back({{members.begin(), members.end()}, {children, orphans.end()}});
    orphans.erase(children, orphans.end());
    orphans.push_back(tree.bags.size() - 1);
  }
  return tree;
}

}  // namespace cyclebench
