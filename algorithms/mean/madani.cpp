// Madani (2002). After n rounds of value iteration, the arcs that the nodes choose lead round an
// optimal cycle. For n more rounds each node keeps one summary of the walk that its choices lead
// along, its history walk; a summary that ends where it starts is a closed walk.
//
// A node without arcs out acts as if it had a loop that is heavier than any cycle's mean.
#include <optional>
#include <vector>

#include <cyclebench/plugin.hpp>

namespace cyclebench {
namespace {

template <bool has_dead_ends, class Int>
Fraction<Int> madani(const Weighted<Int>& graph) {
  struct Summary {
    Node end = no_node;
    Node length = 0;
    Int weight = 0;
  };
  const Node n = graph.nodes();
  std::vector<Int> value(n, 0);
  std::vector<Int> new_value(n);
  std::vector<Summary> history(n);
  std::vector<Summary> new_history(n);
  std::optional<Fraction<Int>> best;

  for (std::size_t round = 0; round < 2 * std::size_t{n}; ++round) {
    for (const Node u : graph.all_nodes()) {
      if (has_dead_ends && graph.out(u).size() == 0) {
        new_value[u] = value[u] + graph.max_weight + 1;
        continue;
      }
      Arc choice = graph.first[u];
      Int least = graph.weight[choice] + value[graph.head[choice]];
      for (Arc arc = choice + 1; arc < graph.first[u + 1]; ++arc) {
        const Int through = graph.weight[arc] + value[graph.head[arc]];
        choice = through < least ? arc : choice;
        least = through < least ? through : least;
      }
      new_value[u] = least;
      if (round < n) continue;

      const Node v = graph.head[choice];
      Summary walk = v == u || history[v].end == no_node ? Summary{v} : history[v];
      walk = {walk.end, walk.length + 1, walk.weight + graph.weight[choice]};
      if (walk.end == u) {
        const Fraction<Int> mean{walk.weight, walk.length};
        if (!best || mean < *best) best = mean;
        walk = {};
      }
      new_history[u] = walk;
    }
    value.swap(new_value);
    history.swap(new_history);
  }
  return best.value();
}

const MeanPlugin plugin{
    {.name = "madani",
     .summary = "Value iteration with history walks",
     .time = "O(nm)",
     .space = "O(n)",
     .reference = "Madani, Polynomial value iteration algorithms for deterministic MDPs (2002)",
     .scope = Scope::cyclic_graph,
     .bits = [](Bits of) { return of.nodes + of.weight + 1; },
     .display_name = "Madani"},
    [](const auto& graph) {
      return graph.strongly_connected ? madani<false>(graph) : madani<true>(graph);
    }};

}  // namespace
}  // namespace cyclebench
