// Chatterjee, Ibsen-Jensen and Pavlogiannis, Algorithms 4 to 6. Sweep a tree decomposition of G2 as
// MinCycle does, with each path's lowest point beside its weight. When a cycle loses no energy,
// KillCycle merges its lowest node into z, and Update repeats the steps that read a changed arc.
// They lie on one path up the tree. A last pass down the tree gives the distances to z.
#include <functional>
#include <queue>
#include <vector>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/energy/with_z.hpp"
#include "algorithms/blocks/treewidth/sweep.hpp"

namespace cyclebench {
namespace {

template <class Int>
class ZeroEnergyNodesTW {
 public:
  ZeroEnergyNodesTW(const Weighted<Int>& graph, const Context& context)
      : G_(graph),
        sweep_(sweep_for(G_.G2.view(), Tables::keep, context, &graph)),
        cell_(sweep_.cells),
        readers_(sweep_.cells, inputs()),
        is_stale_(sweep_.steps.size(), 0) {
    for (const Arc arc : G_.G2.view().all_arcs()) cell_[arc] = triplet(arc);
    cell_[sweep_.zero] = {0, infinity<Int>, no_node};
  }

  std::vector<Int> credits() {
    for (examined_ = 0; examined_ < sweep_.steps.size();) {
      mark(examined_++);
      while (!stale_.empty()) {
        const std::uint32_t step = stale_.top();
        stale_.pop();
        is_stale_[step] = 0;
        update(step);
      }
    }
    return distances_to_z();
  }

 private:
  /// A path's weight, its lowest running sum before its end, and the node where that is.
  struct Triplet {
    Int weight = -infinity<Int>;  // No path.
    Int lowest = 0;
    Node node = no_node;
    bool operator==(const Triplet&) const = default;
  };

  std::vector<Cell> inputs() const {
    std::vector<Cell> cells;
    cells.reserve(3 * sweep_.steps.size());
    for (const Sweep::Step& step : sweep_.steps)
      cells.insert(cells.end(), {step.keep, step.left, step.right});
    return cells;
  }

  Triplet triplet(Arc arc) const {
    if (!G_.is_present(arc)) return {};
    return {G_.G2.weight[arc], 0, G_.G2.tail[arc] == G_.z ? G_.G2.head[arc] : G_.G2.tail[arc]};
  }

  static Triplet joined(const Triplet& first, const Triplet& second) {
    if (first.weight == -infinity<Int> || second.weight == -infinity<Int>) return {};
    const Int later = first.weight + second.lowest;
    if (first.lowest <= later) return {first.weight + second.weight, first.lowest, first.node};
    return {first.weight + second.weight, later, second.node};
  }

  void mark(std::uint32_t step) {
    if (std::exchange(is_stale_[step], 1) == 0) stale_.push(step);
  }

  void set(Cell cell, const Triplet& value) {
    if (cell_[cell] == value) return;
    cell_[cell] = value;
    for (const std::uint32_t input : readers_[cell]) {
      if (input / 3 < examined_) mark(input / 3);
    }
  }

  /// Steps are repeated lowest first, so each reads only entries that are up to date.
  void update(std::uint32_t index) {
    const Sweep::Step& step = sweep_.steps[index];
    const Triplet through = joined(cell_[step.left], cell_[step.right]);
    if (step.to != sweep_.best) {
      set(step.to, through.weight > cell_[step.keep].weight ? through : cell_[step.keep]);
    } else if (through.weight >= 0) {
      G_.merge_into_z(through.node, [&](Arc arc) { set(arc, triplet(arc)); });
    }
  }

  std::vector<Int> distances_to_z() const {
    std::vector<Int> credit(G_.z + 1, infinity<Int>);
    credit[G_.z] = 0;
    for (auto exit = sweep_.exits.rbegin(); exit != sweep_.exits.rend(); ++exit) {
      const Int weight = cell_[exit->cell].weight;
      if (weight == -infinity<Int> || credit[exit->to] == infinity<Int>) continue;
      credit[exit->from] = std::min(credit[exit->from], credit[exit->to] - weight);
    }
    credit.pop_back();
    for (const Node node : G_.X) credit[node] = 0;
    std::replace(credit.begin(), credit.end(), infinity<Int>, Int{infinite_credit});
    return credit;
  }

  Redirected<Int> G_;
  Sweep sweep_;
  std::vector<Triplet> cell_;
  Groups readers_;  // Per cell: three times each step that reads it, plus 0, 1 or 2.
  std::uint32_t examined_ = 0;
  std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> stale_;
  std::vector<char> is_stale_;
};

const CreditPlugin plugin{{.name = "treewidth",
                           .summary = "One sweep of a tree decomposition, mended along tree paths",
                           .time = "O(n log n)",
                           .space = "O(n)",
                           .reference = treewidth_paper,
                           .bits = [](Bits of) { return of.nodes + of.weight + 3; },
                           .display_name = "Treewidth"},
                          [](const auto& graph, const Context& context) {
                            return ZeroEnergyNodesTW(graph, context).credits();
                          }};

}  // namespace
}  // namespace cyclebench
