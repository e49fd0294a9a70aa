// Chatterjee, Ibsen-Jensen and Pavlogiannis, Algorithm 1: one sweep up a tree decomposition, with
// each improvement remembered so that the cycle can be traced back.
//
// Ties go to the path with fewer arcs, and the sweep stops at the first negative closed walk. Until
// then every entry is a simple path, and so the walk that it returns is a simple cycle.
#include <vector>

#include "algorithms/blocks/treewidth/min_cycle.hpp"

namespace cyclebench {
namespace {

template <class Int>
Optimum treewidth(const Weighted<Int>& graph, const Context& context) {
  const Sweep sweep = sweep_for(graph, Tables::discard, context);
  struct Entry {
    Int weight;
    Cell path;  // An arc, sweep.zero for the empty path, or a join.
  };
  std::vector<Entry> cell(sweep.cells, {infinity<Int>, sweep.zero});
  for (const Arc arc : graph.all_arcs())
    cell[arc] = {graph.weight[arc] * (graph.nodes() + 1) + 1, arc};
  cell[sweep.zero].weight = 0;
  std::vector<std::pair<Cell, Cell>> joins;
  for (const auto& [to, keep, left, right] : sweep.steps) {
    const Int through = cell[left].weight + cell[right].weight;
    if (through < cell[keep].weight) {
      joins.emplace_back(cell[left].path, cell[right].path);
      cell[to] = {through, static_cast<Cell>(sweep.zero + joins.size())};
    } else {
      cell[to] = cell[keep];
    }
    if (cell[sweep.best].weight < 0) break;
  }

  Cycle cycle;
  for (std::vector<Cell> pending{cell[sweep.best].path}; !pending.empty();) {
    const Cell path = pending.back();
    pending.pop_back();
    if (path < sweep.zero) cycle.push_back(path);
    if (path <= sweep.zero) continue;
    pending.push_back(joins[path - sweep.zero - 1].second);
    pending.push_back(joins[path - sweep.zero - 1].first);
  }
  return {Fraction<Int>{graph.ratio_of(cycle).numerator, 1}, cycle};
}

const MinCyclePlugin plugin{
    {.name = "treewidth",
     .summary = "MinCycle: one sweep up a tree decomposition",
     .time = "O(n)",
     .space = "O(n)",
     .reference = treewidth_paper,
     .display_name = "Treewidth"},
    [](const auto& graph, const Context& context) { return treewidth(graph, context); }};

}  // namespace
}  // namespace cyclebench
