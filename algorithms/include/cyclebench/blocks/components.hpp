// Strongly connected components, by Tarjan's algorithm: O(n + m), without recursion.
#pragma once

#include <vector>

#include <cyclebench/view.hpp>

namespace cyclebench {

struct Condensation {
  std::vector<Node> component;  // Per node. No arc leads to a component with a higher number.
  Node count = 0;
};

Condensation strong_components(const Digraph& graph);

}  // namespace cyclebench
