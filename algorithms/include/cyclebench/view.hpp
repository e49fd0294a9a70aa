// The graph as a plug-in sees it: integer weights, arcs grouped by tail, no ownership.
#pragma once

#include <cstdint>
#include <span>
#include <variant>

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// The numbers from `from` up to but not including `to`, for range-based loops.
struct Indices {
  struct Iterator {
    std::uint32_t index;
    std::uint32_t operator*() const { return index; }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  std::uint32_t from;
  std::uint32_t to;

  Iterator begin() const { return {from}; }
  Iterator end() const { return {to}; }
  std::uint32_t size() const { return to - from; }
};

/// Compressed sparse rows: the arcs out of u are first[u] up to first[u + 1].
struct Digraph {
  std::span<const Arc> first;
  std::span<const Node> tail;
  std::span<const Node> head;

  Node nodes() const { return static_cast<Node>(first.size() - 1); }
  Arc arcs() const { return static_cast<Arc>(head.size()); }
  Indices all_nodes() const { return {0, nodes()}; }
  Indices all_arcs() const { return {0, arcs()}; }
  Indices out(Node node) const { return {first[node], first[node + 1]}; }
};

/// Int is Int64, Int128 or Integer.
template <class Int>
struct Weighted : Digraph {
  std::span<const Int> weight;
  std::span<const Int> transits;  // Empty when every transit is 1.
  Int max_weight = 0;             // No weight has a greater magnitude.
  Int max_transit = 1;            // No transit has a greater magnitude. At least 1.
  /// The nodes, each after all that it reaches by arcs of transit 0. A hint, which is there when a
  /// ratio plug-in gets a whole graph that has such arcs, and may be empty otherwise.
  std::span<const Node> zero_transit_order{};
  /// A hint, which is true when the frame hands over a component, and may be false otherwise.
  bool strongly_connected = false;

  Int transit(Arc arc) const { return transits.empty() ? Int(1) : transits[arc]; }

  /// The total weight over the total transit.
  Fraction<Int> ratio_of(std::span<const Arc> walk) const {
    Fraction<Int> ratio{0, 0};
    for (const Arc arc : walk) {
      ratio.numerator += weight[arc];
      ratio.denominator += transit(arc);
    }
    return ratio;
  }
};

using AnyWeighted = std::variant<Weighted<Int64>, Weighted<Int128>, Weighted<Integer>>;

/// The bit lengths of a graph's node count, greatest weight and greatest transit.
struct Bits {
  int nodes;
  int weight;
  int transit;
};

template <class Int>
Bits bits_of(const Weighted<Int>& graph) {
  return {bit_length(Int64{graph.nodes()}), bit_length(graph.max_weight),
          bit_length(graph.max_transit)};
}

}  // namespace cyclebench
