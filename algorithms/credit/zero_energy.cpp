// Chatterjee, Ibsen-Jensen and Pavlogiannis, Algorithm 3. While Bellman-Ford finds a cycle that
// loses no energy, the node where the cycle is lowest has credit 0: merge it into z, and start
// again. Cycles through z then stand for paths to known nodes of credit 0. The other credits are
// distances.
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/energy/energy.hpp"
#include "algorithms/blocks/energy/with_z.hpp"

namespace cyclebench {
namespace {

template <class Int>
std::vector<Int> zero_energy(const Weighted<Int>& graph, const Context& context) {
  Redirected<Int> G(graph);
  const Weighted<Int> G2 = G.G2.view();
  const auto cost = [&](Arc arc) {
    return G.is_present(arc) ? strict_cost(G2.weight[arc], G2.nodes()) : infinity<Int>;
  };
  while (true) {
    const Cycle C = find_negative_cycle<Int>(G2, cost).negative_cycle;
    if (C.empty()) break;
    const Arc leaving = C[lowest_point<Int>(C, [&](Arc arc) { return G2.weight[arc]; })];
    G.merge_into_z(G2.tail[leaving] == G.z ? G2.head[leaving] : G2.tail[leaving], [](Arc) {});
  }
  context.count("searches", static_cast<double>(G.X.size()) + 1);
  return credits_from_zero_nodes(graph, G.X);
}

const CreditPlugin plugin{
    {.name = "zero-energy",
     .summary = "One Bellman-Ford run for each of the k nodes of credit 0",
     .time = "O(knm)",
     .space = "O(m)",
     .reference = treewidth_paper,
     .display_name = "ZeroEnergy"},
    [](const auto& graph, const Context& context) { return zero_energy(graph, context); }};

}  // namespace
}  // namespace cyclebench
