// Bringmann, Hansen and Krinninger, Section 3. Parametric search over shortest paths through a
// random sample of the nodes. A sample that misses a path leaves invalid potentials, so the error
// shows. The search then keeps its interval and draws again, with c doubled so that it must end.
#include <cmath>
#include <random>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/parametric/hitting_set.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> hitting_set_random(const Weighted<Int>& graph, const Context& context) {
  ParametricSearch<Int> search = hitting_set_search(graph, context);
  ParallelPaths paths(graph, search, context);
  const Node h = hop_limit(graph, context);
  double c = context.parameter("c").value_or(1);
  if (!(c > 0)) throw InvalidInput("the constant c must be above 0");
  std::mt19937_64 random(
      static_cast<std::uint64_t>(std::clamp(context.parameter("seed").value_or(1), 0.0, 1e18)));
  for (double redraws = 0;; ++redraws, c *= 2) {
    const std::vector<Node> C = sampled_nodes(graph.nodes(), h, c, random);
    const auto size = static_cast<double>(C.size());
    const bool too_large = size > 9 * c * graph.nodes() * std::log(graph.nodes()) / h;  // Step 2.
    if (too_large || !has_no_negative_cycle(paths, C, h)) continue;
    context.count("redraws", redraws);
    context.count("hitting_set", size);
    paths.count_effort();
    return search.minimum_ratio(context);
  }
}

const RatioPlugin plugin{
    {.name = "hitting-set-random",
     .summary = "Parametric search over hop-limited paths from a random sample",
     .time = "~O(n^1.5 m^0.75)",
     .space = "O(|C| n + m)",
     .reference = parametric_paper,
     .threaded = true,
     .parameters = {"h", "c", "seed", "bellman_ford"},
     .bits = hitting_set_bits,
     .display_name = "Hitting set (random)",
     .recover_cycle = tested_cycle},
    [](const auto& graph, const Context& context) { return hitting_set_random(graph, context); }};

}  // namespace
}  // namespace cyclebench
