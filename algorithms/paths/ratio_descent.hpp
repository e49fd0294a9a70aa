// The fast part of `auto` for mean and ratio. docs/auto.md gives the reasons.
//
// One label-correcting search under the weights w - lambda t, where lambda is the ratio of the best
// cycle so far. A cycle among the parent arcs lowers lambda. That makes every arc heavier, so arcs
// that were satisfied stay so, and the search goes on with its labels. When no node is left to
// scan, the labels prove that no cycle is better.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include <cyclebench/view.hpp>

#include "algorithms/core/buffer.hpp"
#include "algorithms/paths/witness.hpp"

namespace cyclebench {

template <class Label, class Int>
class RatioDescent {
 public:
  /// Labels count in units of 1 / scale. `best` must be a cycle, and is improved in place.
  RatioDescent(const Weighted<Int>& graph, Cycle& best, Label scale)
      : graph_(graph),
        best_(best),
        ratio_(sums(best)),
        scale_(scale),
        label_(graph.nodes(), 0),
        parent_(graph.nodes()),
        active_((std::size_t{graph.nodes()} + 63) / 64, 0),
        visited_(active_.size(), 0),
        active_words_((active_.size() + 63) / 64, 0) {}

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
  using Sum = std::conditional_t<std::is_same_v<Int, Int64>, Int128, Integer>;
  /// Weights stay below this in magnitude, and scanned labels above minus eight times this.
  static constexpr Label limit = Label{1} << (safe_bits<Label> - 2);

  Fraction<Sum> sums(const Cycle& cycle) const { return wide_ratio<Sum>(graph_, cycle); }

  /// Rounds lambda down to a whole number of units.
  bool set_lambda() {
    Integer lambda = convert<Integer>(ratio_.numerator) * convert<Integer>(scale_);
    mpz_fdiv_q(lambda.get_mpz_t(), lambda.get_mpz_t(),
               convert<Integer>(ratio_.denominator).get_mpz_t());
    if (bit_length(lambda) + bit_length(graph_.max_transit) > safe_bits<Label> - 2) return false;
    lambda_ = convert<Label>(lambda);
    return true;
  }

  /// A better cycle than a/b would be better by 1 / (b n T) at least. Rounding may hide less.
  bool is_proved() const {
    const Rational ratio = ratio_.reduced();
    const Integer scale = convert<Integer>(scale_);
    const Integer hidden = ratio.get_num() * scale - convert<Integer>(lambda_) * ratio.get_den();
    return hidden * graph_.nodes() * convert<Integer>(graph_.max_transit) < scale;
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

  void activate(Node node) {
    active_[node / 64] |= std::uint64_t{1} << node % 64;
    active_words_[node / 4096] |= std::uint64_t{1} << node / 64 % 64;
  }

  /// Relaxes a run of arcs in place.
  template <bool with_transits>
  void relax(Arc begin, Arc end) {
    const Node* const tail = graph_.tail.data();
    const Node* const head = graph_.head.data();
    const Int* const weight = graph_.weight.data();
    const Int* const transit = graph_.transits.data();
    Label* const label = label_.data();
    const Label scale = scale_;
    const Label lambda = lambda_;
    for (Arc arc = begin; arc < end; ++arc) {
      const Label through = label[tail[arc]] + scale * static_cast<Label>(weight[arc]) -
                            (with_transits ? lambda * static_cast<Label>(transit[arc]) : lambda);
      if (through >= label[head[arc]]) continue;
      if (through < -4 * limit) {
        allowed_work_ = 0;
        return;
      }
      label[head[arc]] = through;
      parent_[head[arc]] = {tail[arc], arc};
      activate(newest_ = head[arc]);
    }
    work_ += end - begin;
  }

  /// One pass over all arcs, then passes over the nodes whose labels fell, in the order of storage.
  template <bool with_transits>
  bool search() {
    for (Node node = 0; node < graph_.nodes(); node += 64) {
      active_[node / 64] = 0;
      relax<with_transits>(graph_.first[node], graph_.first[std::min(node + 64, graph_.nodes())]);
      if (work_ >= next_look_ && !look_for_cycles()) return false;
    }
    for (bool any = true; any; work_ += active_words_.size() / 4) {
      any = false;
      for (std::size_t group = 0; group < active_words_.size(); ++group) {
        for (std::uint64_t ahead = ~std::uint64_t{0}; (active_words_[group] & ahead) != 0;) {
          const int bit = std::countr_zero(active_words_[group] & ahead);
          ahead = ~std::uint64_t{1} << bit;
          active_words_[group] &= ~(std::uint64_t{1} << bit);
          scan_word<with_transits>(64 * group + bit);
          any = true;
          if (work_ >= next_look_ && !look_for_cycles()) return false;
        }
      }
    }
    return allowed_work_ != 0;
  }

  template <bool with_transits>
  void scan_word(std::size_t word) {
    const auto base = static_cast<Node>(64 * word);
    if (std::popcount(active_[word]) >= 16) {
      active_[word] = 0;  // One straight run costs less than many short ones.
      return relax<with_transits>(graph_.first[base],
                                  graph_.first[std::min(base + 64, graph_.nodes())]);
    }
    for (std::uint64_t ahead = ~std::uint64_t{0}; (active_[word] & ahead) != 0;) {
      const int bit = std::countr_zero(active_[word] & ahead);
      ahead = ~std::uint64_t{1} << bit;
      active_[word] &= ~(std::uint64_t{1} << bit);
      relax<with_transits>(graph_.first[base + bit], graph_.first[base + bit + 1]);
      ++work_;
    }
  }

  bool is_visited(Node node) const { return (visited_[node / 64] >> node % 64 & 1) != 0; }

  /// Follows the parents up from the node that improved last. The next look waits in proportion to
  /// the length of this one. Returns whether the search may go on.
  bool look_for_cycles() {
    if (work_ > allowed_work_) return false;
    trail_.clear();
    Node node = newest_;
    for (; label_[node] != 0 && !is_visited(node); node = parent_[node].node) {
      visited_[node / 64] |= std::uint64_t{1} << node % 64;
      trail_.push_back(parent_[node]);
    }
    const bool closed = is_visited(node);
    visited_[newest_ / 64] = 0;
    for (const Parent& step : trail_) visited_[step.node / 64] = 0;
    next_look_ = work_ + 64 + 32 * trail_.size();
    if (!closed) return true;

    found_.clear();
    do {
      found_.push_back(trail_[trail_.size() - 1 - found_.size()].arc);
    } while (graph_.head[found_.back()] != node);
    const Fraction<Sum> ratio = sums(found_);
    if (ratio >= ratio_) return true;
    ratio_ = ratio;
    best_.swap(found_);
    const Label before = lambda_;
    if (!set_lambda()) return false;
    // After a step that is large beside all the earlier ones, the labels lie far too deep, and
    // spreading them would cost more than starting again.
    total_drop_ += before - lambda_;
    start_afresh_ = before - lambda_ > total_drop_ / 5 && work_ - started_at_ > graph_.arcs() / 20;
    return !start_afresh_;
  }

  struct Parent {
    Node node;
    Arc arc;
  };

  const Weighted<Int>& graph_;
  Cycle& best_;
  Fraction<Sum> ratio_;
  Label scale_;
  Label lambda_ = 0;
  Buffer<Label> label_;
  Buffer<Parent> parent_;               // Set wherever the label is not 0.
  std::vector<std::uint64_t> active_;   // One bit per node.
  std::vector<std::uint64_t> visited_;  // One bit per node.
  std::vector<std::uint64_t> active_words_;
  Node newest_ = 0;
  std::vector<Parent> trail_;
  Cycle found_;
  std::uint64_t work_ = 0;
  std::uint64_t next_look_ = 0;
  std::uint64_t started_at_ = 0;
  Label total_drop_ = 0;
  bool start_afresh_ = false;
  std::uint64_t allowed_work_ = 0;
};

}  // namespace cyclebench
