// Chatterjee, Ibsen-Jensen and Pavlogiannis, Algorithm 2. A credit suffices exactly when the nodes
// that it reaches hold a cycle that loses no energy: two runs of Bellman-Ford. For all values
// (Section 4.2), decide for each node whether 0 suffices, and take distances to those where it
// does.
//
// With `textbook=1` the second run is of plain passes, like the first.
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/energy/energy.hpp"
#include "algorithms/blocks/paths/plain_passes.hpp"

namespace cyclebench {
namespace {

template <class Int>
bool decision_energy(const Weighted<Int>& graph, Node start, Int credit, const Context& context) {
  const std::vector<Int> energy = most_energy(graph, start, credit, true);
  const auto cost = [&](Arc arc) {
    const bool is_reached =
        energy[graph.tail[arc]] != unreached && energy[graph.head[arc]] != unreached;
    return is_reached ? strict_cost(graph.weight[arc], graph.nodes()) : infinity<Int>;
  };
  if (context.parameter("textbook").value_or(0) != 0) {
    double work = 0;
    return !negative_cycle_by_passes<Int>(graph, cost, work).empty();
  }
  return !find_negative_cycle<Int>(graph, cost).negative_cycle.empty();
}

template <class Int>
std::vector<Int> all_credits(const Weighted<Int>& graph, const Context& context) {
  std::vector<Node> X;
  for (const Node node : graph.all_nodes()) {
    if (decision_energy(graph, node, Int{0}, context)) X.push_back(node);
  }
  return credits_from_zero_nodes(graph, X);
}

const CreditPlugin plugin{
    {.name = "decision-energy",
     .summary = "An O(nm) decision, asked once for each node",
     .time = "O(n^2 m)",
     .space = "O(n)",
     .reference = treewidth_paper,
     .parameters = {"textbook"},
     .display_name = "DecisionEnergy"},
    [](const auto& graph, const Context& context) { return all_credits(graph, context); },
    []<class Int>(const Weighted<Int>& graph, Node node, const Integer& credit,
                  const Context& context) {
      return decision_energy(graph, node, convert<Int>(credit), context);
    }};

}  // namespace
}  // namespace cyclebench
