// Square and cubic grids of at most n nodes.
#include <cyclebench/generator.hpp>

#include "datasets/generators/sides.hpp"

namespace cyclebench {
namespace {

void torus(Draft& draft) {
  const Node side = square_side(draft.size());
  for (Node row = 0; row < side; ++row) {
    for (Node column = 0; column < side; ++column) {
      draft.add_arc(row * side + column, row * side + (column + 1) % side);
      draft.add_arc(row * side + column, (row + 1) % side * side + column);
    }
  }
}

void cube(Draft& draft) {
  const Node side = cube_side(draft.size());
  for (Node node = 0; node < side * side * side; ++node) {
    for (const Node step : {Node{1}, side, side * side}) {
      const bool wraps = node / step % side == side - 1;
      draft.add_arc(node, wraps ? node - (side - 1) * step : node + step);
    }
  }
}

void streets(Draft& draft) {
  const Node side = square_side(draft.size());
  const Int64 keep = draft.integer("keep", 0, 100);
  draft.ensure_nodes(side * side);
  const auto link = [&](Node u, Node v) {
    if (!draft.random.percent(keep)) return;
    draft.add_arc(u, v);
    draft.add_arc(v, u);
  };
  for (Node node = 0; node < side * side; ++node) {
    if (node % side + 1 < side) link(node, node + 1);
    if (node / side + 1 < side) link(node, node + side);
  }
}

const Family torus_family{
    "torus", "A square torus with arcs to the right and downward", {{"n", "1024"}}, torus};
const Family cube_family{
    "cube", "A cubic torus with an arc along each axis", {{"n", "1000"}}, cube};
const Family streets_family{"streets",
                            "A square grid that keeps `keep` percent of its links, each both ways",
                            {{"n", "1024"}, {"keep", "70"}},
                            streets};

}  // namespace
}  // namespace cyclebench
