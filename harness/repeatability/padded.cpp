// A plug-in whose work is known: it does the same thing PASSES times. Most of a pass is idle rounds
// of Bellman-Ford, whose branches do not depend on the graph, so that every pass takes as long.
#include <algorithm>
#include <vector>

#include "algorithms/frame/registry.hpp"

namespace cyclebench {
namespace {

template <class Int>
Optimum padded(const Weighted<Int>& graph, const Context& context) {
  Optimum answer;
  for (int pass = 0; pass < PASSES; ++pass) {
    std::vector<Int> label(graph.nodes());
    for (int round = 0; round < 32; ++round) {
      for (const Arc arc : graph.all_arcs()) {
        Int& own = label[graph.tail[arc]];
        own = std::min(own, label[graph.head[arc]] + graph.weight[arc]);
      }
    }
    asm volatile("" : : "r"(label.data()) : "memory");  // Keeps the compiler from dropping it.
    answer = find_plugin(Problem::mean, "auto").optimum(graph, context);
  }
  return answer;
}

const MeanPlugin plugin{
    {.name = "padded", .scope = Scope::whole_graph},
    [](const auto& graph, const Context& context) { return padded(graph, context); }};

}  // namespace
}  // namespace cyclebench
