// Chatterjee, Ibsen-Jensen and Pavlogiannis, Theorem 2 and Lemma 12: the search of `treewidth` in
// O(log n) words besides the graph and its decomposition. Each test walks the decomposition anew
// with a stack of tables, and works out an arc's weight b w - a t when it comes to it.
#include <cyclebench/blocks/rational_search.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/blocks/treewidth/stack_sweep.hpp"
#include "algorithms/blocks/treewidth/traced_sweep.hpp"

namespace cyclebench {
namespace {

template <class Stored>
Rational treewidth_stack(const Weighted<Stored>& graph, const Context& context) {
  const BagsWithArcs input(graph, context);
  StackUse use;
  double tests = 0;
  Rational ratio = search_rational([&](const Rational& guess) {
    ++tests;
    const int bits = bits_at_ratio(bits_of(graph), guess.get_num(), guess.get_den()) + 1;
    return with_width(bits, [&]<class Int>(const Int&) {
      const Int a = convert<Int>(guess.get_num());
      const Int b = convert<Int>(guess.get_den());
      const auto weight = [&](Arc arc) { return weight_at(graph, arc, a, b); };
      const Int c = StackSweep<Int>(input, use).min_cycle(weight, true);
      return c < 0 ? -1 : c > 0 ? 1 : 0;
    });
  });
  context.count("tests", tests);
  context.count_max("stack_height", static_cast<double>(use.tables));
  context.count_max("stack_bytes", static_cast<double>(use.bytes));
  return ratio;
}

const RatioPlugin plugin{
    {.name = "treewidth-stack",
     .summary = "The exact search over MinCycle, on a stack of O(log n) tables",
     .time = "O(n log(ab))",
     .space = "O(log n) besides the decomposition",
     .reference = treewidth_paper,
     .scope = Scope::cyclic_graph,
     .bits = [](Bits) { return 0; },  // Each test picks its own width.
     .display_name = "Treewidth (stack)",
     .recover_cycle = cycle_by_sweep},
    [](const auto& graph, const Context& context) { return treewidth_stack(graph, context); }};

}  // namespace
}  // namespace cyclebench
