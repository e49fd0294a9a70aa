// A bounded memory for a depth-first search over elementary paths: how paths went on to cycles.
//
// Two paths go on in the same ways if they end in the same situation, and agree on the nodes that
// the search below them asks about. So each situation has a set of watched nodes, which grows as
// the search asks about more. Endings are filed under that set and the path's nodes within it.
#pragma once

#include <array>
#include <bit>
#include <bitset>
#include <cstdint>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/negative_cycles/auto/cache.hpp"
#include "algorithms/negative_cycles/auto/cycle_diagram.hpp"

namespace cyclebench {

/// All that the search below a path depends on, apart from the path's nodes.
using Situation = Int128;

/// A path is named by its depth, the number of its arcs.
template <std::size_t max_nodes>
class Continuations {
 public:
  using Diagram = CycleDiagram<(max_nodes > 128 ? 14 : 6)>;
  using Endings = typename Diagram::Endings;
  static constexpr Endings unknown = Diagram::closed;

  Continuations(const Digraph& graph, std::size_t diagram_bytes)
      : diagram(graph.nodes(), graph.arcs(), diagram_bytes), paths_(graph.nodes() + 1) {}

  /// Joins a search that has already extended the path of this depth to `node`.
  void join(std::size_t depth, Node node) {
    paths_[depth + 1].nodes = paths_[depth].nodes;
    paths_[depth + 1].nodes[node] = true;
    partly_known_ = depth + 1;
  }

  /// The search asks whether `node` is on the path.
  void ask(std::size_t depth, Node node) { paths_[depth].asked[node] = true; }

  /// The search extends the path by `arc` to `node`. If the endings from there are unknown, it must
  /// explore them and then call `leave`.
  Endings enter(std::size_t depth, Arc arc, Node node, Situation situation) {
    Path& path = paths_[depth];
    ++steps_;
    ++plain_steps_;
    const std::uint64_t hash = hash_of(0, situation);
    if (const Watch& watch = watches_[hash]; is_for(watch, situation)) {
      const Set seen = path.nodes & watch.nodes;
      const Filed& filed = filed_[hash_of(watch.id, seen)];
      if (filed.watch == watch.id && filed.seen == seen) {
        plain_steps_ += filed.steps;
        path.asked |= watch.nodes;
        diagram.add(arc, filed.endings);
        return filed.endings;
      }
    }
    Path& longer = paths_[depth + 1];
    longer = {Set(path.nodes).set(node), {}, situation, hash, plain_steps_, diagram.begin(), arc};
    return unknown;
  }

  /// The search has explored all endings of the path.
  void leave(std::size_t depth) {
    if (depth == 0 || diagram.is_full()) forget(depth);
    if (depth <= partly_known_) {
      partly_known_ = depth == 0 ? 0 : depth - 1;
      return diagram.drop_open_sets();
    }
    const Path& path = paths_[depth];
    Path& shorter = paths_[depth - 1];
    shorter.asked |= path.asked;
    if (!is_for(watches_[path.hash], path.situation)) {
      watches_.put(path.hash, {path.situation, path.asked, next_id_++});
    }
    Watch& watch = watches_[path.hash];
    if ((path.asked & ~watch.nodes).any()) {
      watch.nodes |= path.asked;
      watch.id = next_id_++;
    }
    const Endings endings = diagram.finish(path.begun);
    const Set seen = shorter.nodes & watch.nodes;
    filed_.put(hash_of(watch.id, seen), {seen, watch.id, endings, plain_steps_ - path.plain_steps});
    diagram.add(path.arc, endings);
  }

  /// A step with this memory costs about three without. It needs some time to fill.
  bool pays() const { return steps_ < 8192 + plain_steps_ / 3 && next_id_ < UINT32_MAX / 2; }

  Diagram diagram;

 private:
  using Set = std::bitset<max_nodes>;

  struct Path {
    Set nodes;  // Without its start.
    Set asked;
    Situation situation;
    std::uint64_t hash;
    std::uint64_t plain_steps;
    std::size_t begun;
    Arc arc;
  };
  struct Watch {
    Situation situation;
    Set nodes;
    std::uint32_t id;  // Changes with the nodes.
  };
  struct Filed {
    Set seen;
    std::uint32_t watch;
    Endings endings;
    std::uint64_t steps;  // What finding them would take without this memory.
  };

  template <class Key>
  static std::uint64_t hash_of(std::uint64_t seed, const Key& key) {
    constexpr std::uint64_t odd = 0x9E3779B97F4A7C15;
    std::uint64_t factor = odd;
    std::uint64_t hash = seed * factor;
    for (const auto word : std::bit_cast<std::array<std::uint64_t, sizeof(Key) / 8>>(key)) {
      hash += word * (factor *= odd);
    }
    return hash;
  }

  bool is_for(const Watch& watch, Situation situation) const {
    return watch.situation == situation && watch.id >= first_id_;
  }

  void forget(std::size_t depth) {
    first_id_ = next_id_;
    partly_known_ = depth;
    watches_.expire();
    filed_.expire();
    diagram.clear();
  }

  std::vector<Path> paths_;
  std::size_t partly_known_ = 0;  // Up to this depth, the open paths have lost some endings.
  Cache<Watch> watches_{2 << 20};
  Cache<Filed> filed_{4 << 20};
  std::uint32_t first_id_ = 1;  // Watches with lower ids are forgotten.
  std::uint32_t next_id_ = 1;
  std::uint64_t steps_ = 0;
  std::uint64_t plain_steps_ = 0;  // What the search would have taken without this memory.
};

}  // namespace cyclebench
