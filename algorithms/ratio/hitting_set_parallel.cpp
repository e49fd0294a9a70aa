// Bringmann, Hansen and Krinninger, Theorem 19. As `hitting-set-greedy`, but the hitting set comes
// from the parallel method of Berger, Rompel and Shor (Theorem 12). So all of the shortest-path
// algorithm has a small depth, and not only its comparisons of weights.
#include <stdexcept>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/parametric/hitting_set.hpp"
#include "algorithms/blocks/parametric/parallel_cover.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> hitting_set_parallel(const Weighted<Int>& graph, const Context& context) {
  ParametricSearch<Int> search = hitting_set_search(graph, context);
  ParallelPaths paths(graph, search, context);
  const Node h = hop_limit(graph, context);
  const ParallelCover C = parallel_cover(graph.nodes(), paths_to_hit(paths, h, context), h / 2 + 1);
  if (!has_no_negative_cycle(paths, C.nodes, h))
    throw std::logic_error("hitting-set-parallel: the set misses a path");
  context.count("hitting_set", static_cast<double>(C.nodes.size()));
  context.count("cover_rounds", C.rounds);
  context.count("cover_work", C.work);
  paths.work += C.work;
  paths.depth += C.rounds;
  paths.count_effort();
  return search.minimum_ratio(context);
}

const RatioPlugin plugin{
    {.name = "hitting-set-parallel",
     .summary = "Parametric search over hop-limited paths from a parallel set cover",
     .time = "~O(n^1.5 m^0.75)",
     .space = "O(n^2 h)",
     .reference = parametric_paper,
     .threaded = true,
     .parameters = {"h", "bellman_ford"},
     .bits = hitting_set_bits,
     .display_name = "Hitting set (parallel)",
     .recover_cycle = tested_cycle},
    [](const auto& graph, const Context& context) { return hitting_set_parallel(graph, context); }};

}  // namespace
}  // namespace cyclebench
