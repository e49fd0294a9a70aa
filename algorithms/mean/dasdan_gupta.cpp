// Dasdan and Gupta (1998). Karp's formula over a breadth-first unfolding from the start: level k
// lists only the nodes that some walk of k arcs reaches, and only their arcs are followed.
#include <algorithm>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/ratios/karp_formula.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> dasdan_gupta(const Weighted<Int>& graph, const Context& context) {
  struct Level {
    std::vector<Node> nodes;
    std::vector<Int> walk;
  };
  const Node n = graph.nodes();
  context.require_memory(static_cast<double>(n) * n * (sizeof(Node) + sizeof(Int)));
  std::vector<Level> levels(1);
  for_each_start(graph, [&](Node node) { levels[0].nodes.push_back(node); });
  levels[0].walk.resize(levels[0].nodes.size(), 0);
  std::vector<Int> D(n, infinity<Int>);
  std::vector<Node> reached;
  std::size_t entries = 0;
  for (Node k = 1; k <= n; ++k) {
    const Level& before = levels.back();
    for (std::size_t i = 0; i < before.nodes.size(); ++i) {
      for (const Arc arc : graph.out(before.nodes[i])) {
        Int& walk = D[graph.head[arc]];
        if (walk == infinity<Int>) reached.push_back(graph.head[arc]);
        walk = std::min(walk, before.walk[i] + graph.weight[arc]);
      }
    }
    entries += reached.size();
    if (k == n) break;
    Level& level = levels.emplace_back(Level{reached, std::vector<Int>(reached.size())});
    for (std::size_t i = 0; i < reached.size(); ++i)
      level.walk[i] = std::exchange(D[reached[i]], infinity<Int>);
    reached.clear();
  }

  context.count("work", static_cast<double>(entries));

  KarpFormula<Int> formula(D, infinity<Int>);
  for (Node k = 0; k < n; ++k) {
    for (std::size_t i = 0; i < levels[k].nodes.size(); ++i) {
      formula.offer(k, levels[k].nodes[i], levels[k].walk[i]);
    }
  }
  return formula.minimum_mean();
}

const MeanPlugin plugin{
    {.name = "dasdan-gupta",
     .summary = "Karp's table by breadth-first unfolding",
     .time = "O(nm)",
     .space = "O(n^2)",
     .reference = "Dasdan and Gupta, Faster maximum and minimum mean cycle algorithms for "
                  "system-performance analysis (1998)",
     .scope = Scope::cyclic_graph,
     .bits = [](Bits of) { return of.nodes + of.weight + 1; },
     .display_name = "Dasdan-Gupta"},
    [](const auto& graph, const Context& context) { return dasdan_gupta(graph, context); }};

}  // namespace
}  // namespace cyclebench
