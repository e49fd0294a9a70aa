// A template for a plug-in. Copy it into algorithms/mean/, or build it as a library for --plugin.
//
// Open with the idea and its source. This one is Karp's idea without the table: the minimum mean is
// the least, over all nodes s and lengths k, of the lightest closed walk of k arcs at s, divided by
// k.
#include <algorithm>
#include <optional>
#include <vector>

#include <cyclebench/plugin.hpp>

namespace {

using namespace cyclebench;

// The graph is one strongly connected component. Int is wide enough for 8 n^2 W T.
template <class Int>
Fraction<Int> my_algorithm(const Weighted<Int>& graph, const Context& context) {
  std::optional<Fraction<Int>> best;
  for (const Node start : graph.all_nodes()) {
    std::vector<Int> walk(graph.nodes(), infinity<Int>);
    walk[start] = 0;
    for (Node k = 1; k <= graph.nodes(); ++k) {
      std::vector<Int> longer(graph.nodes(), infinity<Int>);
      for (const Arc arc : graph.all_arcs()) {
        if (walk[graph.tail[arc]] == infinity<Int>) continue;
        Int& entry = longer[graph.head[arc]];
        entry = std::min(entry, walk[graph.tail[arc]] + graph.weight[arc]);
      }
      walk.swap(longer);
      const Fraction<Int> mean{walk[start], k};
      if (walk[start] != infinity<Int> && (!best || mean < *best)) best = mean;
    }
  }
  context.count("starts", graph.nodes());  // Counters go into the CSV.
  return *best;                            // The cycle is recovered from the value.
}

// This registers it. The other problems have RatioPlugin, MinCyclePlugin, CreditPlugin and
// NegativeCyclesPlugin.
const MeanPlugin plugin{
    {.name = "my-algorithm", .summary = "Closed walks from each node", .time = "O(n^2 m)"},
    [](const auto& graph, const Context& context) { return my_algorithm(graph, context); }};

}  // namespace
