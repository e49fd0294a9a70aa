// Graphs with a question about them, drawn to hit the cases that solvers get wrong.
#pragma once

#include <cstdint>
#include <optional>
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
  decltype(Options::parameters) parameters{};
  /// Do not split the graph, if the plug-in leaves that open and no values per node are asked for.
  bool whole = false;

  static Trial on(const Graph& graph);
  Graph graph() const;
};

/// Loops, parallel arcs, ties, dead ends, periodic and acyclic graphs, decimals, nearly equal
/// ratios, zero transits, and numbers of every size up to 140 bits.
Trial random_trial(std::uint64_t seed, Node max_nodes = 7);

/// Consecutive seeds go through all shapes. With `few_cycles`, only those whose cycles can be
/// listed.
Trial large_trial(std::uint64_t seed, Node nodes, bool few_cycles);
inline constexpr Node large_shapes = 8;

/// Bounds on the weights that a plug-in sees, which for a maximum are the negated ones.
struct WeightRange {
  std::optional<Integer> least;
  std::optional<Integer> greatest;
};

/// If there is a bound: with whole numbers, the weights folded into the range, and no transit above
/// its greatest magnitude.
Trial confined(Trial trial, const WeightRange& range);
bool is_confined(const Trial& trial, const WeightRange& range);

}  // namespace cyclebench
