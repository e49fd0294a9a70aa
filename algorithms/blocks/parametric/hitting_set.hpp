// Bringmann, Hansen and Krinninger, Sections 3.1 and 4.1. If a set C meets every shortest path of
// h/2 arcs, then shortest paths fall into pieces of at most h arcs between nodes of C.
#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>
#include <vector>

#include "algorithms/blocks/lightest/bucket_cycle.hpp"
#include "algorithms/blocks/parametric/parallel_paths.hpp"
#include "algorithms/blocks/parametric/search.hpp"

namespace cyclebench {

/// The parameter h, or else the paper's n^(1/2) m^(-1/4) log n.
inline Node hop_limit(const Digraph& graph, const Context& context) {
  const double n = graph.nodes();
  const double h = context.parameter("h").value_or(
      std::max(1.0, std::sqrt(n) * std::pow(graph.arcs(), -0.25) * std::log2(n)));
  if (h < 1) throw InvalidInput("the hop limit h must be at least 1");
  return static_cast<Node>(std::min(h, n));
}

/// The sequential test of Theorem 18, which also gives the cycle at the end: Orlin and
/// Sedeño-Noda's lightest cycle. With the parameter bellman_ford it is the one that Megiddo's
/// search has here.
inline Cycle tested_cycle(const AnyWeighted& graph, const Rational& value, const Context& context) {
  if (context.parameter("bellman_ford").value_or(0) != 0)
    return cycle_with_ratio_at_most(graph, value);
  double work = 0;
  Cycle cycle = cycle_by_buckets(graph, value, work);
  context.count("test_work", work);
  const auto ratio = [&](const auto& own) { return exact_ratio(own, cycle); };
  return std::visit(ratio, graph) <= value ? cycle : Cycle();
}

template <class Int>
ParametricSearch<Int> hitting_set_search(const Weighted<Int>& graph, const Context& context) {
  return ParametricSearch<Int>(
      graph, [&](const Rational& value) { return !tested_cycle(graph, value, context).empty(); });
}

/// Steps 3 to 6: the distances from a source, given as the row of its paths without arcs. They are
/// exact if C is a hitting set and no cycle is negative.
template <class Paths>
typename Paths::Table shortest_paths(Paths& paths, const typename Paths::Table& source,
                                     const std::vector<Node>& C, Node h) {
  const std::size_t n = paths.graph.nodes();
  const std::size_t size = C.size() + 1;
  auto within_h = paths.empty_paths(C);
  within_h.insert(within_h.end(), source.begin(), source.end());
  for (Node hops = 0; hops < h; ++hops) paths.hop(within_h);

  typename Paths::Table H(size * size);  // The source is its last node.
  for (std::size_t x = 0; x < size; ++x) {
    for (std::size_t y = 0; y < C.size(); ++y) H[x * size + y] = within_h[x * n + C[y]];
  }
  H.back().exists = true;
  H = paths.closure(std::move(H), size);
  return paths.product({H.end() - size, H.end()}, within_h, size);
}

/// Section 3.1.3. True is always right; false is right if C is a hitting set.
template <class Paths>
bool has_no_negative_cycle(Paths& paths, const std::vector<Node>& C, Node h) {
  return paths.is_valid_potential(shortest_paths(paths, paths.super_source(), C, h));
}

/// Step 1: each node with probability 3 c ln(n) / h.
inline std::vector<Node> sampled_nodes(Node n, Node h, double c, std::mt19937_64& random) {
  std::vector<Node> C;
  for (Node node = 0; node < n; ++node) {
    if (std::ldexp(static_cast<double>(random() >> 11), -53) < 3 * c * std::log(n) / h)
      C.push_back(node);
  }
  return C;
}

/// Lemma 11: take the node in the most sets that are not hit yet. The sets lie end to end.
inline std::vector<Node> greedy_cover(Node n, const std::vector<Node>& members,
                                      std::size_t set_size) {
  const Groups places(n, members);
  std::vector<std::size_t> unhit(n);
  for (Node node = 0; node < n; ++node) unhit[node] = places[node].size();
  std::vector<bool> hit(members.size() / set_size);
  std::vector<Node> C;
  while (true) {
    const auto best =
        static_cast<Node>(std::max_element(unhit.begin(), unhit.end()) - unhit.begin());
    if (unhit[best] == 0) return C;
    C.push_back(best);
    for (const std::size_t place : places[best]) {
      const std::size_t set = place / set_size;
      if (hit[set]) continue;
      hit[set] = true;
      for (const Node node : std::span(members).subspan(set * set_size, set_size)) --unhit[node];
    }
  }
}

/// Section 4.1, step 1: the nodes of all shortest h/2-hop paths of exactly h/2 arcs, end to end.
template <class Paths>
std::vector<Node> paths_to_hit(Paths& paths, Node h, const Context& context) {
  const std::size_t n = paths.graph.nodes();
  const std::size_t arcs = h / 2;
  const double entries = static_cast<double>(n * n) * static_cast<double>(arcs + 1);
  context.require_memory(entries * 3 * sizeof(Node));
  if (entries >= no_arc)
    throw Unsupported("too many paths to hit; the algorithm 'auto' takes any graph");
  std::vector<Node> all(n);
  std::iota(all.begin(), all.end(), 0);
  if (arcs == 0) return all;
  auto table = paths.empty_paths(all);
  std::vector<Arc> last;  // By hop, source and node.
  for (std::size_t hops = 0; hops < arcs; ++hops) {
    paths.hop(table);
    for (const auto& entry : table) last.push_back(entry.last);
  }

  // A path that got shorter in the last hop extends one that got shorter in the hop before.
  std::vector<Node> members;
  for (std::size_t cell = 0; cell < n * n; ++cell) {
    if (table[cell].last == no_arc) continue;
    members.push_back(static_cast<Node>(cell % n));
    for (std::size_t hop = arcs; hop-- > 0;)
      members.push_back(paths.graph.tail[last[(hop * n + cell / n) * n + members.back()]]);
  }
  return members;
}

template <class Paths>
std::vector<Node> greedy_hitting_set(Paths& paths, Node h, const Context& context) {
  return greedy_cover(paths.graph.nodes(), paths_to_hit(paths, h, context), h / 2 + 1);
}

/// Paths through C may have n h arcs when C misses some, and comparisons multiply two such sums.
inline int hitting_set_bits(Bits of) { return 4 * of.nodes + of.weight + of.transit + 6; }

}  // namespace cyclebench
