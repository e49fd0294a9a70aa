#include <algorithm>

#include "algorithms/frame/plugin_input.hpp"

namespace cyclebench {

std::optional<Rational> Credits::operator[](Node node) const {
  const Integer credit = scaled[node];
  if (credit == infinite_credit) return std::nullopt;
  return make_rational(credit, scale);
}

Credits solve_credit(const Graph& graph, const Request& request) {
  const Context context(request.options, request.statistics);
  return with_plugin_input(graph, request, [&](const auto& view) {
    return Credits{request.plugin.credits(view, context), graph.data().weight_scale};
  });
}

bool decide_credit(const Graph& graph, Node node, const Rational& credit, const Request& request) {
  if (node >= graph.nodes()) throw InvalidInput("the graph has no such node");
  if (credit < 0) throw InvalidInput("a credit must not be negative");
  if (!request.plugin.suffices) {
    const std::optional<Rational> least = solve_credit(graph, request)[node];
    return least && *least <= credit;
  }
  // Least credits are whole multiples of the scale's unit, and no finite one passes n W.
  const GraphData& data = graph.data();
  const Integer scaled = std::min<Integer>(credit.get_num() * data.weight_scale / credit.get_den(),
                                           data.max_weight * graph.nodes());
  const Context context(request.options, request.statistics);
  return with_plugin_input(graph, request, [&](const auto& view) {
    return request.plugin.suffices(view, node, scaled, context);
  });
}

Graph shifted_by_mean(const Graph& graph) {
  const std::optional<Rational> mean = minimum_mean(graph).value;
  if (!mean) return graph;
  return reweighted(graph, Rational(-mean->get_den()), Rational(mean->get_num()));
}

}  // namespace cyclebench
