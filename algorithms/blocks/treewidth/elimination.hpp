// A tree decomposition from an elimination order: take out a node of least degree, join its
// neighbours to one another, and repeat. Directions and loops play no part.
#pragma once

#include <span>
#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

/// Node v's bag holds v and its neighbours at the time of its elimination. Its parent is the bag of
/// the neighbour that is eliminated first.
struct Elimination {
  std::vector<Node> order;
  std::vector<std::size_t> first{0};  // Per position in the order, into `neighbours`.
  std::vector<Node> neighbours;
  /// An upper bound on the treewidth. If the order is incomplete, the other nodes count as one bag.
  Node width = 0;

  std::span<const Node> neighbours_at(std::size_t position) const {
    return {neighbours.data() + first[position], neighbours.data() + first[position + 1]};
  }
};

inline constexpr Node max_width = 64;

/// Stops early when the least degree passes max_width, or new edges far outnumber the graph's.
Elimination eliminate(const Digraph& graph);

/// As eliminate, but throws Unsupported, with the width, if the order is incomplete.
Elimination eliminate_all(const Digraph& graph);

/// Adds a new node, with the next number, to every bag and to a new root bag.
Elimination with_apex(const Elimination& elimination);

}  // namespace cyclebench
