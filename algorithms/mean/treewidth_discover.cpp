// Chatterjee, Ibsen-Jensen and Pavlogiannis, Section 6.1: the algorithm of their Figure 5. It is
// the bisection of Section 5.2 over Algorithm 1, run "until a minimum mean cycle was discovered".
//
// The paper does not say how it knows such a cycle. Each sweep ends with a cycle. If that has a
// better mean than any before, we sweep once more at that mean, and stop if nothing is negative.
// A guess within 1 / n^3 of the optimum ends with an optimal cycle, so O(log nW) sweeps are enough.
#include <optional>

#include <cyclebench/blocks/rational_search.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/blocks/treewidth/stack_sweep.hpp"
#include "algorithms/blocks/treewidth/traced_sweep.hpp"

namespace cyclebench {
namespace {

/// The mean of the first cycle that is negative under the weights w - guess, or else of the
/// lightest. The low bits of each sum count its arcs, so that the sweep itself stays as it is.
template <class Stored>
Rational mean_found_at(const Rational& guess, const Weighted<Stored>& graph,
                       const BagsWithArcs& input) {
  const Bits of = bits_of(graph);
  const int bits = bits_at_ratio(of, guess.get_num(), guess.get_den()) + of.nodes + 2;
  return with_width(bits, [&]<class Int>(const Int&) -> Rational {
    const Int unit = Int(2) << of.nodes;  // A negative cycle is gone round twice.
    const Int a = convert<Int>(guess.get_num()) * unit - 1;
    const Int b = convert<Int>(guess.get_den()) * unit;
    StackUse use;
    const Int sum =
        StackSweep<Int>(input, use)
            .min_cycle([&](Arc arc) { return Int(b * convert<Int>(graph.weight[arc]) - a); }, true);
    const Int arcs = sum & (unit - 1);
    return Fraction<Int>{(sum + a * arcs) / b, arcs}.reduced();
  });
}

template <class Int>
Rational treewidth_discover(const Weighted<Int>& graph, const Context& context) {
  const BagsWithArcs input(graph, context);
  double tests = 0;
  const auto sweep = [&](const Rational& guess) {
    ++tests;
    return mean_found_at(guess, graph, input);
  };
  Bracket bracket = Bracket::around_zero(convert<Integer>(graph.max_weight));
  std::optional<Rational> best;
  bool is_optimal = false;
  while (!is_optimal) {
    bracket.halve([&](const Rational& guess) {
      const Rational mean = sweep(guess);
      if (mean == guess || !best || mean < *best) {
        best = mean;
        is_optimal = mean == guess || sweep(mean) == mean;
      }
      return cmp(mean, guess);
    });
  }
  context.count("tests", tests);
  return *best;
}

const MeanPlugin plugin{
    {.name = "treewidth-discover",
     .summary = "Bisection over MinCycle until it has discovered an optimal cycle",
     .time = "O(n log(nW))",
     .space = "O(n)",
     .reference = treewidth_paper,
     .scope = Scope::cyclic_graph,
     .bits = [](Bits) { return 0; },  // Each test picks its own width.
     .display_name = "Treewidth (Figure 5)",
     .recover_cycle = cycle_by_sweep},
    [](const auto& graph, const Context& context) { return treewidth_discover(graph, context); }};

}  // namespace
}  // namespace cyclebench
