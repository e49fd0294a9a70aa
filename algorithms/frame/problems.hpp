// What stands between a Graph and a plug-in: integer widths, scales, components and witnesses.
#pragma once

#include <atomic>
#include <cstdint>

#include <cyclebench/plugin.hpp>

#include "algorithms/frame/context.hpp"

namespace cyclebench {

/// One use of one plug-in. Options::algorithm is not read.
struct Request {
  const Plugin& plugin;
  Problem problem;
  const Options& options;
  bool maximum = false;
  /// Whether to recover a cycle when the plug-in gives only the value.
  bool witness = true;
  Statistics* statistics = nullptr;
  /// Whether the frame may hand over one strongly connected component at a time.
  bool split = true;
};

/// Mean, ratio and min-cycle.
CycleAnswer solve_optimum(const Graph& graph, const Request& request);

/// The cycle that solve_optimum leaves out without Request::witness: one at least as good as the
/// value, or an empty one if there is none.
Cycle recover_cycle(const Graph& graph, const Rational& value, const Request& request);

Credits solve_credit(const Graph& graph, const Request& request);
bool decide_credit(const Graph& graph, Node node, const Rational& credit, const Request& request);

/// The set-up of the treewidth paper: with minimum mean a/b, the weights a - b w. The best cycles
/// then weigh 0 and all others less. A graph without cycles is returned as it is.
Graph shifted_by_mean(const Graph& graph);

/// Another thread may watch the count so far in `found`.
CycleCount enumerate_cycles(const Graph& graph, const CycleVisitor& visit,
                            const CycleFilter& filter, const Request& request,
                            std::atomic<std::uint64_t>* found = nullptr);

/// The request's plug-in, for use with this graph and request only. A peer converts the graph to
/// its library's type here, so that a caller can start its clock afterwards.
Plugin prepared(const Graph& graph, const Request& request);

}  // namespace cyclebench
