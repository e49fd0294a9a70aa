// The depth-first search of `auto` for negative cycles, within one component.
#pragma once

#include <algorithm>
#include <cstdint>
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

template <class Int>
class PrefixSearch {
 public:
  /// Cycles `through` a node have that as their only start, and prefixes of any sign.
  PrefixSearch(const OwnedGraph<Int>& part, const CycleSearch& search, Node through)
      : graph_(part.view()),
        report_(search.report),
        below_(convert<Int>(search.below)),
        max_length_(search.max_length < graph_.nodes() ? search.max_length : no_node),
        any_prefix_(through != no_node),
        gain_(graph_.nodes(), Int(0)),
        on_path_(graph_.nodes(), 0),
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
        arcs_.push_back({graph_.weight[arc], graph_.head[arc], part.origin[arc]});
      }
      std::sort(arcs_.end() - graph_.out(node).size(), arcs_.end(),
                [](const Out& x, const Out& y) { return x.weight < y.weight; });
      arcs_.push_back({2 * total_gain_, no_node, no_arc});
      if (any_prefix_ ? node == through : gain_[node] > 0) starts_.push_back(node);
    }
    no_rival_ = -total_gain_ - 1;
    next_start();
  }

  /// Searches on for as long as the memory pays.
  template <class Memory>
  void advance(Memory&& memory) {
    if constexpr (remembers<Memory>) {
      for (std::size_t depth = 0; depth < depth_; ++depth)
        memory.join(depth, frames_[depth + 1].node);
    }
    while (!is_over_ && finish_start(memory)) next_start();
  }

  /// Whether the numbers that describe the end of a path fit a Situation.
  bool can_remember() const { return total_gain_ < 1 << 30; }
  bool is_over() const { return is_over_; }
  bool was_stopped() const { return was_stopped_; }
  std::uint64_t steps() const { return steps_; }

 private:
  template <class Memory>
  static constexpr bool remembers = !std::is_same_v<std::remove_cvref_t<Memory>, NoMemory>;
  static constexpr std::uint64_t max_table_entries = 1 << 24;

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

  void next_start() {
    is_over_ = started_ == starts_.size();
    if (is_over_) return;
    const Node start = starts_[started_++];
    frames_[0] = frame(start, 0, total_gain_ - gain_[start], no_rival_);
    home_.forget();
    learn_positive_at_ = steps_ + graph_.nodes();
    const bool table_fits = std::uint64_t{max_length_} * graph_.nodes() <= max_table_entries;
    learn_walks_at_ = table_fits ? steps_ + std::uint64_t{max_length_} * graph_.arcs() / 8 + 1 : 0;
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
    for (Frame* top = &frames_[depth];;) {
      const Out& out = *top->next;
      if (out.weight >= top->too_heavy) {
        on_path_[top->node] = 0;
        if constexpr (remembers<Memory>) memory.leave(depth);
        if (depth-- == 0) return true;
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
        if (!report_(std::span(path_).first(depth + 1))) return stop();
        continue;
      }
      if (weight + home_.positive_part(head) >= below_ + top->gain_left ||
          (max_length_ != no_node && is_too_far(head, depth + 1, weight))) {
        continue;
      }
      if constexpr (remembers<Memory>) memory.ask(depth, head);
      if (on_path_[head] != 0) continue;

      path_[depth] = out.arc;
      if (++steps_ == learn_positive_at_) home_.learn_positive_part(start, total_gain_);
      if (steps_ == learn_walks_at_) home_.learn_walks(start, max_length_);
      const Int gain_left = count_gains ? Int(top->gain_left - gain_[head]) : top->gain_left;
      const Int new_rival = head < start && !any_prefix_ ? weight : no_rival_;
      const Int rival = weight < top->rival ? top->rival : new_rival;
      if constexpr (remembers<Memory>) {
        const auto endings =
            memory.enter(depth, out.arc, head, situation(head, depth, weight, gain_left, rival));
        if (endings != Memory::unknown) {
          if (!memory.diagram.write(endings, path_.data(), depth + 1, report_)) return stop();
          continue;
        }
      }
      on_path_[head] = 1;
      *++top = frame(head, weight, gain_left, rival);
      ++depth;
      if (!memory.pays()) {
        depth_ = depth;
        return false;
      }
    }
  }

  Weighted<Int> graph_;
  const CycleVisitor& report_;
  Int below_;
  Node max_length_;  // no_node if no cycle can be longer.
  bool any_prefix_;
  std::vector<Out> arcs_;  // Each node's, lightest first, and then one that is always too heavy.
  std::vector<Int> gain_;  // Per node: the most that one of its arcs takes off.
  Int total_gain_ = 0;
  Int no_rival_ = 0;  // Lighter than every path.
  std::vector<Node> starts_;
  std::size_t started_ = 0;

  std::vector<char> on_path_;
  std::vector<Frame> frames_;
  std::size_t depth_ = 0;  // Between turns.
  Cycle path_;
  bool is_over_ = false;
  bool was_stopped_ = false;

  WayHome<Int> home_;
  std::uint64_t steps_ = 0;
  std::uint64_t learn_positive_at_ = 0;
  std::uint64_t learn_walks_at_ = 0;
};

}  // namespace cyclebench
