// Our own method, which docs/auto.md explains. Start from a good cycle, and let one
// label-correcting search improve it until its labels prove it optimal. If that takes more than a
// fixed multiple of the graph's size, or the numbers outgrow 128 bits, a polynomial search finishes
// from its best cycle.
#include <algorithm>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/core/rational_search.hpp"
#include "algorithms/paths/find_cycle.hpp"
#include "algorithms/paths/ratio_descent.hpp"

namespace cyclebench {
namespace {

constexpr double default_passes = 100;

/// The cycle that following each node's lightest arc leads to, or else any cycle.
template <class Int>
Cycle first_cycle(const Weighted<Int>& graph) {
  if (graph.arcs() == 0) return {};
  Cycle cycle;
  // Brent's method: the walk has closed when it is back where it stood at the last power of two.
  Node node = graph.tail[graph.arcs() / 2];
  Node anchor = node;
  for (std::size_t lap = 1; graph.out(node).size() != 0;) {
    const auto weights = graph.weight.begin();
    cycle.push_back(static_cast<Arc>(
        std::min_element(weights + graph.first[node], weights + graph.first[node + 1]) - weights));
    node = graph.head[cycle.back()];
    if (node == anchor) return cycle;
    if (cycle.size() < lap) continue;
    anchor = node;
    lap *= 2;
    cycle.clear();
  }
  return find_cycle(graph, [](Arc) { return true; });
}

/// Newton's steps, which are few in practice, alternate with bisection, which bounds their number.
template <class Int>
void finish_by_bisection(const Weighted<Int>& graph, Cycle& best, const Context& context) {
  Bracket bracket = Bracket::around_zero(ratio_bound(graph));
  Rational ratio = exact_ratio(graph, best);
  const auto beats = [&](const Rational& value) {
    context.count("fallback_tests");
    Cycle better = cycle_with_ratio_below(graph, value);
    if (better.empty()) return false;
    best = std::move(better);
    ratio = exact_ratio(graph, best);
    return true;
  };
  while (beats(Rational(ratio))) {
    bracket.halve(
        [&](const Rational& middle) { return middle >= ratio || beats(middle) ? -1 : 1; });
  }
}

template <class Label, class Int>
bool descend(const Weighted<Int>& graph, Cycle& best, int scale_bits, const Context& context) {
  const double passes = std::clamp(context.parameter("passes").value_or(default_passes), 0.0, 1e9);
  RatioDescent<Label, Int> descent(graph, best, Label{1} << scale_bits);
  const bool proved =
      descent.run(static_cast<std::uint64_t>(passes * (graph.arcs() + graph.nodes())));
  context.count("arcs_scanned", static_cast<double>(descent.work()));
  return proved;
}

template <class Int>
Optimum minimum_ratio(const Weighted<Int>& graph, const Context& context) {
  Cycle best = first_cycle(graph);
  if (best.empty()) return {};
  bool proved = false;
  if constexpr (!std::is_same_v<Int, Integer>) {
    // What is left for the scale, after room for an arc's weight and for paths of sqrt(n) arcs.
    const Bits of = bits_of(graph);
    const int taken = of.weight + of.transit + of.nodes / 2 + 3;
    const int needed = of.nodes + of.transit;
    if (safe_bits<Int64> - taken >= needed) {
      proved = descend<Int64>(graph, best, safe_bits<Int64> - taken, context);
    } else if (safe_bits<Int128> - taken >= needed) {
      proved = descend<Int128>(graph, best, safe_bits<Int128> - taken, context);
    }
  }
  if (!proved) finish_by_bisection(graph, best, context);
  return {exact_ratio(graph, best), best};
}

const RatioPlugin plugin{{.name = "auto",
                          .summary = "One label-correcting search that lowers its own ratio",
                          .time = "O(nm log(nWT))",
                          .space = "O(n)",
                          .reference = "This project",
                          .scope = Scope::whole_graph,
                          .parameters = {"passes"},
                          .bits = [](Bits) { return 0; }},  // It picks its own widths.
                         AnyWidth{[](const auto& graph, const Context& context) {
                           return minimum_ratio(graph, context);
                         }}};

}  // namespace
}  // namespace cyclebench
