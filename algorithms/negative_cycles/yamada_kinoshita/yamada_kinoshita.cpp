// Yamada and Kinoshita's All_NC. A subproblem P(F, R) asks for the negative cycles that contain the
// path F and no arc of R. A lower bound may show that it has none. An upper bound may find one,
// whose arcs then split the subproblem. In the uncertain case it splits by the arc that follows F.
//
// All_NC' (Section 5) differs only in its lower bound.
#include <vector>

#include <cyclebench/blocks/negative_cycle.hpp>
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/negative_cycles/yamada_kinoshita/completion_bounds.hpp"

namespace cyclebench {
namespace {

template <class Int>
class AllNC {
 public:
  AllNC(const Weighted<Int>& graph, const CycleSearch& search, bool strong)
      : graph_(graph), search_(search), strong_(strong), P_(graph) {}

  void run(const Context& context) {
    double subproblems = 1;
    for (examine(); !splits_.empty() && go_on_;) {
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
    context.count("subproblems", subproblems);
  }

 private:
  /// Step 4 fixes the first i arcs and restricts the next. Step 5 fixes arc i alone.
  struct Split {
    Cycle arcs;
    bool by_cycle;
    std::size_t fixed;
    std::size_t next = 0;
  };

  void found(Cycle completion) {
    cycle_ = P_.F;
    cycle_.insert(cycle_.end(), completion.begin(), completion.end());
    go_on_ = search_.report(cycle_);
    splits_.push_back({std::move(completion), true, P_.F.size()});
  }

  bool is_negative(const Int& completion) const {
    return completion != infinity<Int> && P_.weight_of_F + completion < 0;
  }

  void examine() {
    if (P_.F.empty()) {  // Step 1.
      const auto weight = [&](Arc arc) {
        return P_.restricted[arc] != 0 ? infinity<Int> : graph_.weight[arc];
      };
      Cycle cycle = find_negative_cycle<Int>(graph_, weight).negative_cycle;
      if (!cycle.empty()) found(std::move(cycle));
      return;
    }
    if (P_.terminal() == P_.initial()) {  // Step 5 fixed the arc that closes F.
      if (is_negative(0)) found({});
      return;
    }

    auto lower = P_.lower();  // Step 2.
    if (!is_negative(lower.weight)) return;
    if (strong_) {
      const Node c = P_.meeting_point(lower);
      if (c == no_node) return found(std::move(lower.arcs));
      if (!is_negative(P_.stronger_lower(c))) return;
    }
    if (auto upper = P_.upper(); is_negative(upper.weight))
      return found(std::move(upper.arcs));  // Step 3.

    Cycle onward;
    for (const Arc arc : graph_.out(P_.terminal())) {
      if (P_.is_free(arc)) onward.push_back(arc);
    }
    splits_.push_back({std::move(onward), false, P_.F.size()});
  }

  const Weighted<Int>& graph_;
  const CycleSearch& search_;
  bool strong_;
  CompletionBounds<Int> P_;
  std::vector<Split> splits_;
  Cycle cycle_;
  bool go_on_ = true;
};

NegativeCyclesPlugin all_nc(const char* name, const char* display_name, const char* summary,
                            bool strong) {
  return {{.name = name,
           .summary = summary,
           .time = "O(nm) per subproblem",
           .space = "O(nm)",
           .reference = negative_cycles_paper,
           .bits = [](Bits of) { return of.nodes + of.weight + 2; },
           .display_name = display_name},
          [strong](const auto& graph, const CycleSearch& search, const Context& context) {
            AllNC(graph, search, strong).run(context);
          }};
}

const NegativeCyclesPlugin plain =
    all_nc("yamada-kinoshita", "Yamada-Kinoshita",
           "Divide and conquer over fixed and restricted arcs", false);
const NegativeCyclesPlugin strong = all_nc("yamada-kinoshita-strong", "Yamada-Kinoshita (strong)",
                                           "The same with a stronger lower bound", true);

}  // namespace
}  // namespace cyclebench
