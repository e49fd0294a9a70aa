// Karp (1978). With D_k(v) the lightest k-arc walk from a fixed start to v, the minimum mean is
// min over v of max over k of (D_n(v) - D_k(v)) / (n - k).
#include <algorithm>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/ratios/karp_formula.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> karp(const Weighted<Int>& graph, const Context& context) {
  const std::size_t n = graph.nodes();
  context.require_memory(static_cast<double>((n + 1) * n) * sizeof(Int));
  std::vector<Int> table((n + 1) * n, infinity<Int>);
  const auto D = [&](std::size_t k) { return &table[k * n]; };

  for_each_start(graph, [&](Node node) { D(0)[node] = 0; });
  for (std::size_t k = 1; k <= n; ++k) {
    const Int* before = D(k - 1);
    Int* now = D(k);
    for (const Arc arc : graph.all_arcs()) {
      const Int walk = before[graph.tail[arc]];
      if (walk == infinity<Int>) continue;
      now[graph.head[arc]] = std::min(now[graph.head[arc]], walk + graph.weight[arc]);
    }
  }

  context.count("work", static_cast<double>(n) * graph.arcs());

  // Row by row, so that the table is read in the order it is stored.
  KarpFormula<Int> formula({D(n), n}, infinity<Int>);
  for (std::size_t k = 0; k < n; ++k) {
    for (const Node v : graph.all_nodes()) {
      if (D(k)[v] != infinity<Int>) formula.offer(k, v, D(k)[v]);
    }
  }
  return formula.minimum_mean();
}

const MeanPlugin plugin{
    {.name = "karp",
     .summary = "The full table of lightest walks",
     .time = "O(nm)",
     .space = "O(n^2)",
     .reference = "Karp, A characterization of the minimum cycle mean in a digraph (1978)",
     .scope = Scope::cyclic_graph,
     .bits = [](Bits of) { return of.nodes + of.weight + 1; },
     .display_name = "Karp"},
    [](const auto& graph, const Context& context) { return karp(graph, context); }};

}  // namespace
}  // namespace cyclebench
