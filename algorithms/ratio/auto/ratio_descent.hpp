// The fast part of `auto` for mean and ratio. docs/auto.md gives the reasons.
//
// One label-correcting search under the weights w - lambda t, where lambda is the ratio of the best
// cycle so far. A cycle among the parent arcs lowers lambda. That makes every arc heavier, so arcs
// that were satisfied stay so, and the search goes on with its labels. When no node is left to
// scan, the labels prove that no cycle is better.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/core/buffer.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/ratio/auto/node_set.hpp"

namespace cyclebench {

template <class Label, class Int>
class RatioDescent {
 public:
  /// Labels count in units of 1 / scale. `best` must be a cycle, and is improved in place. Label
  /// must hold the weight and the transit of every cycle.
  RatioDescent(const Weighted<Int>& graph, Cycle& best, Label scale)
      : graph_(graph),
        best_(best),
        ratio_(wide_ratio<Label>(graph, best)),
        scale_(scale),
        label_(graph.nodes(), 0),
        parent_(graph.nodes()),
        waiting_(graph.nodes(), graph.arcs() / 8 < graph.nodes()) {}

  /// Whether it proved `best` optimal, within the work allowed and the width of Label.
  bool run(std::uint64_t allowed_work) {
    allowed_work_ = allowed_work;
    while (set_lambda()) {
      if (graph_.transits.empty() ? search<false>() : search<true>()) {
        if (is_proved()) return true;
        if (!rescale()) break;
      } else {
        if (!std::exchange(start_afresh_, false)) break;
        std::fill(label_.begin(), label_.end(), 0);
        started_at_ = work_;
      }
    }
    return false;
  }

  std::uint64_t work() const { return work_; }

 private:
  using Wide = std::conditional_t<std::is_same_v<Label, Int64>, Int128, Integer>;
  /// Weights stay below this in magnitude, and scanned labels above minus eight times this.
  static constexpr Label limit = Label{1} << (safe_bits<Label> - 2);

  struct Parent {
    Node node;
    Arc arc;
    std::uint32_t walk;  // The last walk up the parents that came by.
  };

  /// Spaces out the looks for cycles: each one in vain doubles the wait, up to 32 times its cost.
  struct Pace {
    std::uint64_t next = 0;
    std::uint64_t patience = 1;

    void looked(std::uint64_t now, std::uint64_t cost, bool found) {
      patience = found ? 1 : std::min<std::uint64_t>(2 * patience + 1, 32);
      next = now + patience * cost;
    }
  };

  /// Rounds lambda down to a whole number of units.
  bool set_lambda() {
    const Wide exact = convert<Wide>(ratio_.numerator) * convert<Wide>(scale_);
    const Wide denominator = convert<Wide>(ratio_.denominator);
    Wide lambda = exact / denominator;
    if (lambda * denominator > exact) --lambda;
    if (magnitude(lambda) * convert<Wide>(graph_.max_transit) >= convert<Wide>(limit)) return false;
    lambda_ = convert<Label>(lambda);
    rounded_off_ = convert<Label>(Wide(exact - lambda * denominator));
    return true;
  }

  /// A better cycle than a/b would be better by 1 / (b n T) at least. Rounding may hide less.
  bool is_proved() const {
    return convert<Wide>(rounded_off_) * graph_.nodes() * convert<Wide>(graph_.max_transit) <
           convert<Wide>(scale_);
  }

  /// Moves to the nearest scale at which lambda is whole. The labels then need only small repairs.
  bool rescale() {
    const Integer denominator = ratio_.reduced().get_den();
    if (denominator > convert<Integer>(scale_)) return false;
    const Label scale = scale_ - scale_ % convert<Label>(denominator);
    const long double shrink = static_cast<long double>(scale) / static_cast<long double>(scale_);
    for (Label& label : label_)
      label = static_cast<Label>(static_cast<long double>(label) * shrink);
    scale_ = scale;
    return true;
  }

  /// Relaxes the arcs out of a range of nodes in place.
  template <bool with_transits, bool one_node>
  void relax(Node from, Node to) {
    // Local copies, because the compiler must assume that a store changes any member.
    const Node* const tail = graph_.tail.data();
    const Node* const head = graph_.head.data();
    const Int* const weight = graph_.weight.data();
    const Int* const transit = graph_.transits.data();
    Label* const label = label_.data();
    const Label scale = scale_;
    const Label lambda = lambda_;
    const Label own = label[from];
    const std::size_t end = graph_.first[to];
    work_ += end - graph_.first[from] + 1;
    for (std::size_t arc = graph_.first[from]; arc < end; ++arc) {
      const Node u = one_node ? from : tail[arc];
      const Node v = head[arc];
      const Label toll = with_transits ? lambda * static_cast<Label>(transit[arc]) : lambda;
      const Label through =
          (one_node ? own : label[u]) + (scale * static_cast<Label>(weight[arc]) - toll);
      if (through >= label[v]) continue;
      if (through < -4 * limit) {
        allowed_work_ = 0;
        return;
      }
      label[v] = through;
      parent_[v] = {u, static_cast<Arc>(arc), 0};
      waiting_.insert(v);
      newest_ = v <= u ? v : newest_;
    }
  }

  /// Not inlined, so that its loop has the registers to itself.
  template <bool with_transits>
  [[gnu::noinline]] void relax_range(Node from, Node to) {
    relax<with_transits, false>(from, to);
  }

  /// One pass over all arcs, then passes over the nodes whose labels fell, in the order of storage.
  /// Returns whether none is left.
  template <bool with_transits>
  bool search() {
    const auto scan = [&](Node from, Node to) {
      if (to - from == 1) return relax<with_transits, true>(from, to);
      relax_range<with_transits>(from, to);
    };
    const auto go_on = [&] { return work_ < one_pace_.next || look_from_newest(); };
    if (!waiting_.sweep_all(scan, go_on)) return false;
    for (; !waiting_.empty(); work_ += graph_.nodes() / 16384) {
      if (work_ >= all_pace_.next && !look_from_all()) return false;
      if (!waiting_.sweep(scan, go_on)) return false;
    }
    return allowed_work_ != 0;
  }

  /// Follows the parents up to a root, to the trail of a walk since `first_walk`, or round a cycle,
  /// which it keeps if it is better. Returns the number of steps.
  std::uint64_t walk_up(Node node, std::uint32_t first_walk) {
    std::uint64_t steps = 1;
    const std::uint32_t walk = ++walks_;
    for (; label_[node] != 0 && parent_[node].walk < first_walk; node = parent_[node].node) {
      parent_[node].walk = walk;
      ++steps;
    }
    if (label_[node] == 0 || parent_[node].walk != walk) return steps;

    Fraction<Label> ratio{0, 0};
    std::size_t length = 0;
    for (Node v = node; length == 0 || v != node; v = parent_[v].node, ++length) {
      ratio.numerator += graph_.weight[parent_[v].arc];
      ratio.denominator += graph_.transit(parent_[v].arc);
    }
    if (ratio >= ratio_) return steps + length;
    ratio_ = ratio;
    improved_ = true;
    best_.resize(length);
    for (; length > 0; node = parent_[node].node) best_[--length] = parent_[node].arc;
    return steps;
  }

  /// Every cycle has an arc against the order of the sweep, so start where one was used last.
  bool look_from_newest() {
    if (newest_ != no_node) {
      const std::uint64_t steps = walk_up(std::exchange(newest_, no_node), walks_ + 1);
      one_pace_.looked(work_ + 64, steps, improved_);
    }
    return after_look();
  }

  /// The best of many cycles makes for a longer step.
  bool look_from_all() {
    const std::uint32_t first_walk = walks_ + 1;
    std::uint64_t steps = 0;
    waiting_.visit([&](Node node) {
      steps += walk_up(node, first_walk);
      return steps < 1000 + graph_.arcs() / 8;
    });
    all_pace_.looked(work_, steps + graph_.nodes() / 64, improved_);
    return after_look();
  }

  /// Returns whether the search may go on.
  bool after_look() {
    if (work_ > allowed_work_ || walks_ > UINT32_MAX / 2) return false;
    if (!std::exchange(improved_, false)) return true;
    const Label before = lambda_;
    if (!set_lambda()) return false;
    // After a step that is large beside all the earlier ones, the labels lie far too deep. If many
    // wait, spreading them would cost more than starting again.
    total_drop_ += before - lambda_;
    start_afresh_ = before - lambda_ > total_drop_ / 5 &&
                    work_ - started_at_ > graph_.arcs() / 20 &&
                    waiting_.size() > 2048 + graph_.nodes() / 8;
    return !start_afresh_;
  }

  const Weighted<Int>& graph_;
  Cycle& best_;
  Fraction<Label> ratio_;
  Label scale_;
  Label lambda_ = 0;
  Label rounded_off_ = 0;  // In units of 1 / (scale b), where lambda = a/b.
  Buffer<Label> label_;
  Buffer<Parent> parent_;  // Set wherever the label is not 0.
  NodeSet waiting_;

  Node newest_ = no_node;
  std::uint32_t walks_ = 0;
  Pace one_pace_;
  Pace all_pace_;
  bool improved_ = false;

  std::uint64_t work_ = 0;
  std::uint64_t allowed_work_ = 0;
  std::uint64_t started_at_ = 0;
  Label total_drop_ = 0;
  bool start_afresh_ = false;
};

}  // namespace cyclebench
