// Orlin and Ahuja (1992). An assignment on the split graph is a set of disjoint cycles, where each
// node left out costs delta. If an epsilon-optimal one leaves all nodes out, the minimum mean is at
// least delta - epsilon; otherwise it is at most delta + epsilon. So one scaling step of the
// assignment algorithm serves as one step of an approximate bisection.
#include <cyclebench/blocks/rational_search.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/mean/orlin_ahuja/scaling_assignment.hpp"

namespace cyclebench {
namespace {

template <class Int>
Rational orlin_ahuja(const Weighted<Int>& graph, const Context& context) {
  // Two means differ by more than 1 / n^2, which is this many units.
  constexpr int units = 16;
  const Int scale = Int{units} * graph.nodes() * graph.nodes();
  ScalingAssignment<Int> assignment(graph, scale);
  Int low = -graph.max_weight * scale;
  Int high = graph.max_weight * scale;
  double steps = 0;
  for (; high - low >= units; ++steps) {
    const Int delta = low + (high - low) / 2;
    const Int epsilon = (high - low) / 8;
    if (assignment.is_uniform(delta, epsilon)) {
      low = delta - epsilon;
    } else {
      high = delta + epsilon;
    }
  }
  context.count("tests", steps);
  return simplest_between(Fraction<Int>{low, scale}.reduced(),
                          Fraction<Int>{high, scale}.reduced());
}

const MeanPlugin plugin{
    {.name = "orlin-ahuja",
     .summary = "Approximate bisection over a scaling assignment algorithm",
     .time = "O(sqrt(n) m log n log(nW))",
     .space = "O(n)",
     .reference = "Orlin and Ahuja, New scaling algorithms for the assignment and minimum mean "
                  "cycle problems (1992)",
     // A step raises prices by O(n epsilon), and epsilon shrinks geometrically from 4 n^2 W.
     .bits = [](Bits of) { return 3 * of.nodes + of.weight + 12; },
     .display_name = "Orlin-Ahuja"},
    [](const auto& graph, const Context& context) { return orlin_ahuja(graph, context); }};

}  // namespace
}  // namespace cyclebench
