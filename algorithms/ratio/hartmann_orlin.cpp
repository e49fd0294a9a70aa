// Hartmann and Orlin (1993). Karp's table, with D_k(v) the lightest walk of transit k that ends in
// v. Whenever k has doubled, take the best cycle on the newest walks, with ratio lambda, and try
// min over k of D_k(v) - k lambda as potentials. If they hold, no cycle is better.
//
// They hold at the latest when k passes the transit of every simple path: one of the walks in the
// last T rows is then a shortest one at the optimum, and all its cycles are optimal.
#include <algorithm>
#include <optional>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/ratios/zero_transit.hpp"

namespace cyclebench {
namespace {

constexpr int max_transit = 4096;

template <class Int>
class WalkTable {
 public:
  explicit WalkTable(const Weighted<Int>& graph)
      : graph_(graph), instant_(zero_transit_arcs(graph)), seen_(graph.nodes()) {}

  std::size_t rows() const { return rows_.size(); }

  void add_row() {
    const std::size_t k = rows();
    Row& row = rows_.emplace_back(Row{std::vector<Int>(graph_.nodes(), k == 0 ? 0 : infinity<Int>),
                                      std::vector<Arc>(graph_.nodes(), no_arc)});
    const auto extend = [&](const Row& before, Arc arc) {
      const Int walk = before.weight[graph_.tail[arc]];
      if (walk == infinity<Int> || walk + graph_.weight[arc] >= row.weight[graph_.head[arc]])
        return;
      row.weight[graph_.head[arc]] = walk + graph_.weight[arc];
      row.last[graph_.head[arc]] = arc;
    };
    for (const Arc arc : graph_.all_arcs()) {
      if (transit(arc) != 0 && transit(arc) <= k) extend(rows_[k - transit(arc)], arc);
    }
    for (const Arc arc : instant_) extend(row, arc);
  }

  /// Follows each walk of the row backwards to its first cycle, and keeps the best.
  void collect_cycles(std::size_t row, std::optional<Fraction<Int>>& best) {
    for (Node node : graph_.all_nodes()) {
      Fraction<Int> sum{0, 0};
      ++walks_;
      for (std::size_t k = row; seen_[node].walk != walks_ && rows_[k].last[node] != no_arc;) {
        seen_[node] = {walks_, sum};
        const Arc arc = rows_[k].last[node];
        sum = {sum.numerator + graph_.weight[arc], sum.denominator + graph_.transit(arc)};
        k -= transit(arc);
        node = graph_.tail[arc];
      }
      if (seen_[node].walk != walks_) continue;
      const Fraction<Int> ratio{sum.numerator - seen_[node].sum.numerator,
                                sum.denominator - seen_[node].sum.denominator};
      if (!best || ratio < *best) best = ratio;
    }
  }

  bool proves_optimal(const Fraction<Int>& lambda) const {
    const auto [a, b] = lambda;
    std::vector<Int> potential(graph_.nodes(), 0);
    for (std::size_t k = 0; k < rows(); ++k) {
      for (const Node node : graph_.all_nodes()) {
        const Int walk = rows_[k].weight[node];
        if (walk != infinity<Int>)
          potential[node] = std::min(potential[node], b * walk - a * static_cast<Int>(k));
      }
    }
    for (const Arc arc : graph_.all_arcs()) {
      const Int through =
          potential[graph_.tail[arc]] + b * graph_.weight[arc] - a * graph_.transit(arc);
      if (through < potential[graph_.head[arc]]) return false;
    }
    return true;
  }

 private:
  struct Row {
    std::vector<Int> weight;
    std::vector<Arc> last;
  };
  struct Visit {
    std::uint64_t walk = 0;
    Fraction<Int> sum;
  };

  std::size_t transit(Arc arc) const { return static_cast<std::size_t>(graph_.transit(arc)); }

  const Weighted<Int>& graph_;
  std::vector<Arc> instant_;
  std::vector<Row> rows_;
  std::vector<Visit> seen_;
  std::uint64_t walks_ = 0;
};

template <class Int>
Fraction<Int> hartmann_orlin(const Weighted<Int>& graph, const Context& context) {
  if (graph.max_transit > max_transit) {
    throw Unsupported("hartmann-orlin has a row per unit of transit and takes transits up to " +
                      std::to_string(max_transit) + " units; the algorithm 'auto' takes any");
  }
  const auto longest = static_cast<std::size_t>(graph.max_transit);
  const std::size_t enough = (graph.nodes() + 1) * longest;
  WalkTable<Int> table(graph);
  std::optional<Fraction<Int>> lambda;
  for (std::size_t rows = 2;; rows = std::min(2 * rows, enough)) {
    context.require_memory(static_cast<double>(rows) * graph.nodes() * (sizeof(Int) + sizeof(Arc)));
    while (table.rows() < rows) table.add_row();
    for (std::size_t k = rows - (rows == enough ? longest : 1); k < rows; ++k)
      table.collect_cycles(k, lambda);
    if (rows == enough || (lambda && table.proves_optimal(*lambda))) break;
  }
  context.count_max("rows", static_cast<double>(table.rows()));
  return lambda.value();
}

const RatioPlugin plugin{
    {.name = "hartmann-orlin",
     .summary = "Karp's table with an early stop proved by potentials",
     .time = "O(nmT)",
     .space = "O(n^2 T)",
     .reference = "Hartmann and Orlin, Finding minimum cost to time ratio cycles with small "
                  "integral transit times (1993)",
     .scope = Scope::cyclic_graph,
     // With transits of 0, a walk may take n arcs for each row.
     .bits =
         [](Bits of) {
           return (of.transit > 1 ? 3 : 2) * of.nodes + of.weight + 2 * of.transit + 3;
         },
     .display_name = "Hartmann-Orlin"},
    [](const auto& graph, const Context& context) { return hartmann_orlin(graph, context); }};

}  // namespace
}  // namespace cyclebench
