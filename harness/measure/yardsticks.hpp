// Plain work on a graph, to measure solvers against. Weights must fit 64 bits; else both give none.
#pragma once

#include <optional>

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// One pass that relaxes every arc in stored order, the least that any solver does.
std::optional<double> pass_seconds(const Graph& graph);

/// Dijkstra's algorithm on the weights' magnitudes, restarted until it has reached every node.
std::optional<double> dijkstra_seconds(const Graph& graph);

}  // namespace cyclebench
