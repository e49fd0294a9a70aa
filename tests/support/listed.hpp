#pragma once

#include <algorithm>
#include <vector>

#include <cyclebench/solve.hpp>

namespace cyclebench {

/// The negative cycles, in a form that does not depend on the algorithm.
inline std::vector<Cycle> listed(const Graph& graph, const CycleFilter& filter,
                                 const Options& options) {
  std::vector<Cycle> cycles;
  const auto keep = [&](std::span<const Arc> arcs) {
    Cycle& cycle = cycles.emplace_back(arcs.begin(), arcs.end());
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
    return true;
  };
  negative_cycles(graph, keep, filter, options);
  std::sort(cycles.begin(), cycles.end());
  return cycles;
}

}  // namespace cyclebench
