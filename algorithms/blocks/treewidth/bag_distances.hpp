// The first step of Chaudhuri and Zaroliagis's queries: the true distances between the nodes of
// each bag. A sweep up the tree finds the shortest paths that stay below the bag, and a sweep down
// adds those that leave through its parent.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "algorithms/blocks/treewidth/stack_sweep.hpp"

namespace cyclebench {

/// A shortest path, as far as a table keeps it.
template <class Int>
struct PathEntry {
  /// n + 1 times its weight, plus its number of arcs. So no cycle has the length 0.
  Int length = 0;
  Arc first = no_arc;  // Also for the empty path.
  bool exists = false;

  static PathEntry of_arc(const Weighted<Int>& graph, Arc arc) {
    return {graph.weight[arc] * (Int(graph.nodes()) + 1) + 1, arc, true};
  }

  /// Takes one path followed by the other, if that is shorter.
  void offer(const PathEntry& before, const PathEntry& after) {
    if (!before.exists || !after.exists) return;
    Int sum = before.length + after.length;
    if (exists && length <= sum) return;
    *this = {std::move(sum), before.first != no_arc ? before.first : after.first, true};
  }
};

/// A bag's *separator* is its first nodes, which its parent has too. Int must hold 4 n^2 times the
/// greatest weight.
template <class Int>
class BagDistances {
 public:
  using Entry = PathEntry<Int>;
  using Index = std::uint32_t;  // Of a bag, in post-order.

  struct Place {
    Index parent = no_node;
    std::size_t table = 0;
    std::size_t in_parent = 0;  // Where places_in_parent() begins.
  };

  BagDistances(const Weighted<Int>& graph, const Context& context) : input_(graph, context) {
    lay_out(context);
    const Entry empty{0, no_arc, true};
    for (Index bag = 0; bag < count(); ++bag) {
      for (std::size_t u = 0; u < size(bag); ++u) own(bag, u, u).offer(empty, empty);
      for (Arc i = input_.first[bag]; i < input_.first[bag + 1]; ++i) {
        const auto [arc, tail, head] = input_.arcs[i];
        own(bag, tail, head).offer(Entry::of_arc(graph, arc), empty);
      }
      has_negative_cycle = !shorten_through(bag, separator(bag), size(bag));
      if (has_negative_cycle) return;
      with_parent(bag, [&](const Entry& below, Entry& above) { above.offer(below, empty); });
    }
    for (Index bag = count(); bag-- > 0;) {
      with_parent(bag, [](Entry& below, const Entry& above) { below = above; });
      shorten_through(bag, 0, separator(bag));
    }
  }

  Index count() const { return static_cast<Index>(input_.tree.bags.size()); }
  Index parent(Index bag) const { return places_[bag].parent; }
  std::span<const Node> members(Index bag) const {
    return input_.tree.members(input_.tree.bags[bag]);
  }
  std::size_t size(Index bag) const { return input_.tree.bags[bag].size; }
  std::size_t separator(Index bag) const { return size(bag) - input_.tree.bags[bag].roots; }
  /// Of the separator's nodes.
  std::span<const std::uint16_t> places_in_parent(Index bag) const {
    return {in_parent_.data() + places_[bag].in_parent, separator(bag)};
  }
  /// From the bag's node u to its node v.
  const Entry& at(Index bag, std::size_t u, std::size_t v) const {
    return tables_[places_[bag].table + u * size(bag) + v];
  }
  std::size_t entries() const { return tables_.size(); }

  bool has_negative_cycle = false;  // The tables then mean nothing.

 private:
  Entry& own(Index bag, std::size_t u, std::size_t v) {
    return tables_[places_[bag].table + u * size(bag) + v];
  }

  void lay_out(const Context& context) {
    places_.resize(count());
    std::size_t entries = 0;
    std::vector<Index> orphans;
    for (Index bag = 0; bag < count(); orphans.push_back(bag++)) {
      places_[bag].table = std::exchange(entries, entries + size(bag) * size(bag));
      for (int i = 0; i < input_.tree.bags[bag].children; ++i, orphans.pop_back()) {
        const Index child = orphans.back();
        places_[child].parent = bag;
        places_[child].in_parent = in_parent_.size();
        const std::span<const Node> nodes = members(bag);
        for (const Node node : members(child).first(separator(child)))
          in_parent_.push_back(
              static_cast<std::uint16_t>(std::ranges::find(nodes, node) - nodes.begin()));
      }
    }
    context.require_memory(static_cast<double>(entries) * sizeof(Entry));
    tables_.resize(entries);
  }

  /// Floyd and Warshall's steps for some of the bag's nodes. False at a negative cycle.
  bool shorten_through(Index bag, std::size_t begin, std::size_t end) {
    for (std::size_t x = begin; x < end; ++x) {
      if (at(bag, x, x).length < 0) return false;
      for (std::size_t u = 0; u < size(bag); ++u) {
        if (!at(bag, u, x).exists) continue;
        for (std::size_t v = 0; v < size(bag); ++v)
          own(bag, u, v).offer(at(bag, u, x), at(bag, x, v));
      }
    }
    return true;
  }

  /// Calls use(own entry, the parent's) for each pair of the separator.
  template <class Use>
  void with_parent(Index bag, const Use& use) {
    const auto place = places_in_parent(bag);
    for (std::size_t u = 0; u < place.size(); ++u) {
      for (std::size_t v = 0; v < place.size(); ++v)
        use(own(bag, u, v), own(parent(bag), place[u], place[v]));
    }
  }

  BagsWithArcs input_;
  std::vector<Place> places_;
  std::vector<std::uint16_t> in_parent_;
  std::vector<Entry> tables_;
};

}  // namespace cyclebench
