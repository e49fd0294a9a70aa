#include "harness/measure/yardsticks.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/heaps/nearest_first.hpp"
#include "harness/measure/timing.hpp"

namespace cyclebench {
namespace {

void relax_all(const Weighted<Int64>& graph, std::vector<Int64>& label) {
  Int64 least = 0;
  for (const Arc arc : graph.all_arcs()) {
    least = std::min(least, label[graph.head[arc]] + graph.weight[arc] - label[graph.tail[arc]]);
  }
  asm volatile("" : : "r"(least));  // Keeps the compiler from dropping the loop.
}

void dijkstra(const Weighted<Int64>& graph, std::vector<Int64>& distance) {
  std::fill(distance.begin(), distance.end(), infinity<Int64>);
  NearestFirst<Int64> queue;
  for (const Node source : graph.all_nodes()) {
    if (distance[source] != infinity<Int64>) continue;
    for (queue.emplace(distance[source] = 0, source); !queue.empty();) {
      const auto [reached, node] = queue.top();
      queue.pop();
      if (reached != distance[node]) continue;
      distance[node] = -1;  // Settled.
      for (const Arc arc : graph.out(node)) {
        const Int64 further = reached + magnitude(graph.weight[arc]);
        if (further < distance[graph.head[arc]]) {
          queue.emplace(distance[graph.head[arc]] = further, graph.head[arc]);
        }
      }
    }
  }
}

std::optional<double> seconds_of(void (*work)(const Weighted<Int64>&, std::vector<Int64>&),
                                 const Graph& graph) {
  const AnyWeighted stored = graph.data().view(false);
  const auto* view = std::get_if<Weighted<Int64>>(&stored);
  if (view == nullptr || bits_of(stored).nodes + bits_of(stored).weight > safe_bits<Int64>) {
    return std::nullopt;
  }
  std::vector<Int64> labels(graph.nodes());
  return time_repeatedly([&] { work(*view, labels); }, 0.001).seconds;
}

}  // namespace

std::optional<double> pass_seconds(const Graph& graph) { return seconds_of(relax_all, graph); }
std::optional<double> dijkstra_seconds(const Graph& graph) { return seconds_of(dijkstra, graph); }

}  // namespace cyclebench
