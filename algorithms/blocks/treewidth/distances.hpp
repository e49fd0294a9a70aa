// Chaudhuri and Zaroliagis's distance queries on a graph of bounded treewidth: O(n) time to
// prepare, O(alpha(n)) for a distance, and as much for each arc of a shortest path.
//
// A path between two nodes meets the separator of every bag on the tree's path between theirs. So
// their distance is the min-plus product of the small tables from each separator to the next. That
// path goes up to a common ancestor and down again, and shortcuts cover each half.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "algorithms/blocks/treewidth/bag_distances.hpp"
#include "algorithms/blocks/treewidth/shortcuts.hpp"

namespace cyclebench {

template <class Int>
class Distances {
 public:
  using Entry = PathEntry<Int>;

  /// The bags' tables must be of this graph, without a negative cycle.
  Distances(const Digraph& graph, const BagDistances<Int>& bags, const Context& context)
      : graph_(graph),
        bags_(bags),
        positions_(bags.count()),
        homes_(graph.nodes()),
        plan_(place_bags()) {
    tables_.resize(lay_out_jumps(context));
    for (Index bag = bags_.count(); bag-- > 0;) fill_jumps(bag);
  }

  Entry shortest(Node from, Node to) {
    const Position& x = positions_[homes_[from].bag];
    const Position& y = positions_[homes_[to].bag];
    const auto shared = static_cast<Depth>(most_depth - bit_length(x.turns ^ y.turns));
    const Depth meeting = std::min({x.depth, y.depth, shared});
    const Index top = climb(homes_[from], meeting, true, up_);
    climb(homes_[to], meeting, false, down_);
    ++visited;
    Entry best;
    for (std::size_t u = 0; u < up_.size(); ++u) {
      if (!up_[u].exists) continue;
      Entry onward;
      for (std::size_t v = 0; v < down_.size(); ++v) onward.offer(bags_.at(top, u, v), down_[v]);
      best.offer(up_[u], onward);
    }
    return best;
  }

  /// A shortest path, which must exist.
  std::vector<Arc> path(Node from, Node to) {
    std::vector<Arc> arcs;
    for (; from != to; from = graph_.head[arcs.back()]) arcs.push_back(shortest(from, to).first);
    return arcs;
  }

  std::size_t entries() const { return bags_.entries() + tables_.size(); }

  double visited = 0;  // Tables, in all queries.

 private:
  using Index = typename BagDistances<Int>::Index;
  using Depth = Shortcuts::Depth;
  /// A balanced tree over 2^32 nodes is less deep.
  static constexpr int most_depth = 126;

  struct Position {
    Depth depth = 0;
    Int128 turns = 0;  // On the way from the root, from the highest bit down.
    std::size_t first_jump = 0;
  };
  /// The highest bag that has a node, and the node's place in it.
  struct Home {
    Index bag;
    std::size_t place;
  };
  /// A bag's shortcut. Its table has two entries for each node u of the bag's separator and v of
  /// the ancestor's: from u to v, and from v to u.
  struct Jump {
    Index ancestor;
    std::size_t table;
  };

  /// Fills positions_ and homes_, and returns the number of bags at each depth.
  std::vector<std::size_t> place_bags() {
    std::vector<std::size_t> counts;
    for (Index bag = bags_.count(); bag-- > 0;) {
      Position& own = positions_[bag];
      if (const Index parent = bags_.parent(bag); parent != no_node) {
        own.depth = positions_[parent].depth + 1;
        own.turns = positions_[parent].turns | Int128{parent == bag + 1}
                                                   << (most_depth - own.depth);
      }
      counts.resize(std::max<std::size_t>(counts.size(), own.depth + 1));
      ++counts[own.depth];
      for (std::size_t place = bags_.separator(bag); place < bags_.size(bag); ++place)
        homes_[bags_.members(bag)[place]] = {bag, place};
    }
    return counts;
  }

  /// The first on the way to that depth.
  const Jump& jump(Index bag, Depth target) const {
    return jumps_[positions_[bag].first_jump + plan_.first(positions_[bag].depth, target)];
  }

  std::size_t cell(const Jump& along, std::size_t u, std::size_t v, bool up) const {
    return along.table + 2 * (u * bags_.separator(along.ancestor) + v) + (up ? 0 : 1);
  }

  /// Returns the number of their entries.
  std::size_t lay_out_jumps(const Context& context) {
    std::size_t entries = 0;
    for (Index bag = bags_.count(); bag-- > 0;) {
      positions_[bag].first_jump = jumps_.size();
      for (const auto [to, via] : plan_.from(positions_[bag].depth)) {
        const Index ancestor =
            to == via ? bags_.parent(bag) : jump(jump(bag, via).ancestor, to).ancestor;
        jumps_.push_back({ancestor, entries});
        entries += 2 * bags_.separator(bag) * bags_.separator(ancestor);
      }
    }
    context.require_memory(static_cast<double>(entries + bags_.entries()) * sizeof(Entry));
    return entries;
  }

  /// Offers the way through the middle: `lower` is its part at the deeper bag, `upper` the other.
  static void offer(Entry& entry, const Entry& lower, const Entry& upper, bool up) {
    entry.offer(up ? lower : upper, up ? upper : lower);
  }

  void fill_jumps(Index bag) {
    for (const auto [to, via] : plan_.from(positions_[bag].depth)) {
      const Jump& whole = jump(bag, to);
      const Jump& lower = jump(bag, via);
      for (std::size_t u = 0; u < bags_.separator(bag); ++u) {
        for (std::size_t v = 0; v < bags_.separator(whole.ancestor); ++v) {
          if (to == via) {
            const std::size_t place = bags_.places_in_parent(bag)[u];
            tables_[cell(whole, u, v, true)] = bags_.at(whole.ancestor, place, v);
            tables_[cell(whole, u, v, false)] = bags_.at(whole.ancestor, v, place);
            continue;
          }
          const Jump& upper = jump(lower.ancestor, to);
          for (std::size_t x = 0; x < bags_.separator(lower.ancestor); ++x) {
            for (const bool up : {true, false}) {
              offer(tables_[cell(whole, u, v, up)], tables_[cell(lower, u, x, up)],
                    tables_[cell(upper, x, v, up)], up);
            }
          }
        }
      }
    }
  }

  /// Returns the ancestor at the depth `meeting`. By place in that bag, `paths` gets shortest paths
  /// between the node and some members, among them one on each way out of the node's subtree.
  Index climb(Home home, Depth meeting, bool up, std::vector<Entry>& paths) {
    Index bag = home.bag;
    if (positions_[bag].depth == meeting) {
      paths.assign(bags_.size(bag), {});
      paths[home.place].exists = true;
      return bag;
    }
    ++visited;
    row_.clear();
    for (std::size_t v = 0; v < bags_.separator(bag); ++v)
      row_.push_back(up ? bags_.at(bag, home.place, v) : bags_.at(bag, v, home.place));
    for (; positions_[bag].depth > meeting + 1; row_.swap(paths), ++visited) {
      const Jump& along = jump(bag, meeting + 1);
      bag = along.ancestor;
      paths.assign(bags_.separator(bag), {});
      for (std::size_t u = 0; u < row_.size(); ++u) {
        for (std::size_t v = 0; v < paths.size(); ++v)
          offer(paths[v], row_[u], tables_[cell(along, u, v, up)], up);
      }
    }
    paths.assign(bags_.size(bags_.parent(bag)), {});
    for (std::size_t u = 0; u < row_.size(); ++u) paths[bags_.places_in_parent(bag)[u]] = row_[u];
    return bags_.parent(bag);
  }

  Digraph graph_;
  const BagDistances<Int>& bags_;
  std::vector<Position> positions_;  // By bag.
  std::vector<Home> homes_;          // By node.
  Shortcuts plan_;
  std::vector<Jump> jumps_;
  std::vector<Entry> tables_;
  std::vector<Entry> up_;
  std::vector<Entry> down_;
  std::vector<Entry> row_;
};

/// Section 5 of Bringmann, Hansen and Krinninger, for a graph with a cycle: the lightest cycle
/// under the weights w - value t, or a negative one. It serves as Info::recover_cycle.
Cycle cycle_by_distances(const AnyWeighted& graph, const Rational& value, const Context& context);

}  // namespace cyclebench
