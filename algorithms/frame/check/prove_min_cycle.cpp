#include <algorithm>
#include <numeric>
#include <optional>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/heaps/frontier.hpp"
#include "algorithms/blocks/paths/level_cut.hpp"
#include "algorithms/frame/check/evidence.hpp"
#include "algorithms/frame/check/remaining.hpp"

namespace cyclebench {
namespace {

/// A search from each remaining node, cut off at the radius. The given centres go first,
/// then the busy nodes, because removing them breaks the most cycles. It gives up when the balls
/// hold more than `most` nodes together.
template <class Int>
std::optional<std::vector<Ball>> balls(const Weighted<Int>& graph, const Int& radius,
                                       const std::vector<Node>& first, std::size_t most) {
  Remaining remaining(graph);
  std::vector<Node> centres(graph.nodes());
  std::iota(centres.begin(), centres.end(), 0);
  std::stable_sort(centres.begin(), centres.end(),
                   [&](Node x, Node y) { return remaining.degree(x) > remaining.degree(y); });
  centres.insert(centres.begin(), first.begin(), first.end());

  std::vector<Ball> result;
  std::vector<Int> distance(graph.nodes(), radius);
  Frontier<Int> frontier(graph.nodes(), first.empty() ? 0 : CutGraph<Int>::sweeps);
  for (const Node centre : centres) {
    if (!remaining.has(centre)) continue;
    std::vector<Node> nodes{centre};
    distance[centre] = 0;
    const auto distance_of = [&](Node node) -> const Int& { return distance[node]; };
    frontier.search(centre, distance_of, [&](Node node) {
      for (const Arc arc : graph.out(node)) {
        const Node head = graph.head[arc];
        const Int further = distance[node] + graph.weight[arc];
        if (head == centre && further < radius) throw Refuted("the graph has a lighter cycle");
        if (further >= distance[head] || !remaining.has(head)) continue;
        if (distance[head] == radius) nodes.push_back(head);
        frontier.add(distance[head] = further, head);
      }
    });
    if (nodes.size() > most) return std::nullopt;
    most -= nodes.size();
    nodes.shrink_to_fit();
    std::vector<Int> distances;
    distances.reserve(nodes.size());
    for (const Node node : nodes) distances.push_back(std::exchange(distance[node], radius));
    result.push_back({std::move(nodes), {std::move(distances)}});
    remaining.remove(centre);
  }
  return result;
}

/// Where the balls turn out large, it starts again from a cut, and aims the potentials at that.
template <class Int>
std::vector<Ball> small_balls(const Weighted<Int>& graph, std::vector<Int>& potential,
                              const Int& radius) {
  const std::vector<Int> slack = slacks(graph, potential);
  const Weighted<Int> reduced{graph, slack, {}};
  auto found = balls(reduced, radius, {}, 16 * std::size_t{graph.nodes()});
  if (found) return std::move(*found);

  const CutGraph<Int> aimed(reduced, radius);
  for (const Node node : graph.all_nodes()) potential[node] -= aimed.ahead[node];
  found = balls(aimed.copy.view(), radius, aimed.cut, SIZE_MAX);
  for (Ball& ball : *found) {
    for (Node& node : ball.nodes) node = aimed.original[node];
  }
  return std::move(*found);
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
  with_width(std::max(of.nodes + of.weight, bit_length(radius)) + 3, [&]<class Int>(const Int&) {
    const auto converted = Converted<Int>::from(stored);
    const Weighted<Int>& view = converted.view();
    std::vector<Int> potential = potentials<Int>(
        view, [&](Arc arc) { return view.weight[arc]; }, "the graph has a negative cycle");
    if (radius != 0) certificate.balls = small_balls(view, potential, convert<Int>(radius));
    certificate.potential = {std::move(potential)};
  });
  return certificate;
}

}  // namespace cyclebench
