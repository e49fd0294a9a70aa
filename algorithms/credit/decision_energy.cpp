// Chatterjee, Ibsen-Jensen and Pavlogiannis, Algorithm 2. A credit suffices exactly when the nodes
// that it reaches hold a cycle that loses no energy: two runs of Bellman-Ford. For all values
// (Section 4.2), decide for each node whether 0 suffices, and take distances to those where it
// does.
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/energy/energy.hpp"

namespace cyclebench {
namespace {

template <class Int>
bool decision_energy(const Weighted<Int>& graph, Node start, Int credit) {
  const std::vector<Int> energy = most_energy(graph, start, credit, true);
  const OwnedGraph<Int> reached = subgraph(graph, [&](Arc arc) {
    return energy[graph.tail[arc]] != unreached && energy[graph.head[arc]] != unreached;
  });
  const auto cost = [&](Arc arc) { return strict_cost(reached.weight[arc], graph.nodes()); };
  return !find_negative_cycle<Int>(reached.view(), cost).negative_cycle.empty();
}

template <class Int>
std::vector<Int> all_credits(const Weighted<Int>& graph) {
  std::vector<Node> X;
  for (const Node node : graph.all_nodes()) {
    if (decision_energy(graph, node, Int{0})) X.push_back(node);
  }
  return credits_from_zero_nodes(graph, X);
}

const CreditPlugin plugin{
    {.name = "decision-energy",
     .summary = "An O(nm) decision, asked once for each node",
     .time = "O(n^2 m)",
     .space = "O(m)",
     .reference = treewidth_paper,
     .display_name = "DecisionEnergy"},
    [](const auto& graph) { return all_credits(graph); },
    []<class Int>(const Weighted<Int>& graph, Node node, const Integer& credit) {
      return decision_energy(graph, node, convert<Int>(credit));
    }};

}  // namespace
}  // namespace cyclebench
