// Solving on another library's graph, and getting that library's own arcs back.
#pragma once

#include <cmath>
#include <type_traits>
#include <vector>

#include <cyclebench/solve.hpp>

namespace cyclebench {

/// A copy of a foreign graph that remembers where each arc came from.
template <class ForeignArc>
struct Adapted {
  Graph graph;
  std::vector<ForeignArc> arcs;

  /// The foreign arcs of a cycle in `graph`.
  std::vector<ForeignArc> own(std::span<const Arc> cycle) const {
    std::vector<ForeignArc> result;
    for (const Arc arc : cycle) result.push_back(arcs[arc]);
    return result;
  }
};

namespace detail {

/// Floating point is taken at its exact binary value.
template <class Number>
Rational exactly(const Number& number) {
  if constexpr (std::is_floating_point_v<Number>) {
    static_assert(sizeof(Number) <= sizeof(double), "long double would be rounded");
    if (!std::isfinite(number)) throw InvalidInput("a weight or transit is not finite");
    return Rational(static_cast<double>(number));
  } else if constexpr (std::is_integral_v<Number>) {
    return Rational(to_integer(number));
  } else {
    return Rational(number);
  }
}

/// The transits of a graph that has none.
struct UnitMap {
  template <class Key>
  int operator[](const Key&) const {
    return 1;
  }
  template <class Key>
  friend int get(const UnitMap&, const Key&) {
    return 1;
  }
};

}  // namespace detail

/// From a Boost.Graph with a vertex index, and readable property maps on its edges.
template <class BoostGraph, class VertexIndex, class Weights, class Transits = detail::UnitMap>
auto from_boost(const BoostGraph& graph, const VertexIndex& index, const Weights& weights,
                const Transits& transits = {}) {
  GraphBuilder builder(static_cast<Node>(num_vertices(graph)));
  auto [edge, end] = edges(graph);
  std::vector<std::remove_cvref_t<decltype(*edge)>> arcs;
  for (; edge != end; ++edge) {
    arcs.push_back(*edge);
    builder.add_arc(static_cast<Node>(get(index, source(*edge, graph))),
                    static_cast<Node>(get(index, target(*edge, graph))),
                    detail::exactly(get(weights, *edge)), detail::exactly(get(transits, *edge)));
  }
  return Adapted<typename decltype(arcs)::value_type>{builder.build(), std::move(arcs)};
}

/// From a LEMON digraph and its arc maps. A node's number is its LEMON id.
template <class LemonGraph, class Weights, class Transits = detail::UnitMap>
auto from_lemon(const LemonGraph& graph, const Weights& weights, const Transits& transits = {}) {
  GraphBuilder builder(static_cast<Node>(graph.maxNodeId() + 1));
  std::vector<typename LemonGraph::Arc> arcs;
  typename LemonGraph::ArcIt arc(graph);
  // Counted, because to compare with lemon::INVALID would need LEMON's headers here.
  for (int left = countArcs(graph); left > 0; --left, ++arc) {
    arcs.push_back(arc);
    builder.add_arc(graph.id(graph.source(arc)), graph.id(graph.target(arc)),
                    detail::exactly(weights[arc]), detail::exactly(transits[arc]));
  }
  return Adapted<typename LemonGraph::Arc>{builder.build(), std::move(arcs)};
}

}  // namespace cyclebench
