// Small graphs with a question about them, drawn to hit the cases that solvers get wrong.
#pragma once

#include <cstdint>
#include <vector>

#include <cyclebench/solve.hpp>

namespace cyclebench {

struct TrialArc {
  Node tail;
  Node head;
  Rational weight;
  Rational transit = 1;
};

/// Each problem reads the parts of the question that concern it.
struct Trial {
  Node nodes = 0;
  std::vector<TrialArc> arcs{};
  bool maximum = false;
  bool per_node = false;
  double epsilon = 0.1;
  CycleFilter filter{};

  Graph graph() const;
};

/// Loops, parallel arcs, ties, dead ends, periodic and acyclic graphs, decimals, nearly equal
/// ratios, zero transits, and numbers of every size up to 140 bits.
Trial random_trial(std::uint64_t seed, Node max_nodes = 7);

}  // namespace cyclebench
