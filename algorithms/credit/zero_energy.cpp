// Chatterjee, Ibsen-Jensen and Pavlogiannis, Algorithm 3. While Bellman-Ford finds a cycle that
// loses no energy, the node where the cycle is lowest has credit 0: merge it into z, and start
// again. Cycles through z then stand for paths to known nodes of credit 0. The other credits are
// distances.
//
// `zero-energy` runs Bellman-Ford with subtree disassembly. `zero-energy-textbook` runs plain
// passes, as the baseline of Bouyer et al. does.
#include <numeric>
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/energy/energy.hpp"
#include "algorithms/blocks/paths/plain_passes.hpp"

namespace cyclebench {
namespace {

/// The paper's graph with the added node z, read off the given one in O(n) space. The m arcs keep
/// their numbers, and lead to z if their head is merged. Arc m + v leads from z to v.
struct WithZ {
  struct Tails {
    Node operator[](Arc arc) const { return arc < own.size() ? own[arc] : z; }
    std::span<const Node> own;
    Node z;
  };
  struct Heads {
    Node operator[](Arc arc) const {
      return arc < own.size() ? now[own[arc]] : static_cast<Node>(arc - own.size());
    }
    std::span<const Node> own;
    std::vector<Node> now;  // Per node: itself, or z once it is merged.
  };

  explicit WithZ(const Digraph& given)
      : graph(given),
        z(given.nodes()),
        tail{given.tail, z},
        head{given.head, std::vector<Node>(z)} {
    std::iota(head.now.begin(), head.now.end(), 0);
  }

  Node nodes() const { return z + 1; }
  Arc arcs() const { return graph.arcs() + z; }
  Indices all_arcs() const { return {0, arcs()}; }
  Indices out(Node node) const {
    return node == z ? Indices{graph.arcs(), arcs()} : graph.out(node);
  }

  Digraph graph;
  Node z;
  Tails tail;
  Heads head;
};

template <class Int>
std::vector<Int> zero_energy(const Weighted<Int>& graph, bool textbook, const Context& context) {
  double work = 0;
  WithZ G(graph);
  std::vector<Node> X;
  const auto weight = [&](Arc arc) { return arc < graph.arcs() ? graph.weight[arc] : Int{0}; };
  // A merged node is on no cycle once it has lost its arc from z too.
  const auto cost = [&](Arc arc) {
    const bool is_gone = arc >= graph.arcs() && G.head.now[G.head[arc]] == G.z;
    return is_gone ? infinity<Int> : strict_cost(weight(arc), G.nodes());
  };
  while (true) {
    const Cycle C = textbook ? negative_cycle_by_passes<Int>(G, cost, work)
                             : detail::find_negative_cycle<Int>(G, cost).negative_cycle;
    if (C.empty()) break;
    const Arc leaving = C[lowest_point<Int>(C, weight)];
    X.push_back(G.tail[leaving] == G.z ? G.head[leaving] : G.tail[leaving]);
    G.head.now[X.back()] = G.z;
  }
  context.count("searches", static_cast<double>(X.size()) + 1);
  if (!textbook) return credits_from_zero_nodes(graph, X);
  std::vector<Int> credits = credits_by_passes(graph, X, work);
  context.count("work", work);
  return credits;
}

CreditPlugin zero_energy_plugin(Info info, bool textbook) {
  info.time = "O(knm)";
  info.space = "O(n)";
  info.reference = treewidth_paper;
  return {info, [=](const auto& graph, const Context& context) {
            return zero_energy(graph, textbook, context);
          }};
}

const CreditPlugin tuned =
    zero_energy_plugin({.name = "zero-energy",
                        .summary = "One Bellman-Ford run for each of the k nodes of credit 0",
                        .display_name = "ZeroEnergy"},
                       false);
const CreditPlugin textbook = zero_energy_plugin({.name = "zero-energy-textbook",
                                                  .summary = "The same over plain passes",
                                                  .display_name = "ZeroEnergy (textbook)"},
                                                 true);

}  // namespace
}  // namespace cyclebench
