// Algorithm 2 of Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin: from the approximate
// powers of the weight matrix to a cycle of nearly the least mean.
//
// Cut the best walk of t arcs into segments, and take a cycle of least mean among those. Then halve
// that cycle's segments and take the best cycle again, until the segments are arcs.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <cyclebench/blocks/min_plus.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/ratios/karp_cycle.hpp"
#include "algorithms/blocks/ratios/witness.hpp"

namespace cyclebench {

template <class Int>
struct Powers {
  std::vector<Matrix<Int>> F;  // F[s] approximates D^(2^s).
  /// Empty, or for each s the midpoints of the entries of F[s + 1].
  std::vector<std::vector<Node>> witnesses;
};

/// Walks of one length, each by its two ends.
using Segments = std::vector<std::pair<Node, Node>>;

/// Lines 7 to 10 and 19 to 22: the halves, whose weights are in F[s], in order and each once. The
/// nodes that are tried as a midpoint are added to `tried`.
template <class Int>
Segments halves_of(const Segments& segments, const Powers<Int>& powers, std::size_t s,
                   double& tried) {
  const Matrix<Int>& F = powers.F[s];
  const bool is_known = !powers.witnesses.empty();
  Segments halves;
  for (const auto& [u, v] : segments) {
    Node z = is_known ? powers.witnesses[s][u * F.n + v] : 0;
    for (Node other = 1; !is_known && other < F.n; ++other) {
      if (F[u][other] + F[other][v] < F[u][z] + F[z][v]) z = other;
    }
    tried += is_known ? 1 : static_cast<double>(F.n);
    halves.insert(halves.end(), {{u, z}, {z, v}});
  }
  std::sort(halves.begin(), halves.end());
  halves.erase(std::unique(halves.begin(), halves.end()), halves.end());
  return halves;
}

/// Lines 15 and 24: Karp's algorithm on the graph of the segments, which are in order.
template <class Int>
Segments least_mean_cycle(const Segments& segments, const Matrix<Int>& F) {
  std::vector<Node> tails;  // No other node is on a cycle.
  for (const auto& segment : segments) {
    if (tails.empty() || tails.back() != segment.first) tails.push_back(segment.first);
  }
  OwnedGraph<Int> graph;
  auto segment = segments.begin();
  for (const Node u : tails) {
    for (; segment != segments.end() && segment->first == u; ++segment) {
      const auto head = std::ranges::lower_bound(tails, segment->second);
      if (head != tails.end() && *head == segment->second)
        graph.add_arc(static_cast<Node>(head - tails.begin()), F[u][*head]);
    }
    graph.close_node();
  }
  Segments cycle;
  for (const Arc arc :
       at_ratio(graph.view(), 0, [](const auto& wide) { return KarpCycle(wide).cycle(); }))
    cycle.emplace_back(tails[graph.tail[arc]], tails[graph.head[arc]]);
  return cycle;
}

/// The first cycle is sought among 2^log_segments segments.
template <class Int>
Cycle extract_cycle(const Weighted<Int64>& graph, const Powers<Int>& powers, int log_segments,
                    const Context& context) {
  const std::vector<Int>& last = powers.F.back().entries;
  const std::size_t least = std::min_element(last.begin(), last.end()) - last.begin();
  Segments segments{
      {static_cast<Node>(least / graph.nodes()), static_cast<Node>(least % graph.nodes())}};
  double midpoints = 0;
  double tried = 0;
  for (std::size_t s = powers.F.size() - 1; s-- > 0;) {
    midpoints += static_cast<double>(segments.size());
    segments = halves_of(segments, powers, s, tried);
    if (--log_segments <= 0 || s == 0) segments = least_mean_cycle(segments, powers.F[s]);
  }
  context.count("midpoints", midpoints);
  context.count("midpoints_tried", tried);
  Cycle cycle;
  for (const auto& [u, v] : segments) {
    Arc arc = graph.first[u];
    while (graph.head[arc] != v || graph.weight[arc] != powers.F[0][u][v]) ++arc;
    cycle.push_back(arc);
  }
  return cycle;
}

}  // namespace cyclebench
