// A plan of order 0 links all pairs of depths. One of order k marks every s-th depth, links the
// marks by a plan of order k - 1, and treats each stretch between two marks as it does the whole.
// A way then goes to the next mark, from mark to mark, and on to its end: 2k + 1 shortcuts.
//
// Of the s ways to place the marks, one has at most n / s nodes. The spacing s is what the plan for
// the marks costs per node, so each round of the recursion costs O(kn). The number of rounds is
// log log h for k = 1, and then each order's is the iterate of the one before. The least k with two
// rounds at most is O(alpha(h)), and only every k-th depth takes part, which leaves O(n) in all.
#include "algorithms/blocks/treewidth/shortcuts.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <set>

namespace cyclebench {
namespace {

using Depth = Shortcuts::Depth;
using Line = std::span<const Depth>;  // Rising. Each depth is linked to the one before it.

std::size_t rounds(int order, std::size_t length);

std::size_t spacing(int order, std::size_t length) {
  const auto root = static_cast<std::size_t>(std::ceil(std::sqrt(length)));
  return std::max<std::size_t>(2, order == 1 ? root : rounds(order - 1, length));
}

std::size_t rounds(int order, std::size_t length) {
  return length <= 2 ? 0 : 1 + rounds(order, spacing(order, length) - 1);
}

struct Planner {
  /// Links each depth to the mark before it, and each mark to all depths back to the mark before.
  /// Calls stretch(line) for what lies between, and returns the marks.
  template <class Stretch>
  std::vector<Depth> mark(Line line, std::size_t step, const Stretch& stretch) {
    std::vector<std::size_t> cost(std::min(step, line.size()));
    for (std::size_t i = 0; i < line.size(); ++i) cost[i % step] += nodes[line[i]];
    std::vector<Depth> marks;
    std::size_t begin = 0;
    for (std::size_t end = std::ranges::min_element(cost) - cost.begin();; end += step) {
      const Line between = line.subspan(begin, std::min(end, line.size()) - begin);
      stretch(between);
      for (const Depth depth : between) {
        if (!marks.empty()) targets[depth].insert(marks.back());
        if (end < line.size()) targets[line[end]].insert(depth);
      }
      if (end >= line.size()) return marks;
      if (!marks.empty()) targets[line[end]].insert(marks.back());
      marks.push_back(line[end]);
      begin = end + 1;
    }
  }

  void link(Line line, int order) {
    if (order == 0 || line.size() <= 2) {
      for (auto depth = line.begin(); depth != line.end(); ++depth)
        targets[*depth].insert(line.begin(), depth);
      return;
    }
    const auto again = [&](Line between) { link(between, order); };
    link(mark(line, spacing(order, line.size()), again), order - 1);
  }

  std::span<const std::size_t> nodes;
  std::vector<std::set<Depth, std::greater<>>> targets;
};

}  // namespace

Shortcuts::Shortcuts(std::span<const std::size_t> nodes)
    : from_(nodes.size()), first_(nodes.size()) {
  Planner plan{nodes, decltype(Planner::targets)(nodes.size())};
  std::vector<Depth> line(nodes.size());
  std::iota(line.begin(), line.end(), 0);
  for (Depth depth = 1; depth < line.size(); ++depth) plan.targets[depth].insert(depth - 1);
  int order = 1;
  while (rounds(order, line.size()) > 2) ++order;
  plan.link(plan.mark(line, order + 1, [](Line) {}), order);

  std::vector<std::vector<Depth>> hops(nodes.size());  // The fewest, by depth and target.
  for (const Depth depth : line) {
    hops[depth].assign(depth, depth + 1);
    hops[depth].push_back(0);
    first_[depth].resize(depth);
    for (const Depth to : plan.targets[depth]) {
      const auto leads_on = [&](const Shortcut& own) { return plan.targets[own.to].contains(to); };
      const auto half = std::ranges::find_if(from_[depth], leads_on);
      for (Depth target = 0; target <= to; ++target) {
        if (hops[to][target] + 1 >= hops[depth][target]) continue;
        hops[depth][target] = hops[to][target] + 1;
        first_[depth][target] = static_cast<std::uint32_t>(from_[depth].size());
      }
      from_[depth].push_back({to, to + 1 == depth ? to : half->to});
    }
  }
}

}  // namespace cyclebench
