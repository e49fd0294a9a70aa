#include <cyclebench/graph.hpp>

#include <utility>

#include "algorithms/blocks/core/graph_data.hpp"

namespace cyclebench {

Graph::Graph() : Graph(GraphData{}) {}
Graph::Graph(GraphData data) : data_(std::make_shared<const GraphData>(std::move(data))) {}

Node Graph::nodes() const { return data_->digraph().nodes(); }
Arc Graph::arcs() const { return data_->digraph().arcs(); }
Node Graph::tail(Arc arc) const { return data_->tail[data_->slot(arc)]; }
Node Graph::head(Arc arc) const { return data_->head[data_->slot(arc)]; }
bool Graph::has_transits() const { return data_->transit.size() != 0; }

Rational Graph::weight(Arc arc) const {
  return make_rational(data_->weight[data_->slot(arc)], data_->weight_scale);
}

Rational Graph::transit(Arc arc) const {
  if (!has_transits()) return 1;
  return make_rational(data_->transit[data_->slot(arc)], data_->transit_scale);
}

AnyWeighted GraphData::view(bool with_transits) const {
  return std::visit(
      [&]<class Int>(const std::vector<Int>& weights) -> AnyWeighted {
        Weighted<Int> graph{digraph(), weights, {}, convert<Int>(max_weight)};
        if (with_transits && transit.size() != 0) {
          graph.transits = std::get<std::vector<Int>>(transit.values);
          graph.max_transit = convert<Int>(max_transit);
        }
        return graph;
      },
      weight.values);
}

Graph reweighted(const Graph& graph, const Rational& factor, const Rational& offset) {
  GraphBuilder builder(graph.nodes());
  for (Arc arc = 0; arc < graph.arcs(); ++arc) {
    builder.add_arc(graph.tail(arc), graph.head(arc), Rational(factor * graph.weight(arc) + offset),
                    graph.transit(arc));
  }
  return builder.build();
}

Rational weight_of(const Graph& graph, std::span<const Arc> walk) {
  const GraphData& data = graph.data();
  Integer total;
  Integer weight;
  for (const Arc arc : walk) {
    data.weight.read(data.slot(arc), weight);
    total += weight;
  }
  return make_rational(total, data.weight_scale);
}

}  // namespace cyclebench
