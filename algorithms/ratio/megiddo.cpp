// Megiddo (1983). Parametric search over all-pairs shortest paths by repeated min-plus squaring,
// which has few rounds of comparisons. The distances give potentials, which are then tested.
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "algorithms/blocks/parametric/parallel_paths.hpp"
#include "algorithms/blocks/parametric/search.hpp"

namespace cyclebench {
namespace {

template <class Int>
Fraction<Int> megiddo(const Weighted<Int>& graph, const Context& context) {
  ParametricSearch<Int> search(graph);
  ParallelPaths paths(graph, search, context);
  std::vector<Node> all(graph.nodes());
  std::iota(all.begin(), all.end(), 0);
  context.require_memory(std::pow(graph.nodes(), 3) * 3 * sizeof(Int));
  auto distances = paths.empty_paths(all);
  paths.hop(distances);
  distances = paths.closure(std::move(distances), graph.nodes());
  if (!paths.is_valid_potential(paths.product(paths.super_source(), distances, graph.nodes()))) {
    throw std::logic_error("megiddo: shortest distances are no valid potentials");
  }
  context.count("work", paths.work);
  return search.minimum_ratio(context);
}

const RatioPlugin plugin{
    {.name = "megiddo",
     .summary = "Parametric search over min-plus squaring",
     .time = "O(n^3 log n + nm log^3 n)",
     .space = "O(n^3)",
     .reference = "Megiddo, Applying parallel computation algorithms in the design of serial "
                  "algorithms (1983)",
     .threaded = true,
     .bits = [](Bits of) { return 2 * of.nodes + of.weight + of.transit + 6; },
     .display_name = "Megiddo"},
    [](const auto& graph, const Context& context) { return megiddo(graph, context); }};

}  // namespace
}  // namespace cyclebench
