// Our own method, which docs/auto.md explains. Start from a good cycle, and let one search improve
// it until its labels prove it optimal. Numbers too wide for labels of 128 bits are searched as
// doubles, which leaves a few arcs to be solved exactly. If the searches take more than a fixed
// multiple of the graph's size, a polynomial one finishes.
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <cyclebench/blocks/rational_search.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/components.hpp"
#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/ratio/auto/cyclic_part.hpp"
#include "algorithms/ratio/auto/rounded_graph.hpp"
#include "algorithms/ratio/auto/search.hpp"

namespace cyclebench {
namespace {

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

/// Each of the solve functions makes search.best optimal.
template <class Int>
void solve_exactly(const Weighted<Int>& graph, RatioSearch& search, const Context& context) {
  if (search.exactly<Int128>(graph)) return;
  if (search.exactly<Integer>(Converted<Integer>(graph).view())) return;
  finish_by_bisection(graph, search.best, context);
}

/// The arcs lie on cycles among themselves, and include the best cycle so far and an optimal one.
template <class Int, class Solve>
void solve_among(const Weighted<Int>& graph, std::span<const Arc> arcs, Cycle& best,
                 const Solve& solve, const Context& context) {
  if (arcs.size() == best.size()) return;
  const OwnedGraph<Int> part = graph_of(graph, arcs);
  RatioSearch search(part.view(), context);
  solve(part.view(), search, context);
  best = std::move(search.best);
  for (Arc& arc : best) arc = part.origin[arc];
}

template <class Int>
void solve(const Weighted<Int>& graph, RatioSearch& search, const Context& context) {
  if (search.exactly<Int64>(graph) || search.exactly<Int128>(graph)) return;
  RoundedGraph rounded(graph);
  const std::vector<double> potential = search.roughly(rounded.view());
  std::vector<Arc> arcs = rounded.nearly_tight_arcs(exact_sums(graph, search.best), potential);
  keep_cycles(graph, arcs);
  context.count("arcs_in_doubt", static_cast<double>(arcs.size()));
  solve_among(graph, arcs, search.best, solve_exactly<Int>, context);
}

template <class Int>
Optimum minimum_ratio(const Weighted<Int>& graph, const Context& context) {
  RatioSearch search(graph, context);
  if (search.best.empty()) return {};
  // Labels that run down long paths between small components would be spread for nothing.
  std::optional<Condensation> small;
  if (search.survey.against >= 0.25 && !search.survey.is_long) {
    small = small_components(graph, graph.nodes() / 8);
  }
  if (small) {
    solve_among(graph, arcs_within(graph, small->component), search.best, solve<Int>, context);
  } else {
    solve(graph, search, context);
  }
  Rational ratio = exact_ratio(graph, search.best);
  return {std::move(ratio), std::move(search.best)};
}

const RatioPlugin plugin{{.name = "auto",
                          .summary = "One label-correcting search that lowers its own ratio",
                          .time = "O(nm log(nWT))",
                          .space = "O(m)",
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
