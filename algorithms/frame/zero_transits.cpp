// The ratio of a graph whose cycles of transit 0 are constraints. No plug-in takes such cycles, so
// each gets a little transit, and Newton's method removes the error: at the ratio a/b of the cycle
// in hand, a better one is a negative cycle under the weights b w - a t, whatever the transits are.
// A constraint that holds is never negative, and the plug-in's first cycle is mostly the best.
#include <utility>

#include "algorithms/blocks/core/components.hpp"
#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/frame/check/evidence.hpp"
#include "algorithms/frame/questions.hpp"

namespace cyclebench {
namespace {

/// A true transit counts this many times as much as a lent one.
constexpr int dilution = 1024;

/// It minimises, and its cycles are of slots.
template <class Stored>
class Newton {
 public:
  Newton(const Weighted<Stored>& graph, const Request& request)
      : graph_(graph),
        request_(request),
        sign_(request.maximum ? -1 : 1),
        instant_(graph, [&](Arc slot) { return graph.transit(slot) == 0; }),
        component_(strong_components(instant_.view()).component) {}

  bool has_constraints() const {
    return std::any_of(instant_.origin.begin(), instant_.origin.end(),
                       [&](Arc slot) { return borrows(slot); });
  }

  Cycle violated_constraint() const {
    Cycle cycle = negative_cycle(instant_.view(), {0, 1}, nullptr,
                                 [&](Arc arc) { return instant_.origin[arc]; });
    for (Arc& arc : cycle) arc = instant_.origin[arc];
    return cycle;
  }

  /// Empty if no cycle has a positive transit. `hint` gets potentials for the optimum.
  Cycle optimum(Integers* hint) const {
    Cycle best = best_at({0, 1});
    if (sums(best).denominator == 0) best = best_at({1, 0});  // An infinite ratio.
    if (sums(best).denominator == 0) return {};
    for (;;) {
      const Rational ratio = sums(best).reduced();
      const Fraction<Integer> at{ratio.get_num(), ratio.get_den()};
      if (negative_cycle(graph_, at, hint, [](Arc slot) { return slot; }).empty()) return best;
      best = best_at(at);
      if (sums(best).denominator == 0 || sums(best).reduced() >= ratio)
        throw Refuted("the graph has a better cycle");
    }
  }

 private:
  /// Every cycle of transit 0 has such an arc.
  bool borrows(Arc slot) const {
    const Node tail = graph_.tail[slot];
    const Node head = graph_.head[slot];
    return graph_.transit(slot) == 0 && tail >= head && component_[tail] == component_[head];
  }

  Fraction<Integer> sums(const Cycle& cycle) const {
    Fraction<Integer> both = exact_sums(graph_, cycle);
    both.numerator *= sign_;
    return both;
  }

  /// Calls use(weight) with a function that gives a slot's b w - a t, in a width that suits.
  template <class Use>
  auto with_weights(const Fraction<Integer>& at, const Use& use) const {
    const int bits = bits_at_ratio(bits_of(graph_), at.numerator, at.denominator + dilution);
    return with_width(std::max(bits, bits_of(graph_).transit + 11) + 2, [&]<class Int>(const Int&) {
      const auto a = convert<Int>(at.numerator);
      const auto b = convert<Int>(Integer(sign_ * at.denominator));
      return use([&](Arc slot) { return weight_at(graph_, slot, a, b); });
    });
  }

  template <class SlotOf>
  Cycle negative_cycle(const Digraph& part, const Fraction<Integer>& at, Integers* potentials,
                       const SlotOf& slot_of) const {
    return with_weights(at, [&](const auto& weight) {
      using Int = decltype(weight(0));
      Feasibility<Int> found =
          feasibility<Int>(part, [&](Arc arc) { return weight(slot_of(arc)); });
      if (potentials != nullptr) *potentials = {std::move(found.potential)};
      return std::move(found.negative_cycle);
    });
  }

  Cycle best_at(const Fraction<Integer>& at) const {
    GraphData data;
    data.tail.assign(graph_.tail.begin(), graph_.tail.end());
    data.head.assign(graph_.head.begin(), graph_.head.end());
    with_weights(at, [&](const auto& weight) {
      using Int = decltype(weight(0));
      std::vector<Int> weights;
      std::vector<Int> transits;
      reserve_large(weights, graph_.arcs());
      reserve_large(transits, graph_.arcs());
      for (const Arc slot : graph_.all_arcs()) {
        weights.push_back(weight(slot));
        transits.push_back(borrows(slot) ? Int(1)
                                         : Int(dilution * convert<Int>(graph_.transit(slot))));
      }
      data.weight = {std::move(weights)};
      data.transit = {std::move(transits)};
    });
    return solve_optimum(graph_of_columns(std::move(data), graph_.nodes()),
                         {request_.plugin, Problem::ratio, request_.options, false, true,
                          request_.statistics, request_.split})
        .cycle;
  }

  const Weighted<Stored>& graph_;
  const Request& request_;
  int sign_;
  Selection instant_;            // The arcs of transit 0,
  std::vector<Node> component_;  // and their strongly connected components.
};

}  // namespace

CycleAnswer solve_with_constraints(const Graph& graph, const Request& request) {
  const GraphData& data = graph.data();
  if (data.positive_transits || data.negative_transits) return solve_optimum(graph, request);
  const auto in_arcs = [&](Cycle cycle) {
    for (Arc& slot : cycle) slot = data.arc(slot);
    return cycle;
  };
  const auto solve = [&](const auto& view) -> CycleAnswer {
    const Newton newton(view, request);
    if (!newton.has_constraints()) return solve_optimum(graph, request);
    if (const Cycle violated = newton.violated_constraint(); !violated.empty())
      throw ViolatedConstraint(in_arcs(violated));
    if (request.options.per_node || !request.plugin.info.exact) {
      throw Unsupported(
          "a graph with cycles of transit 0 gets no values per node, and no approximation");
    }
    // What the plug-in would leave as a hint belongs to other weights.
    Hint* const hint =
        request.statistics != nullptr ? std::exchange(request.statistics->hint, nullptr) : nullptr;
    const bool is_whole = data.weight_scale == 1 && data.transit_scale == 1;
    const Cycle cycle =
        in_arcs(newton.optimum(hint != nullptr && is_whole ? &hint->potentials : nullptr));
    if (cycle.empty()) return {};
    return {weight_of(graph, cycle) / transit_of(graph, cycle), cycle};
  };
  return std::visit(solve, data.view(true));
}

}  // namespace cyclebench
