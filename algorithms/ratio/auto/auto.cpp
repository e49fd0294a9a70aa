// Our own method, which docs/auto.md explains. Start from a good cycle, and let one
// label-correcting search improve it until its labels prove it optimal. If that takes more than a
// fixed multiple of the graph's size, or the numbers outgrow 128 bits, a polynomial search finishes
// from its best cycle.
#include <algorithm>
#include <vector>

#include <cyclebench/blocks/rational_search.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/paths/depth_first_order.hpp"
#include "algorithms/blocks/paths/find_cycle.hpp"
#include "algorithms/ratio/auto/ratio_descent.hpp"

namespace cyclebench {
namespace {

constexpr double default_passes = 100;

/// The cycle that following each node's lightest arc leads to, or else any cycle.
template <class Int>
Cycle first_cycle(const Weighted<Int>& graph) {
  if (graph.arcs() == 0) return {};
  Cycle cycle;
  cycle.reserve(16);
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

/// Whether one search proves `best` optimal within this many passes over the graph.
template <class Int>
bool descend(const Weighted<Int>& graph, Cycle& best, double passes, const Context& context) {
  // What is left for the scale, after room for an arc's weight and for paths of sqrt(n) arcs.
  const Bits of = bits_of(graph);
  const int taken = of.weight + of.transit + of.nodes / 2 + 3;
  const int bits = taken + of.nodes + of.transit;
  const auto run = [&]<class Label>(Label one) {
    RatioDescent<Label, Int> descent(graph, best, one << (safe_bits<Label> - taken));
    const bool proved =
        descent.run(static_cast<std::uint64_t>(passes * (graph.arcs() + graph.nodes())));
    context.count("arcs_scanned", static_cast<double>(descent.work()));
    return proved;
  };
  if (bits <= safe_bits<Int64>) return run(Int64{1});
  return bits <= safe_bits<Int128> && run(Int128{1});
}

/// A sweep carries a label along a whole path only if the path follows the numbering. Sparse graphs
/// have long paths, so where the search is slow on one, it goes on in depth-first order.
template <class Int>
bool descend_in_stages(const Weighted<Int>& graph, Cycle& best, const Context& context) {
  const double passes = std::clamp(context.parameter("passes").value_or(default_passes), 0.0, 1e9);
  if (graph.arcs() / 2 > graph.nodes()) return descend(graph, best, passes, context);
  if (descend(graph, best, passes / 12, context)) return true;
  const OwnedGraph<Int> sorted = renumbered(graph, depth_first_order(graph), best);
  const bool proved = descend(sorted.view(), best, passes, context);
  for (Arc& arc : best) arc = sorted.origin[arc];
  return proved;
}

template <class Int>
Optimum minimum_ratio(const Weighted<Int>& graph, const Context& context) {
  Cycle best = first_cycle(graph);
  if (best.empty()) return {};
  bool proved = false;
  if constexpr (!std::is_same_v<Int, Integer>) proved = descend_in_stages(graph, best, context);
  if (!proved) finish_by_bisection(graph, best, context);
  Rational ratio = exact_ratio(graph, best);
  return {std::move(ratio), std::move(best)};
}

const RatioPlugin plugin{{.name = "auto",
                          .summary = "One label-correcting search that lowers its own ratio",
                          .time = "O(nm log(nWT))",
                          .space = "O(n)",
                          .reference = "This project",
                          .scope = Scope::whole_graph,
                          .parameters = {"passes"},
                          .bits = [](Bits) { return 0; },  // It picks its own widths.
                          .min_nodes_for_threads = 4096,
                          .never_refuses = true},
                         AnyWidth{[](const auto& graph, const Context& context) {
                           return minimum_ratio(graph, context);
                         }}};

}  // namespace
}  // namespace cyclebench
