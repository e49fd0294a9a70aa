// Find the least mean lambda. If it is not positive, its cycle is an answer. Otherwise there are
// potentials under which every arc weighs at least lambda, and the lightest cycle weighs at most
// n lambda. So Dijkstra's search from a node needs only n buckets of the width lambda, and any node
// in the lowest bucket is final: no arc leads from there into the same bucket. That is O(m) for
// each node, without a heap.
#include "algorithms/blocks/lightest/bucket_cycle.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "algorithms/blocks/ratios/karp_cycle.hpp"
#include "algorithms/blocks/ratios/witness.hpp"

namespace cyclebench {
namespace {

template <class Int>
Cycle lightest_by_buckets(const Weighted<Int>& graph, double& work) {
  const KarpCycle<Int> karp(graph);
  work += 3.0 * graph.nodes() * graph.arcs();
  Cycle best = karp.cycle();
  const Int& width = karp.mean.numerator;
  if (width <= 0) return best;

  Int least = width * static_cast<Node>(best.size());
  std::vector<std::vector<Node>> buckets(best.size());  // A node stays in those that it has left.
  std::vector<Int> distance(graph.nodes());
  std::vector<Arc> parent(graph.nodes());
  std::vector<Node> reached_from(graph.nodes(), no_node);
  std::vector<Node> scanned_from(graph.nodes(), no_node);
  std::uint64_t steps = 0;
  // A cycle is found from its least node, so a search passes over the earlier starts.
  for (const Node start : graph.all_nodes()) {
    distance[start] = 0;
    buckets[0].push_back(start);
    for (std::size_t lowest = 0, last = 0; lowest <= last; buckets[lowest++].clear(), ++steps) {
      for (const Node node : buckets[lowest]) {
        if (std::exchange(scanned_from[node], start) == start) continue;
        steps += graph.out(node).size();
        for (const Arc arc : graph.out(node)) {
          const Node head = graph.head[arc];
          const Int through = distance[node] + karp.reduced(arc);
          if (head < start || through >= least) continue;
          if (head == start) {
            least = through;
            best.assign(1, arc);
            while (graph.tail[best.back()] != start)
              best.push_back(parent[graph.tail[best.back()]]);
            std::reverse(best.begin(), best.end());
          } else if (std::exchange(reached_from[head], start) != start ||
                     through < distance[head]) {
            distance[head] = through;
            parent[head] = arc;
            const auto bucket = static_cast<std::size_t>(convert<Int64>(Int(through / width)));
            buckets[bucket].push_back(head);
            last = std::max(last, bucket);
          }
        }
      }
    }
  }
  work += static_cast<double>(steps);
  return best;
}

}  // namespace

Cycle cycle_by_buckets(const AnyWeighted& graph, const Rational& value, double& work) {
  return at_ratio(graph, value,
                  [&](const auto& shifted) { return lightest_by_buckets(shifted, work); });
}

}  // namespace cyclebench
