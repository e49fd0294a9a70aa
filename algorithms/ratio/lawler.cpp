// Lawler (1976). The minimum ratio is below lambda exactly when the weights w - lambda t leave a
// negative cycle, which Bellman-Ford detects. Bisect until one candidate fraction is left.
//
// `lawler` tests by Bellman-Ford with subtree disassembly, and `lawler-textbook` by plain passes.
// With `exact_search=1`, `lawler` searches the fractions themselves, in O(log ab) steps for a/b.
#include <cyclebench/blocks/rational_search.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/paths/plain_passes.hpp"
#include "algorithms/blocks/ratios/witness.hpp"

namespace cyclebench {
namespace {

template <class Stored>
Cycle cycle_below_by_passes(const Weighted<Stored>& stored, const Rational& lambda, double& work) {
  const int bits = bits_at_ratio(bits_of(stored), lambda.get_num(), lambda.get_den());
  return with_width(bits, [&]<class Int>(const Int&) {
    const Int a = convert<Int>(lambda.get_num());
    const Int b = convert<Int>(lambda.get_den());
    const auto weight = [&](Arc arc) { return weight_at(stored, arc, a, b); };
    return negative_cycle_by_passes<Int>(stored, weight, work);
  });
}

template <class Int>
Rational lawler(const Weighted<Int>& graph, bool textbook, const Context& context) {
  double tests = 0;
  double work = 0;
  const Comparison compare = [&](const Rational& lambda) {
    ++tests;
    const Cycle below = textbook ? cycle_below_by_passes(graph, lambda, work)
                                 : cycle_with_ratio_below(graph, lambda);
    return below.empty() ? 1 : -1;
  };
  const Comparison compare_exactly = [&](const Rational& lambda) {
    return compare(lambda) < 0 ? -1 : cycle_with_ratio_at_most(graph, lambda).empty() ? 1 : 0;
  };
  Rational ratio = context.parameter("exact_search").value_or(0) != 0
                       ? search_rational(compare_exactly)
                       : Bracket::around_zero(ratio_bound(graph))
                             .finish(compare, convert<Integer>(graph.max_transit) * graph.nodes());
  context.count("tests", tests);
  if (textbook) context.count("work", work);
  return ratio;
}

RatioPlugin lawler_plugin(Info info, bool textbook) {
  info.time = "O(nm log(nWT))";
  info.space = "O(n)";
  info.reference = "Lawler, Combinatorial optimization: networks and matroids (1976)";
  info.scope = Scope::cyclic_graph;
  info.bits = [](Bits) { return 0; };  // Each test picks its own width.
  return {info, AnyWidth{[=](const auto& graph, const Context& context) {
            return lawler(graph, textbook, context);
          }}};
}

const RatioPlugin tuned = lawler_plugin({.name = "lawler",
                                         .summary = "Bisection over Bellman-Ford",
                                         .parameters = {"exact_search"},
                                         .display_name = "Lawler"},
                                        false);
const RatioPlugin textbook = lawler_plugin({.name = "lawler-textbook",
                                            .summary = "The same over plain passes",
                                            .display_name = "Lawler (textbook)"},
                                           true);

}  // namespace
}  // namespace cyclebench
