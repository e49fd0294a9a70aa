#pragma once

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// The greatest side whose square is at most `nodes`.
inline Node square_side(Node nodes) {
  return static_cast<Node>(Integer(sqrt(Integer(nodes))).get_ui());
}

/// The greatest side whose cube is at most `nodes`.
inline Node cube_side(Node nodes) {
  Integer side = nodes;
  mpz_root(side.get_mpz_t(), side.get_mpz_t(), 3);
  return static_cast<Node>(side.get_ui());
}

}  // namespace cyclebench
