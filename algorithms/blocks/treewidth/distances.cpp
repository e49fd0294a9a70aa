#include "algorithms/blocks/treewidth/distances.hpp"

#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/blocks/treewidth/traced_sweep.hpp"

namespace cyclebench {
namespace {

/// An arc and a shortest path back make a cycle, and the lightest cycle is one of these.
template <class Int>
Cycle lightest_by_queries(const Weighted<Int>& graph, const Context& context) {
  const BagDistances<Int> bags(graph, context);
  if (bags.has_negative_cycle) return cycle_by_sweep(graph, 0, context);
  Distances<Int> distances(graph, bags, context);
  PathEntry<Int> best;
  for (const Arc arc : graph.all_arcs()) {
    best.offer(PathEntry<Int>::of_arc(graph, arc),
               distances.shortest(graph.head[arc], graph.tail[arc]));
  }
  context.count("queries", graph.arcs());
  context.count("visited", distances.visited);
  context.count("table_entries", static_cast<double>(distances.entries()));
  Cycle cycle = distances.path(graph.head[best.first], graph.tail[best.first]);
  cycle.push_back(best.first);
  return cycle;
}

}  // namespace

Cycle cycle_by_distances(const AnyWeighted& graph, const Rational& value, const Context& context) {
  return at_ratio(graph, value,
                  [&](const auto& shifted) { return lightest_by_queries(shifted, context); });
}

}  // namespace cyclebench
