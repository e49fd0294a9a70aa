#include <algorithm>
#include <type_traits>
#include <utility>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/core/int256.hpp"
#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/frame/check/evidence.hpp"

namespace cyclebench {
namespace {

constexpr const char* better_cycle = "the graph has a better cycle";

/// Per node, an arc of `level` towards a cycle of tight arcs.
template <class Tight>
std::vector<Arc> ways_to_tight_cycles(const GraphData& data, const Selection& level,
                                      const Tight& tight) {
  const Digraph graph = level.view();
  const std::vector<Node> component = ranks(graph, tight);
  std::vector<Arc> next(graph.nodes(), no_arc);
  std::vector<Node> settled;
  const auto settle = [&](Arc arc) {
    if (next[graph.tail[arc]] != no_arc) return;
    next[graph.tail[arc]] = data.arc(level.origin[arc]);
    settled.push_back(graph.tail[arc]);
  };
  for (const Arc arc : graph.all_arcs()) {
    if (component[graph.tail[arc]] == component[graph.head[arc]] && tight(arc)) settle(arc);
  }
  const Groups into(graph.nodes(), graph.head);
  while (!settled.empty()) {
    const Node node = settled.back();
    settled.pop_back();
    for (const Arc arc : into[node]) settle(arc);
  }
  return next;
}

template <class Label>
Label label_of(const Integer& value) {
  if constexpr (std::is_same_v<Label, Int256>) {
    return Int256::from(value);
  } else {
    return convert<Label>(value);
  }
}

template <class Label>
Integers stored_as_integers(std::vector<Label> labels) {
  if constexpr (std::is_same_v<Label, Int256>) {
    std::vector<Integer> exact;
    exact.reserve(labels.size());
    for (const Int256& label : labels) exact.push_back(label.exact());
    return {std::move(exact)};
  } else {
    return {std::move(labels)};
  }
}

/// `scaled` holds the claimed values in the stored units, not reduced: the graph's alone, or those
/// of the nodes.
template <class Label, class Int>
void add_potentials(const GraphData& data, const Weighted<Int>& graph, const NodeValues& per_node,
                    const std::vector<Fraction<Integer>>& scaled, Certificate& certificate) {
  std::vector<std::pair<Label, Label>> values;
  values.reserve(scaled.size());
  for (const auto& value : scaled) {
    values.emplace_back(label_of<Label>(value.numerator), label_of<Label>(value.denominator));
  }
  const auto excess = [&](Arc arc, const std::pair<Label, Label>& value) {
    return Label(value.second * graph.weight[arc] - value.first * graph.transit(arc));
  };
  if (per_node.size() == 0) {
    const auto weight = [&](Arc arc) { return excess(arc, values[0]); };
    certificate.potential = stored_as_integers(potentials<Label>(graph, weight, better_cycle));
    return;
  }

  const Selection level(graph, [&](Arc arc) {
    const std::uint32_t from = per_node.entry[graph.tail[arc]];
    const std::uint32_t to = per_node.entry[graph.head[arc]];
    return from != no_node && to != no_node && (from == to || values[from] == values[to]);
  });
  const auto weight = [&](Arc arc) {
    return excess(level.origin[arc], values[per_node.entry[level.tail[arc]]]);
  };
  std::vector<Label> potential = potentials<Label>(level.view(), weight, better_cycle);
  certificate.next = ways_to_tight_cycles(data, level, [&](Arc arc) {
    return potential[level.tail[arc]] + weight(arc) == potential[level.head[arc]];
  });
  certificate.potential = stored_as_integers(std::move(potential));
}

}  // namespace

Certificate prove_ratio(const Graph& graph, Objective objective, const CycleAnswer& answer) {
  const GraphData& data = graph.data();
  const NodeValues& per_node = answer.per_node;
  if (per_node.size() != 0 && per_node.size() != graph.nodes()) return {};
  Certificate certificate;
  const bool zero_transits = objective.ratio && !data.positive_transits;
  if (!answer.value || per_node.size() != 0 || zero_transits) {
    certificate.rank = ranks(data.digraph(), [&](Arc slot) {
      return !answer.value || (zero_transits && data.transit[slot] == 0) ||
             (per_node.size() != 0 && per_node.entry[data.tail[slot]] == no_node);
    });
  }
  if (!answer.value && per_node.size() == 0) return certificate;

  const AnyWeighted stored = data.view(objective.ratio);
  const Integer transit_scale = objective.ratio ? data.transit_scale : 1;
  certificate.scale = lcm(data.weight_scale, transit_scale);
  const Integer per_weight = certificate.scale / data.weight_scale;
  const Integer per_transit = certificate.scale / transit_scale;
  std::vector<Fraction<Integer>> scaled;
  int bits = bits_at_ratio(bits_of(stored), 1, 1);
  for (const Rational& value :
       per_node.size() != 0 ? per_node.values : std::vector{*answer.value}) {
    const Integer a = (objective.maximum ? -1 : 1) * value.get_num() * per_transit;
    scaled.push_back({a, value.get_den() * per_weight});
    bits = std::max(bits, bits_at_ratio(bits_of(stored), a, scaled.back().denominator));
  }
  if (bits > safe_bits<Int128> && bits <= Int256::safe_bits &&
      !std::holds_alternative<Weighted<Integer>>(stored)) {
    add_potentials<Int256>(data, Converted<Int128>::from(stored, objective.maximum).view(),
                           per_node, scaled, certificate);
    return certificate;
  }
  with_width(bits, [&]<class Int>(const Int&) {
    add_potentials<Int>(data, Converted<Int>::from(stored, objective.maximum).view(), per_node,
                        scaled, certificate);
  });
  return certificate;
}

}  // namespace cyclebench
