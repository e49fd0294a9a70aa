// Ties go to the path with fewer arcs, and the sweep stops at the first negative closed walk. Until
// then every entry is a simple path, and so that walk is a simple cycle.
#include "algorithms/blocks/treewidth/traced_sweep.hpp"

#include <utility>
#include <vector>

#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/blocks/treewidth/sweep.hpp"

namespace cyclebench {
namespace {

/// Int must hold 4 n^2 times the greatest weight.
template <class Int>
Cycle traced_cycle(const Weighted<Int>& graph, const Context& context) {
  struct Entry {
    Int length;  // n + 1 times the path's weight, plus its number of arcs.
    Cell path;   // An arc, `zero` for the empty path, or above that a join.
  };
  const Sweep sweep = sweep_for(graph, Tables::discard, context);
  const Int per_unit = Int(graph.nodes()) + 1;
  std::vector<Entry> cells(sweep.cells,
                           {2 * per_unit * (graph.max_weight * per_unit + 1), sweep.zero});
  for (const Arc arc : graph.all_arcs()) cells[arc] = {graph.weight[arc] * per_unit + 1, arc};
  cells[sweep.zero].length = 0;
  std::vector<std::pair<Cell, Cell>> joins;
  for (const auto& [to, keep, left, right] : sweep.steps) {
    const Int through = cells[left].length + cells[right].length;
    if (through < cells[keep].length) {
      joins.emplace_back(cells[left].path, cells[right].path);
      cells[to] = {through, static_cast<Cell>(sweep.zero + joins.size())};
    } else {
      cells[to] = cells[keep];
    }
    if (cells[sweep.best].length < 0) break;
  }

  Cycle cycle;
  for (std::vector<Cell> pending{cells[sweep.best].path}; !pending.empty();) {
    const Cell path = pending.back();
    pending.pop_back();
    if (path < sweep.zero) cycle.push_back(path);
    if (path <= sweep.zero) continue;
    pending.push_back(joins[path - sweep.zero - 1].second);
    pending.push_back(joins[path - sweep.zero - 1].first);
  }
  return cycle;
}

}  // namespace

Cycle cycle_by_sweep(const AnyWeighted& graph, const Rational& value, const Context& context) {
  return at_ratio(graph, value,
                  [&](const auto& shifted) { return traced_cycle(shifted, context); });
}

}  // namespace cyclebench
