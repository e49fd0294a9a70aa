// The grid families of the 9th DIMACS challenge, and one with k nodes of credit 0.
#include <algorithm>

#include <cyclebench/generator.hpp>

#include "datasets/generators/sides.hpp"

namespace cyclebench {
namespace {

/// Neighbours are linked both ways.
void grid(Draft& draft, Node columns, Node rows) {
  const auto link = [&](Node u, Node v) {
    draft.add_arc(u, v);
    draft.add_arc(v, u);
  };
  draft.ensure_nodes(columns * rows);
  for (Node node = 0; node < columns * rows; ++node) {
    if (node % rows + 1 < rows) link(node, node + 1);
    if (node + rows < columns * rows) link(node, node + rows);
  }
}

void long_grid(Draft& draft) { grid(draft, draft.size(16) / 16, 16); }
void square_grid(Draft& draft) {
  grid(draft, square_side(draft.size()), square_side(draft.size()));
}

/// Every arc loses energy but the loops, so exactly the k nodes with a loop have credit 0.
void sources(Draft& draft) {
  const Node n = draft.size();
  const std::vector<Node> ring = draft.random.permutation(n);
  const auto add_losing = [&](Node tail, Node head) {
    draft.add_arc(tail, head, -std::max<Int64>(magnitude(draft.weight()), 1));
  };
  for (Node i = 0; i < n; ++i) {
    add_losing(ring[i], ring[(i + 1) % n]);
    for (int extra = 0; extra < 3; ++extra) add_losing(ring[i], draft.random.below(n));
  }
  for (Int64 i = draft.integer("k", 0, n); i-- > 0;) draft.add_arc(ring[i], ring[i], 0);
}

const Family long_family{
    "long", "A grid 16 nodes high, with arcs both ways", {{"n", "1024"}}, long_grid};
const Family square_family{
    "square", "A square grid with arcs both ways", {{"n", "1024"}}, square_grid};
const Family sources_family{"sources",
                            "Random arcs that lose energy, and k nodes with a loop of weight 0",
                            {{"n", "1024"}, {"k", "1"}},
                            sources};

}  // namespace
}  // namespace cyclebench
