// Bringmann, Hansen and Krinninger, Section 4. Parametric search first finds the shortest paths of
// h/2 arcs between all pairs. A greedy hitting set of those needs no comparison of weights, and the
// search goes on over shortest paths through it.
#include <stdexcept>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/parametric/hitting_set.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> hitting_set_greedy(const Weighted<Int>& graph, const Context& context) {
  ParametricSearch<Int> search = hitting_set_search(graph, context);
  ParallelPaths paths(graph, search, context);
  const Node h = hop_limit(graph, context);
  const std::vector<Node> C = greedy_hitting_set(paths, h, context);
  if (!has_no_negative_cycle(paths, C, h))
    throw std::logic_error("hitting-set-greedy: the set misses a path");
  context.count("hitting_set", static_cast<double>(C.size()));
  paths.count_effort();
  return search.minimum_ratio(context);
}

const RatioPlugin plugin{
    {.name = "hitting-set-greedy",
     .summary = "Parametric search over hop-limited paths from a greedy hitting set",
     .time = "~O(n^1.5 m^0.75)",
     .space = "O(n^2 h)",
     .reference = parametric_paper,
     .threaded = true,
     .parameters = {"h", "bellman_ford"},
     .bits = hitting_set_bits,
     .display_name = "Hitting set (greedy)",
     .recover_cycle = tested_cycle},
    [](const auto& graph, const Context& context) { return hitting_set_greedy(graph, context); }};

}  // namespace
}  // namespace cyclebench
