// The depth-first search of `auto` for negative cycles, within one component.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/negative_cycles/auto/continuations.hpp"
#include "algorithms/negative_cycles/auto/way_home.hpp"

namespace cyclebench {

/// In place of Continuations: remembers nothing, and ends its turn after some steps.
struct NoMemory {
  std::uint64_t steps_left;
  bool pays() { return steps_left-- != 0; }
};

struct PrefixTally {
  std::uint64_t paths = 0;
  std::uint64_t cycles = 0;
  std::uint64_t work = 0;  // In the steps of a Pace.
};

template <class Int>
class PrefixSearch {
 public:
  /// Cycles `through` a node have that as their only start, and prefixes of any sign. `used` gets a
  /// 1 for each arc of a cycle that is reported.
  PrefixSearch(const OwnedGraph<Int>& part, const CycleSearch& search, Node through, char* used,
               PrefixTally& tally)
      : graph_(part.view()),
        report_(search.report),
        used_(used),
        tally_(tally),
        below_(convert<Int>(search.below)),
        max_length_(search.max_length < graph_.nodes() ? search.max_length : no_node),
        any_prefix_(through != no_node),
        place_(graph_.arcs()),
        gain_(graph_.nodes(), Int(0)),
        on_path_(graph_.nodes(), off_path),
        frames_(std::min(max_length_, graph_.nodes())),
        path_(frames_.size() + cycle_padding),
        home_(graph_, Int(4 * (part.max_weight + 1) * graph_.nodes() * graph_.nodes() - below_)) {
    for (const Arc arc : graph_.all_arcs()) {
      gain_[graph_.tail[arc]] = std::max<Int>(gain_[graph_.tail[arc]], -graph_.weight[arc]);
    }
    for (const Int& gain : gain_) total_gain_ += gain;
    arcs_.reserve(std::size_t{graph_.arcs()} + graph_.nodes());
    for (const Node node : graph_.all_nodes()) {
      for (const Arc arc : graph_.out(node)) {
        arcs_.push_back({graph_.weight[arc], graph_.head[arc], arc});
      }
      std::sort(arcs_.end() - graph_.out(node).size(), arcs_.end(),
                [](const Out& x, const Out& y) { return x.weight < y.weight; });
      for (std::size_t i = arcs_.size() - graph_.out(node).size(); i < arcs_.size(); ++i) {
        place_[std::exchange(arcs_[i].arc, part.origin[arcs_[i].arc])] = i;
      }
      arcs_.push_back({2 * total_gain_, no_node, no_arc});
      if (any_prefix_ ? node == through : gain_[node] > 0) starts_.push_back(node);
    }
    no_rival_ = -total_gain_ - 1;
    next_start();
  }

  /// Brings a new memory up to the present path. What it files must hold for other paths too, so
  /// the way home must not depend on this one.
  template <class Memory>
  void introduce(Memory& memory) {
    for (std::size_t depth = 0; depth < depth_; ++depth) {
      const Node node = frames_[depth + 1].node;
      memory.join(depth, node);
      if (std::exchange(on_path_[node], on_path) == blocked) home_.unblock(node, is_blocked());
    }
  }

  /// Searches on until its work reaches `until`, or the memory no longer pays. Returns false in the
  /// second case.
  template <class Memory>
  bool advance(Memory& memory, std::uint64_t until) {
    until_ = until;
    paid_ = true;
    while (!is_over_ && tally_.work < until && finish_start(memory)) next_start();
    return paid_;
  }

  /// Between two calls of `advance`: whether the search is past this negative cycle of its graph.
  bool has_passed(std::span<const Arc> cycle) const {
    if (is_over_) return true;
    std::size_t i = least_start(cycle);
    if (graph_.tail[cycle[i]] != frames_[0].node) return graph_.tail[cycle[i]] < frames_[0].node;
    for (std::size_t depth = 0;; ++depth, i = i + 1 == cycle.size() ? 0 : i + 1) {
      const Out* const own = &arcs_[place_[cycle[i]]];
      if (depth == depth_) return own < frames_[depth].next;
      if (own + 1 != frames_[depth].next) return own < frames_[depth].next;
    }
  }

  /// Whether the numbers that describe the end of a path fit a Situation.
  bool can_remember() const { return total_gain_ < 1 << 30; }
  bool is_over() const { return is_over_; }
  bool was_stopped() const { return was_stopped_; }

 private:
  template <class Memory>
  static constexpr bool remembers = !std::is_same_v<std::remove_cvref_t<Memory>, NoMemory>;
  static constexpr std::uint64_t max_table_entries = 1 << 24;

  /// The way home knows that it cannot pass a blocked node.
  enum Place : std::uint8_t { off_path, on_path, blocked };

  struct Out {
    Int weight;
    Node head;
    Arc arc;  // In the whole graph.
  };
  /// The end of a path.
  struct Frame {
    Int weight;
    Int gain_left;  // The most that arcs out of nodes off the path can take off.
    // A node is a valid start too if its prefix is heavier than all later ones. This is the
    // heaviest prefix for which that holds so far, among the nodes less than the start.
    Int rival;
    Int too_heavy;  // For the next arc.
    const Out* next;
    Node node;
  };

  /// The index of the arc out of the start that reports this cycle. A node is a valid start if,
  /// seen from any other, its prefix is heavier than all later ones.
  std::size_t least_start(std::span<const Arc> cycle) const {
    const auto node_at = [&](std::size_t i) { return graph_.tail[cycle[i]]; };
    std::size_t least = 0;
    if (any_prefix_) {
      while (node_at(least) != frames_[0].node) ++least;
      return least;
    }
    // Going backwards, `rise` is the heaviest prefix of the way on. It is right in the second lap.
    Int rise = -total_gain_;
    least = cycle.size();
    for (const bool counts : {false, true}) {
      for (std::size_t i = cycle.size(); i-- > 0;) {
        rise = graph_.weight[cycle[i]] + std::max(rise, Int(0));
        if (counts && rise < 0 && (least == cycle.size() || node_at(i) < node_at(least))) least = i;
      }
    }
    return least;
  }

  auto is_blocked() const {
    return [this](Node node) { return on_path_[node] == blocked; };
  }

  /// The path itself may have cut off the way home. So as long as no cycle turns up, the bound is
  /// computed again now and then, without the path's nodes up to this depth.
  std::uint64_t learn_way_home(std::size_t depth) {
    const bool is_barren = std::exchange(cycles_before_, tally_.cycles) == tally_.cycles;
    learn_positive_at_ += std::uint64_t{graph_.arcs()} / 2 + 4 * std::uint64_t{graph_.nodes()};
    if (home_.knows_positive_part() && (!is_barren || depth == 0)) return 0;
    for (std::size_t i = 1; i <= depth && is_barren; ++i) on_path_[frames_[i].node] = blocked;
    return home_.learn_positive_part(frames_[0].node, total_gain_, is_blocked());
  }

  /// Marks the path's arcs up to this depth, each only once.
  void mark_used(std::size_t depth, std::size_t& marked) {
    for (; marked < depth; ++marked) used_[path_[marked]] = 1;
    used_[path_[depth]] = 1;
  }

  void next_start() {
    is_over_ = started_ == starts_.size();
    if (is_over_) return;
    const Node start = starts_[started_++];
    frames_[0] = frame(start, 0, total_gain_ - gain_[start], no_rival_);
    tally_.work += 8;
    home_.forget();
    learn_positive_at_ = tally_.paths + graph_.nodes();
    const bool table_fits = std::uint64_t{max_length_} * graph_.nodes() <= max_table_entries;
    learn_walks_at_ =
        table_fits ? tally_.paths + std::uint64_t{max_length_} * graph_.arcs() / 8 + 1 : 0;
  }

  Frame frame(Node node, const Int& weight, const Int& gain_left, const Int& rival) const {
    const Int room = below_ + gain_left;
    const Int ceiling = any_prefix_ ? room : std::min(room, Int(0));
    return {weight, gain_left, rival, ceiling - weight, &arcs_[graph_.first[node] + node], node};
  }

  Situation situation(Node node, std::size_t depth, Int64 weight, Int64 gain_left,
                      Int64 rival) const {
    const auto pair = [](std::uint64_t high, std::uint64_t low) { return (high << 32) + low; };
    const std::size_t place = node + (max_length_ == no_node ? 0 : depth << 16);
    return Situation{pair(gain_left, weight + total_gain_)} << 64 | pair(rival, place);
  }

  /// Whether the limit on the length rules out a path with this many arcs.
  bool is_too_far(Node end, std::size_t arcs, const Int& weight) const {
    return arcs == max_length_ || home_.is_too_heavy(end, max_length_ - arcs, below_ - weight);
  }

  bool stop() {
    is_over_ = was_stopped_ = true;
    return false;
  }

  /// Returns whether it has found all cycles from the current start.
  template <class Memory>
  bool finish_start(Memory& memory) {
    const Node start = frames_[0].node;
    // Where many nodes gain, a path hardly lowers the bound, and would only look different by it.
    const bool count_gains = !remembers<Memory> || starts_.size() < 8;
    std::size_t depth = std::exchange(depth_, 0);
    const auto report = [&cycles = tally_.cycles, &visit = report_](std::span<const Arc> cycle) {
      ++cycles;
      return visit(cycle);
    };
    std::size_t marked = 0;
    std::uint64_t work = tally_.work;
    for (Frame* top = &frames_[depth];; work += 2) {
      const Out& out = *top->next;
      if (out.weight >= top->too_heavy) {
        const bool was_blocked = std::exchange(on_path_[top->node], off_path) == blocked;
        if (was_blocked) work += home_.unblock(top->node, is_blocked());
        if constexpr (remembers<Memory>) memory.leave(depth);
        if (depth-- == 0) {
          tally_.work = work;
          return true;
        }
        marked = std::min(marked, depth);
        --top;
        continue;
      }
      ++top->next;
      const Node head = out.head;
      const Int weight = top->weight + out.weight;
      if (head == start) {
        if (weight >= below_ || weight < top->rival) continue;
        if constexpr (remembers<Memory>) memory.diagram.add(out.arc, Memory::Diagram::closed);
        path_[depth] = out.arc;
        mark_used(depth, marked);
        work += 4;
        if (!report(std::span(path_).first(depth + 1))) return stop();
        continue;
      }
      if (weight + home_.positive_part(head) >= below_ + top->gain_left ||
          (max_length_ != no_node && is_too_far(head, depth + 1, weight))) {
        continue;
      }
      if constexpr (remembers<Memory>) memory.ask(depth, head);
      if (on_path_[head] != off_path) continue;

      path_[depth] = out.arc;
      work += remembers<Memory> ? 48 : 10;
      if (++tally_.paths == learn_positive_at_)
        work += learn_way_home(remembers<Memory> ? 0 : depth);
      if (tally_.paths == learn_walks_at_) work += home_.learn_walks(start, max_length_);
      const Int gain_left = count_gains ? Int(top->gain_left - gain_[head]) : top->gain_left;
      const Int new_rival = head < start && !any_prefix_ ? weight : no_rival_;
      const Int rival = weight < top->rival ? top->rival : new_rival;
      if constexpr (remembers<Memory>) {
        const auto endings =
            memory.enter(depth, out.arc, head, situation(head, depth, weight, gain_left, rival));
        if (endings != Memory::unknown) {
          if (endings != Memory::Diagram::none) mark_used(depth, marked);
          if (!memory.diagram.write(endings, path_.data(), depth + 1, report)) return stop();
          continue;
        }
      }
      on_path_[head] = on_path;
      *++top = frame(head, weight, gain_left, rival);
      ++depth;
      if (const bool pays = memory.pays(); !pays || work >= until_) {
        paid_ = pays;
        tally_.work = work;
        depth_ = depth;
        return false;
      }
    }
  }

  Weighted<Int> graph_;
  const CycleVisitor& report_;
  char* used_;
  PrefixTally& tally_;
  Int below_;
  Node max_length_;  // no_node if no cycle can be longer.
  bool any_prefix_;
  std::vector<Out> arcs_;  // Each node's, lightest first, and then one that is always too heavy.
  std::vector<std::size_t> place_;  // Per arc: its index there.
  std::vector<Int> gain_;           // Per node: the most that one of its arcs takes off.
  Int total_gain_ = 0;
  Int no_rival_ = 0;  // Lighter than every path.
  std::vector<Node> starts_;
  std::size_t started_ = 0;

  std::vector<Place> on_path_;
  std::vector<Frame> frames_;
  std::size_t depth_ = 0;  // Between turns.
  Cycle path_;
  bool is_over_ = false;
  bool was_stopped_ = false;

  WayHome<Int> home_;
  std::uint64_t until_ = 0;
  bool paid_ = true;
  std::uint64_t learn_positive_at_ = 0;
  std::uint64_t learn_walks_at_ = 0;
  std::uint64_t cycles_before_ = 0;  // When the way home was last due.
};

}  // namespace cyclebench
