// Zwick and Paterson (1996), the baseline of the approximation paper. After t steps, a node's value
// is the lightest walk of t arcs from it. At t = 4 n^3 W, its mean rounds to the minimum mean.
#include <algorithm>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/minplus/rounding.hpp"

namespace cyclebench {
namespace {

constexpr double default_max_work = 4e9;

template <class Int>
Rational value_iteration(const Weighted<Int>& graph, const Context& context) {
  const Integer t = enough_arcs(graph);
  if (t.get_d() * graph.arcs() >
      std::min(context.parameter("max_work").value_or(default_max_work), 0x1p40)) {
    throw Unsupported("value-iteration would take " + t.get_str() +
                      " steps here; the algorithm 'min-plus' gets there by squaring");
  }
  std::vector<Int> value(graph.nodes(), 0);
  std::vector<Int> next(graph.nodes());
  for (std::uint64_t step = t.get_ui(); step > 0; --step, value.swap(next)) {
    for (const Node node : graph.all_nodes()) {
      Int least = infinity<Int>;
      for (const Arc arc : graph.out(node))
        least = std::min(least, graph.weight[arc] + value[graph.head[arc]]);
      next[node] = least;
    }
  }
  context.count("steps", t.get_d());
  return nearest_mean(convert<Integer>(*std::min_element(value.begin(), value.end())), t,
                      graph.nodes());
}

const MeanPlugin plugin{
    {.name = "value-iteration",
     .summary = "4 n^3 W steps of value iteration, then rounding",
     .time = "O(n^3 mW)",
     .space = "O(n)",
     .reference = "Zwick and Paterson, The complexity of mean payoff games on graphs (1996)",
     .parameters = {"max_work"},
     .bits = [](Bits of) { return of.weight + 41; },
     .display_name = "Value iteration"},
    [](const auto& graph, const Context& context) { return value_iteration(graph, context); }};

}  // namespace
}  // namespace cyclebench
