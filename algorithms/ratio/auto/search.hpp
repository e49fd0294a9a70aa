// Choosing the search that suits the graph, and the scale at which its labels fit.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/ratios/zero_transit.hpp"
#include "algorithms/ratio/auto/lambda.hpp"
#include "algorithms/ratio/auto/policy_iteration.hpp"
#include "algorithms/ratio/auto/ratio_descent.hpp"
#include "algorithms/ratio/auto/survey.hpp"

namespace cyclebench {

/// One graph's best cycle, and the searches that improve it. They take the graph at any width.
class RatioSearch {
 public:
  template <class Int>
  RatioSearch(const Weighted<Int>& graph, const Context& context)
      : survey(graph),
        best(std::move(survey.cycle)),
        context_(context),
        passes_(std::clamp(context.parameter("passes").value_or(default_passes), 0.0, 1e9)) {
    const bool is_ring = survey.is_long && graph.arcs() - graph.arcs() / 3 < graph.nodes();
    const bool is_band = survey.local >= 0.75 && survey.against >= 0.25;
    is_deep_ = is_ring || is_band || survey.has_many_zero_transits();
    if (!survey.has_many_zero_transits()) return;
    order_ = graph.zero_transit_order;
    if (!order_.empty()) return;
    order_by_zero_transits(graph, graph.transits, own_order_);
    order_ = own_order_;
  }
  RatioSearch(const RatioSearch&) = delete;
  RatioSearch& operator=(const RatioSearch&) = delete;
  ~RatioSearch() = default;

  /// Returns whether `best` is then proved optimal. It is not where Label is too narrow.
  template <class Label, class Int>
  bool exactly(const Weighted<Int>& graph) {
    const Bits of = bits_of(graph);
    const int ample = 2 * (of.nodes + of.transit);  // At this scale no rounding hides a cycle.
    if constexpr (std::is_same_v<Label, Integer>) {
      return at_scale<Label>(graph, ample);
    } else if constexpr (sizeof(Int) > sizeof(Label) || std::is_same_v<Int, Integer>) {
      return false;
    } else {
      // The bits that an arc's cost leaves free are shared between the scale and a walk's length.
      const int free = safe_bits<Label> - 3 - of.weight - of.transit;
      const int any_walks = std::min(free - of.nodes, ample);
      const int short_walks = std::min(free - of.nodes / 2, ample);
      const int length = bit_length(static_cast<Int64>(best.size()));
      const int least = std::min(of.transit + std::max(length, 8), ample);
      const bool sums_fit = free + of.transit >= of.nodes;
      const bool short_first =
          !is_deep_ && sums_fit && short_walks > any_walks && short_walks >= least;
      return (short_first && at_scale<Label>(graph, short_walks)) ||
             (any_walks >= least && at_scale<Label>(graph, any_walks));
    }
  }

  /// Returns potentials under which hardly any arc is negative, if all went well.
  std::vector<double> roughly(const Weighted<double>& graph) {
    Labels labels(RoundedLambda(graph), best, passes_);
    settle(labels);
    std::vector<double> potential(labels.label.begin(), labels.label.end());
    for (double& value : potential) value = (is_deep_ ? -1 : 1) * std::min(value, 0.0);
    return potential;
  }

  Survey survey;
  Cycle best;

 private:
  static constexpr double default_passes = 300;

  template <class Label, class Int>
  bool at_scale(const Weighted<Int>& graph, int bits) {
    Labels labels(ExactLambda<Label, Int>(graph, bits), best, passes_);
    return settle(labels) && labels.lambda.makes_proof();
  }

  /// Returns whether the labels satisfy every arc.
  template <class Lambda>
  bool settle(Labels<Lambda>& labels) {
    if (!labels.may_go_on()) return false;
    const bool settled =
        labels.lambda.graph.transits.empty() ? settle<false>(labels) : settle<true>(labels);
    context_.count("arcs_scanned", static_cast<double>(labels.work));
    return settled;
  }

  template <bool with_transits, class Lambda>
  bool settle(Labels<Lambda>& labels) {
    if (is_deep_) return iterate_policies<with_transits>(labels, order_);
    return RatioDescent<Lambda, with_transits>(labels, survey).run();
  }

  const Context& context_;
  double passes_;
  bool is_deep_;
  std::span<const Node> order_;  // Weighted::zero_transit_order, if many transits are 0.
  std::vector<Node> own_order_;
};

}  // namespace cyclebench
