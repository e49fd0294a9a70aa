// Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin, Section 3. The least entry of the
// min-plus power D^t is the lightest walk of t arcs. Repeated squaring reaches t = 4 n^3 W, where
// the walk's mean rounds to the minimum mean.
#include <cyclebench/blocks/min_plus.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/minplus/rounding.hpp"

namespace cyclebench {
namespace {

template <class Int>
Rational min_plus(const Weighted<Int>& graph, const Context& context) {
  context.require_memory(4.0 * graph.nodes() * graph.nodes() * sizeof(Int));
  const Integer enough = enough_arcs(graph);
  Matrix<Int> D = weight_matrix<Int>(graph);
  // D^t is D + delta. Taking out the least entry keeps the others below 4 n^2 W.
  Integer delta = 0;
  for (Integer t = 1;; t *= 2) {
    const Int least = D.range().first;
    for (Int& entry : D.entries) entry -= entry == infinity<Int> ? 0 : least;
    delta = 2 * delta + convert<Integer>(least);
    if (t >= enough) return nearest_mean(delta, t, graph.nodes());
    D = min_plus_product(D, D, context.threads());
    context.count("products");
  }
}

const MeanPlugin plugin{
    {.name = "min-plus",
     .summary = "Repeated min-plus squaring, then rounding",
     .time = "O(n^3 log(nW))",
     .space = "O(n^2)",
     .reference = approximation_paper,
     .threaded = true,
     .bits = [](Bits of) { return 2 * of.nodes + of.weight + 4; },
     .display_name = "Min-plus squaring"},
    [](const auto& graph, const Context& context) { return min_plus(graph, context); }};

}  // namespace
}  // namespace cyclebench
