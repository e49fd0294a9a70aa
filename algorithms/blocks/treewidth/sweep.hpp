// The bag sweep of Chatterjee, Ibsen-Jensen and Pavlogiannis (Algorithm 1), as a list of steps.
//
// Which entries of a bag's table of local distances are finite depends on the arcs alone, not on
// their weights. So the traversal is done once, and records only the additions and comparisons of
// finite entries. Every test of a search then replays them.
#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/blocks/treewidth/decomposition.hpp"

namespace cyclebench {

/// Cell i holds the weight of arc i; the special cells and the tables' entries follow.
using Cell = std::uint32_t;

struct Sweep {
  /// cell[to] = min(cell[keep], cell[left] + cell[right]). A step to `best` is a closed walk.
  struct Step {
    Cell to;
    Cell keep;
    Cell left;
    Cell right;
  };
  /// The local distance from a node, in its root bag, to another node of that bag.
  struct Exit {
    Node from;
    Node to;
    Cell cell;
  };

  Cell zero;
  Cell infinite;
  Cell best;
  Cell cells;
  std::vector<Step> steps{};
  std::vector<Exit> exits{};  // From the leaves up. Only if the tables are kept.
};

enum class Tables {
  discard,  // A table's cells are used again, so those of O(log n) tables are alive at once.
  keep,     // Every step but those to `best` writes a cell of its own.
};

/// Decomposes the graph, as the phase "decomposition", and records the sweep. If `without_apex` is
/// given, it is the graph without its last node, and that node is put into every bag.
Sweep sweep_for(const Digraph& graph, Tables tables, const Context& context,
                const Digraph* without_apex = nullptr);

}  // namespace cyclebench
