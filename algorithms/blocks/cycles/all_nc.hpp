// Yamada and Kinoshita's All_NC. A subproblem P(F, R) asks for the negative cycles that contain the
// path F and no arc of R. A lower bound may show that it has none. An upper bound may find one,
// whose arcs then split the subproblem. In the uncertain case it splits by the arc that follows F.
//
// All_NC' (Section 5) has a stronger lower bound, and takes a shortcut.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/cycles/completion_bounds.hpp"
#include "algorithms/blocks/search/feasibility.hpp"

namespace cyclebench {

/// The default is All_NC' as printed.
struct AllNCForm {
  bool strong = true;         // The lower bound (14).
  bool shortcut = true;       // A lightest walk that is elementary needs no upper bound.
  bool full_walks = false;    // Walks of n arcs in (8) and (11) to (13), in place of n - |F|.
  bool last_meeting = false;  // Which node is c, if the walk meets itself more than once.
  bool bellman_ford = true;   // For Step 1. Otherwise it takes the search of `auto`.
};

/// A record of the search, subproblem by subproblem. The paper leaves two things open: which cycle
/// Step 1 finds, and the order of the arcs in Step 5. Under a trace, Step 1 takes the given cycles
/// while they last, and Step 5 takes the last arc first, as the paper's Table 3 does.
struct AllNCTrace {
  struct Subproblem {
    std::size_t depth;
    Cycle F;
    std::vector<Arc> R;
    std::optional<Integer> lower{};  // Absent if it is infinite or was not needed,
    std::optional<Integer> upper{};  // and so is this.
    Cycle cycle{};
    bool is_uncertain = false;
  };

  std::span<const Cycle> given;
  std::vector<Subproblem> subproblems{};  // In the order of the search.
};

template <class Int>
class AllNC {
 public:
  /// It prunes by the conditions of the search, but may report cycles that miss them.
  AllNC(const Weighted<Int>& graph, const CycleSearch& search, AllNCForm form, Pace& pace,
        AllNCTrace* trace = nullptr)
      : graph_(graph),
        search_(search),
        below_(convert<Int>(search.below)),
        form_(form),
        pace_(pace),
        trace_(trace),
        P_(graph, search.max_length, form.full_walks, pace) {}

  /// Returns the number of subproblems.
  std::uint64_t run() {
    std::uint64_t subproblems = 1;
    for (examine(); !splits_.empty() && !pace_.is_stopped;) {
      Split& split = splits_.back();
      const std::size_t i = split.next++;
      if (split.by_cycle && i > 0) P_.restricted[split.arcs[i - 1]] = 0;
      P_.unfix_to(split.fixed + (split.by_cycle && i > 0 ? i - 1 : 0));
      if (i == split.arcs.size()) {
        splits_.pop_back();
        continue;
      }
      if (split.by_cycle) P_.restricted[split.arcs[i]] = 1;
      if (!split.by_cycle || i > 0) P_.fix(split.arcs[split.by_cycle ? i - 1 : i]);
      ++subproblems;
      examine();
    }
    return subproblems;
  }

  /// During a pause: whether the search is past this cycle. arc_out_of(node) is the cycle's arc out
  /// of the node, or no_arc.
  template <class ArcOutOf>
  bool has_passed(const ArcOutOf& arc_out_of) {
    const auto on_cycle = [&](Arc arc) { return arc_out_of(graph_.tail[arc]) == arc; };
    for (const Split& split : splits_) {
      const auto first = split.arcs.begin();
      const auto current = first + static_cast<std::ptrdiff_t>(split.next - 1);
      const auto own = split.by_cycle ? std::find_if_not(first, split.arcs.end(), on_cycle)
                                      : std::find_if(first, split.arcs.end(), on_cycle);
      if (own != current) return own < current || own == split.arcs.end();
    }
    return false;
  }

  std::size_t bytes() const { return P_.bytes(); }

 private:
  /// Step 4 fixes the first i arcs and restricts the next. Step 5 fixes arc i alone.
  struct Split {
    Cycle arcs;
    bool by_cycle;
    std::size_t fixed;
    std::size_t next = 0;
  };

  AllNCTrace::Subproblem& traced() { return trace_->subproblems.back(); }

  [[gnu::cold]] void trace_start() {
    trace_->subproblems.push_back({splits_.size(), P_.F, {}});
    for (const Arc arc : graph_.all_arcs()) {
      if (P_.restricted[arc] != 0) traced().R.push_back(arc);
    }
  }

  [[gnu::cold]] void trace_bound(std::optional<Integer>& bound, const Int& completion) const {
    if (completion != P_.far) bound = convert<Integer>(Int(P_.weight_of_F + completion));
  }

  void found(Cycle completion) {
    cycle_ = P_.F;
    cycle_.insert(cycle_.end(), completion.begin(), completion.end());
    if (trace_ != nullptr) traced().cycle = cycle_;
    pace_.steps += 32 + cycle_.size();
    pace_.is_stopped = pace_.is_stopped || !search_.report(cycle_);
    splits_.push_back({std::move(completion), true, P_.F.size()});
  }

  bool is_negative(const Int& completion) const {
    return completion != P_.far && P_.weight_of_F + completion < below_;
  }

  Cycle any_negative_cycle() {
    if (trace_ != nullptr && !trace_->given.empty())
      return std::exchange(trace_->given, trace_->given.subspan(1)).front();
    const auto weight = [&](Arc arc) -> const Int& {
      return P_.restricted[arc] != 0 ? P_.far : graph_.weight[arc];
    };
    std::uint64_t looks = 0;
    const auto counted = [&](Arc arc) -> const Int& { return ++looks, weight(arc); };
    auto found = form_.bellman_ford ? find_negative_cycle<Int>(graph_, counted)
                                    : feasibility<Int>(graph_, weight, looks);
    pace_.steps += 64 + graph_.nodes() + (form_.bellman_ford ? 3 : 1) * looks;
    // The first subproblem lacks the first arc. Other negative cycles most likely avoid the
    // heaviest.
    Cycle& cycle = found.negative_cycle;
    const auto own = [&](Arc arc) { return graph_.weight[arc]; };
    if (!form_.bellman_ford)
      std::rotate(cycle.begin(), std::ranges::max_element(cycle, {}, own), cycle.end());
    return std::move(cycle);
  }

  void examine() {
    if (!pace_.go_on()) return;
    if (trace_ != nullptr) trace_start();
    if (P_.F.empty() && search_.through != no_node) {
      return split_after(search_.through, [](Arc) { return true; });
    }
    if (P_.F.empty()) {  // Step 1.
      if (Cycle cycle = any_negative_cycle(); !cycle.empty()) found(std::move(cycle));
      return;
    }
    if (P_.terminal() == P_.initial()) {  // Step 5 fixed the arc that closes F.
      if (is_negative(0)) found({});
      return;
    }

    auto lower = P_.lower();  // Step 2.
    if (trace_ != nullptr) trace_bound(traced().lower, lower.weight);
    if (!is_negative(lower.weight)) return;
    if (form_.strong || form_.shortcut) {
      const Node c = P_.meeting_point(lower, form_.last_meeting);
      if (c == no_node && form_.shortcut) return found(std::move(lower.arcs));
      if (c != no_node && form_.strong && !is_negative(P_.stronger_lower(c))) return;
    }
    auto upper = P_.upper();  // Step 3.
    if (trace_ != nullptr) trace_bound(traced().upper, upper.weight);
    if (is_negative(upper.weight)) return found(std::move(upper.arcs));

    split_after(P_.terminal(), [&](Arc arc) { return P_.is_free(arc); });
    if (trace_ == nullptr) return;
    traced().is_uncertain = true;
    std::reverse(splits_.back().arcs.begin(), splits_.back().arcs.end());
  }

  template <class Allowed>
  void split_after(Node node, const Allowed& allowed) {
    Cycle onward;
    for (const Arc arc : graph_.out(node)) {
      if (allowed(arc)) onward.push_back(arc);
    }
    splits_.push_back({std::move(onward), false, P_.F.size()});
  }

  const Weighted<Int>& graph_;
  const CycleSearch& search_;
  Int below_;
  AllNCForm form_;
  Pace& pace_;
  AllNCTrace* trace_;
  CompletionBounds<Int> P_;
  std::vector<Split> splits_;
  Cycle cycle_;
};

}  // namespace cyclebench
