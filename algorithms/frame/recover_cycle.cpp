#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/frame/plugin_input.hpp"

namespace cyclebench {

Cycle recover_cycle(const Graph& graph, const Rational& value, const Request& request) {
  const GraphData& data = graph.data();
  Rational scaled = (request.maximum ? -1 : 1) * value * data.weight_scale;
  if (request.problem == Problem::ratio) scaled /= data.transit_scale;
  Cycle cycle = with_plugin_input(
      graph, request, [&](const auto& view) { return cycle_with_ratio_at_most(view, scaled); });
  for (Arc& slot : cycle) slot = data.arc(slot);
  return cycle;
}

}  // namespace cyclebench
