// Tree decompositions of a graph, whose directions and loops play no part.
#pragma once

#include <cstddef>
#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// The two ends of every arc share a bag, and the bags that hold a node are connected in the tree.
struct TreeDecomposition {
  struct Bag {
    std::vector<Node> nodes;
    std::vector<std::size_t> children;
  };

  /// Children come before their parent, so the last bag is the root. Empty for an empty graph.
  std::vector<Bag> bags;
  /// The size of the largest bag, less 1.
  Node width = 0;
};

/// By eliminating a node of least degree again and again, so the width t is an upper bound on the
/// treewidth. Throws Unsupported if it would pass 64.
TreeDecomposition tree_decomposition(const Digraph& graph);

/// The same made binary, with a width of at most 3t + 2 and a height of O(log n).
TreeDecomposition balanced_tree_decomposition(const Digraph& graph);

}  // namespace cyclebench
