// Weighted digraphs with exact weights. Self-loops and parallel arcs are allowed.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <stdexcept>
#include <vector>

#include <cyclebench/numbers.hpp>

namespace cyclebench {

/// Nodes and arcs are numbered from 0.
using Node = std::uint32_t;
using Arc = std::uint32_t;
inline constexpr Node no_node = std::numeric_limits<Node>::max();
inline constexpr Arc no_arc = std::numeric_limits<Arc>::max();

/// The arcs of an elementary cycle, in order.
using Cycle = std::vector<Arc>;

/// The question has no answer as asked, whatever the algorithm.
struct InvalidInput : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A limit was hit, or the chosen algorithm does not take this input.
struct Unsupported : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct GraphData;

/// An immutable graph; copies share their storage. Arcs are numbered in the order they were added.
class Graph {
 public:
  Graph();
  explicit Graph(GraphData data);

  Node nodes() const;
  Arc arcs() const;
  Node tail(Arc arc) const;
  Node head(Arc arc) const;
  Rational weight(Arc arc) const;
  Rational transit(Arc arc) const;
  /// Whether some transit differs from 1.
  bool has_transits() const;

  /// The stored form. Its definition is private to the library.
  const GraphData& data() const { return *data_; }

 private:
  std::shared_ptr<const GraphData> data_;
};

/// Collects arcs for a Graph. An arc's ends are added as nodes if they are new.
class GraphBuilder {
 public:
  explicit GraphBuilder(Node nodes = 0) : nodes_(nodes) {}

  /// Makes room for this many arcs in all. Only speed depends on it.
  void reserve(Arc arcs);
  Node add_node();
  Arc add_arc(Node tail, Node head, Int64 weight, Int64 transit = 1);
  Arc add_arc(Node tail, Node head, const Rational& weight, const Rational& transit = 1);
  /// Floating point would be cut to an integer. Pass a Rational: Rational(0.5), Rational("1/10").
  template <class Weight, class Transit = Int64>
  requires(std::is_floating_point_v<Weight> || std::is_floating_point_v<Transit>) Arc
      add_arc(Node, Node, Weight, Transit = 1)
  = delete;
  /// As with Rationals, but several times faster. The fractions should be in lowest terms.
  Arc add_fractional_arc(Node tail, Node head, const Fraction<Int128>& weight,
                         const Fraction<Int128>& transit);

  Node nodes() const { return nodes_; }
  Arc arcs() const { return static_cast<Arc>(tails_.size()); }

  /// Leaves the builder empty.
  Graph build();

 private:
  /// Each number as a fraction. The denominators stay empty while all are 1.
  struct Column {
    Integers numerators;
    Integers denominators;

    void push_back(Int64 value);
    void push_back(const Rational& value);
    void push_back(const Fraction<Int128>& value);
  };

  template <class Number>
  Arc add(Node tail, Node head, const Number& weight, const Number& transit);

  Node nodes_;
  std::vector<Node> tails_;
  std::vector<Node> heads_;
  Column weights_;
  Column transits_;  // Ends at the last transit that is not 1.
};

}  // namespace cyclebench
