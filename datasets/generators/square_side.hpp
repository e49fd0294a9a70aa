#pragma once

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// The greatest side whose square is at most `nodes`.
inline Node square_side(Node nodes) {
  return static_cast<Node>(Integer(sqrt(Integer(nodes))).get_ui());
}

}  // namespace cyclebench
