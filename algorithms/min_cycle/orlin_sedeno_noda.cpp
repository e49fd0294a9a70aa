// Orlin and Sedeño-Noda (2017): the potentials of the least mean, and then Dijkstra's search from
// each node, on buckets. The ratio paper's Theorem 18 runs it too, so it lives in blocks/lightest/.
#include <utility>

#include "algorithms/blocks/lightest/bucket_cycle.hpp"
#include "algorithms/blocks/ratios/witness.hpp"

namespace cyclebench {
namespace {

template <class Int>
Optimum orlin_sedeno_noda(const Weighted<Int>& graph, const Context& context) {
  double work = 0;
  Cycle cycle = cycle_by_buckets(graph, 0, work);
  context.count("work", work);
  Rational weight = exact_sums(graph, cycle).numerator;
  return {std::move(weight), std::move(cycle)};
}

const MinCyclePlugin plugin{
    {.name = "orlin-sedeno-noda",
     .summary = "The least mean, then Dijkstra's searches on buckets of that width",
     .time = "O(nm)",
     .space = "O(m)",
     .reference = "Orlin and Sedeño-Noda, An O(nm) time algorithm for finding the min length "
                  "directed cycle in a graph (2017)",
     .scope = Scope::cyclic_graph,
     .bits = [](Bits) { return 0; },  // It picks its own width.
     .display_name = "Orlin-Sedeño-Noda"},
    AnyWidth{[](const auto& graph, const Context& context) {
      return orlin_sedeno_noda(graph, context);
    }}};

}  // namespace
}  // namespace cyclebench
