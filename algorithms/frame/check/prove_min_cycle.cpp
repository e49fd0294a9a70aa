#include <algorithm>
#include <numeric>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/heaps/nearest_first.hpp"
#include "algorithms/frame/check/evidence.hpp"
#include "algorithms/frame/check/remaining.hpp"

namespace cyclebench {
namespace {

/// Dijkstra's search from each remaining node, cut off at the radius. Busy nodes go first, because
/// removing them breaks the most cycles.
template <class Int>
std::vector<Ball> balls(const Weighted<Int>& graph, const std::vector<Int>& potential,
                        const Int& radius) {
  Remaining remaining(graph);
  std::vector<Node> centres(graph.nodes());
  std::iota(centres.begin(), centres.end(), 0);
  std::stable_sort(centres.begin(), centres.end(),
                   [&](Node x, Node y) { return remaining.degree(x) > remaining.degree(y); });

  std::vector<Ball> result;
  std::vector<Int> distance(graph.nodes(), radius);
  NearestFirst<Int> queue;
  for (const Node centre : centres) {
    if (!remaining.has(centre)) continue;
    std::vector<Node> nodes;
    distance[centre] = 0;
    for (queue.emplace(0, centre); !queue.empty();) {
      const auto [reached, node] = queue.top();
      queue.pop();
      if (reached > distance[node]) continue;
      nodes.push_back(node);
      for (const Arc arc : graph.out(node)) {
        const Node head = graph.head[arc];
        const Int further = reached + graph.weight[arc] + potential[node] - potential[head];
        if (head == centre && further < radius) throw Refuted("the graph has a lighter cycle");
        if (!remaining.has(head) || further >= distance[head]) continue;
        distance[head] = further;
        queue.emplace(further, head);
      }
    }
    std::vector<Int> distances;
    distances.reserve(nodes.size());
    for (const Node node : nodes) distances.push_back(std::exchange(distance[node], radius));
    result.push_back({std::move(nodes), {std::move(distances)}});
    remaining.remove(centre);
  }
  return result;
}

}  // namespace

Certificate prove_min_cycle(const Graph& graph, const CycleAnswer& answer) {
  Certificate certificate;
  if (!answer.value || *answer.value < 0) return certificate;
  const GraphData& data = graph.data();
  certificate.scale = data.weight_scale;
  const Integer radius(*answer.value * data.weight_scale);
  const AnyWeighted stored = data.view(false);
  const Bits of = bits_of(stored);
  with_width(std::max(of.nodes + of.weight, bit_length(radius)) + 2, [&]<class Int>(const Int&) {
    const auto converted = Converted<Int>::from(stored);
    const Weighted<Int>& view = converted.view();
    std::vector<Int> potential = potentials<Int>(
        view, [&](Arc arc) { return view.weight[arc]; }, "the graph has a negative cycle");
    if (radius != 0) certificate.balls = balls(view, potential, convert<Int>(radius));
    certificate.potential = {std::move(potential)};
  });
  return certificate;
}

}  // namespace cyclebench
