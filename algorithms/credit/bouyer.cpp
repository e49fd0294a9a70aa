// Bouyer, Fahrenberg, Larsen, Markey and Srba (2008). A credit suffices if it leads, within n arcs,
// to a node that can return to itself without ever losing energy. Deciding that takes n searches of
// n rounds each, and each node's credit is found by bisection.
//
// The optimized form, from Section 6.2 of the treewidth paper, remembers which nodes can return,
// and ends a search when nothing changes.
#include <algorithm>
#include <optional>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/energy/energy.hpp"

namespace cyclebench {
namespace {

template <class Int>
class Bouyer {
 public:
  Bouyer(const Weighted<Int>& graph, bool optimized)
      : graph_(graph), optimized_(optimized), returns_(graph.nodes()) {}

  bool suffices(Node start, Int credit) {
    const std::vector<Int> energy = most_energy(graph_, start, credit, optimized_);
    for (const Node node : graph_.all_nodes()) {
      if (energy[node] == unreached) continue;
      if (!optimized_ || !returns_[node]) returns_[node] = can_return(node);
      if (*returns_[node]) return true;
    }
    return false;
  }

  std::vector<Int> credits() {
    return credits_by_bisection(graph_,
                                [&](Node node, Int credit) { return suffices(node, credit); });
  }

 private:
  bool can_return(Node node) const {
    const std::vector<Int> energy = most_energy(graph_, node, Int{0}, optimized_);
    for (const Arc arc : graph_.all_arcs()) {
      const Int before = energy[graph_.tail[arc]];
      if (graph_.head[arc] == node && before != unreached && before + graph_.weight[arc] >= 0)
        return true;
    }
    return false;
  }

  const Weighted<Int>& graph_;
  bool optimized_;
  std::vector<std::optional<bool>> returns_;
};

CreditPlugin bouyer(Info info, bool optimized) {
  info.space = "O(n)";
  info.reference =
      "Bouyer, Fahrenberg, Larsen, Markey and Srba, Infinite runs in weighted timed automata with "
      "energy constraints (2008)";
  info.bits = [](Bits of) { return of.nodes + of.weight + 2; };
  return {info, [=](const auto& graph) { return Bouyer(graph, optimized).credits(); },
          [=]<class Int>(const Weighted<Int>& graph, Node node, const Integer& credit) {
            return Bouyer(graph, optimized).suffices(node, convert<Int>(credit));
          }};
}

const CreditPlugin direct = bouyer({.name = "bouyer",
                                    .summary = "Per node, bisection over an O(n^2 m) decision",
                                    .time = "O(n^3 m log(nW))",
                                    .display_name = "Bouyer et al."},
                                   false);
const CreditPlugin optimized = bouyer({.name = "bouyer-optimized",
                                       .summary = "The same with caching and early stops",
                                       .time = "O(n^2 m log(nW))",
                                       .display_name = "Bouyer et al. (optimized)"},
                                      true);

}  // namespace
}  // namespace cyclebench
