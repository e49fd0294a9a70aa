// Bringmann, Hansen and Krinninger, Section 5. Parametric search over the bag sweep. The
// comparisons that wait for no other form one batch, so there are O(log n) batches, and the same
// sweep on plain numbers is the sequential test.
#include <algorithm>
#include <vector>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/parametric/search.hpp"
#include "algorithms/blocks/treewidth/distances.hpp"
#include "algorithms/blocks/treewidth/min_cycle.hpp"

namespace cyclebench {
namespace {

/// Twice the comparisons that a step waits for, its own included; plus 1 if it only adds, since it
/// may then read a result of its own batch. Closed walks are compared with 0, in the last round.
std::vector<std::uint32_t> rounds_of(const Sweep& sweep) {
  std::vector<std::uint32_t> depth(sweep.cells, 0);
  std::vector<std::uint32_t> round;
  std::uint32_t last = 0;
  for (const auto& [to, keep, left, right] : sweep.steps) {
    const bool compares = keep != sweep.infinite;
    if (to != sweep.best)
      depth[to] = std::max({depth[keep], depth[left], depth[right]}) + (compares ? 1 : 0);
    round.push_back(2 * depth[to] + (compares ? 0 : 1));
    last = std::max(last, 2 * depth[to] + 2);
  }
  for (std::size_t i = 0; i < round.size(); ++i) {
    if (sweep.steps[i].to == sweep.best) round[i] = last;
  }
  return round;
}

template <class Int>
Fraction<Int> treewidth_parametric(const Weighted<Int>& graph, const Context& context) {
  RatioTests tests(graph, context, Tables::keep);
  const Sweep& sweep = tests.sweep;
  ParametricSearch<Int> search(graph, [&](const Rational& value) { return tests(value) <= 0; });
  std::vector<Linear<Int>> cell(sweep.cells);
  for (const Arc arc : graph.all_arcs()) cell[arc] = search.weight(arc);

  const std::vector<std::uint32_t> round = rounds_of(sweep);
  const std::uint32_t rounds = *std::max_element(round.begin(), round.end()) + 1;
  const Groups steps(rounds, round);
  for (std::uint32_t r = 0; r < rounds; ++r) {
    const bool compares = r % 2 == 0;
    if (compares && !steps[r].empty()) {
      typename ParametricSearch<Int>::Doubts roots;
      for (const std::uint32_t i : steps[r]) {
        const Sweep::Step& step = sweep.steps[i];
        search.doubt(cell[step.left] + cell[step.right], cell[step.keep], roots);
      }
      search.settle(std::move(roots));
    }
    for (const std::uint32_t i : steps[r]) {
      const Sweep::Step& step = sweep.steps[i];
      const Linear<Int> through = cell[step.left] + cell[step.right];
      cell[step.to] =
          !compares || search.less(through, cell[step.keep]) ? through : cell[step.keep];
    }
  }
  context.count("work", static_cast<double>(sweep.steps.size()));
  return search.minimum_ratio(context);
}

const RatioPlugin plugin{
    {.name = "treewidth-parametric",
     .summary = "Parametric search over the bag sweep",
     .time = "O(n log^2 n)",
     .space = "O(n)",
     .reference = parametric_paper,
     .scope = Scope::cyclic_graph,
     .bits = [](Bits of) { return 2 * of.nodes + of.weight + of.transit + 6; },
     .display_name = "Treewidth (parametric)",
     .recover_cycle = cycle_by_distances},
    [](const auto& graph, const Context& context) { return treewidth_parametric(graph, context); }};

}  // namespace
}  // namespace cyclebench
