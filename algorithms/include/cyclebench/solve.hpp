// The five problems. Each function throws InvalidInput or Unsupported rather than guess.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <cyclebench/graph.hpp>

namespace cyclebench {

struct Options {
  std::string algorithm = "auto";
  /// Mean and ratio: also give each node the best value among the cycles it reaches.
  bool per_node = false;
  unsigned threads = 1;
  /// The relative error allowed to an approximate algorithm.
  double epsilon = 0.01;
  /// An algorithm whose tables would pass this many bytes refuses beforehand.
  std::size_t memory_limit = std::size_t{8} << 30;
  /// Settings that single algorithms define, such as the hop limit "h".
  std::map<std::string, std::string, std::less<>> parameters{};
};

/// One value per node, or none. Nodes with equal values may share an entry.
struct NodeValues {
  std::vector<Rational> values;
  std::vector<std::uint32_t> entry;  // Per node: an index into `values`, or no_node.

  std::size_t size() const { return entry.size(); }
  std::optional<Rational> operator[](Node node) const {
    return entry[node] == no_node ? std::nullopt : std::optional(values[entry[node]]);
  }
};

struct CycleAnswer {
  std::optional<Rational> value{};  // Absent when the graph has no cycle.
  Cycle cycle{};
  NodeValues per_node{};  // Filled under Options::per_node.
};

/// No ratio exists, because the transits along `cycle` are all 0.
struct ZeroTransitCycle : InvalidInput {
  explicit ZeroTransitCycle(Cycle arcs)
      : InvalidInput("a cycle has total transit 0, so it has no ratio"), cycle(std::move(arcs)) {}
  Cycle cycle;
};

/// No ratio exists, because `arc` has a negative transit.
struct NegativeTransit : InvalidInput {
  explicit NegativeTransit(Arc which) : InvalidInput("an arc has a negative transit"), arc(which) {}
  Arc arc;
};

/// The least or greatest weight / length over all cycles.
CycleAnswer minimum_mean(const Graph& graph, const Options& options = {});
CycleAnswer maximum_mean(const Graph& graph, const Options& options = {});

/// The least or greatest weight / transit over all cycles.
CycleAnswer minimum_ratio(const Graph& graph, const Options& options = {});
CycleAnswer maximum_ratio(const Graph& graph, const Options& options = {});

/// The lightest cycle. If the value is negative, the cycle is some negative cycle and the value is
/// its weight: finding the lightest is then NP-hard.
CycleAnswer minimum_cycle(const Graph& graph, const Options& options = {});

/// One credit per node, or none where no finite credit suffices.
struct Credits {
  Integers scaled;  // Each credit times `scale`; -1 for infinite.
  Integer scale = 1;

  std::size_t size() const { return scaled.size(); }
  std::optional<Rational> operator[](Node node) const;
};

/// Per node, the least c >= 0 with an infinite path on which c + every prefix's weight is >= 0.
Credits minimum_credit(const Graph& graph, const Options& options = {});

/// Whether `credit` is at least the minimum credit of `node`.
bool credit_suffices(const Graph& graph, Node node, const Rational& credit,
                     const Options& options = {});

struct CycleFilter {
  std::optional<std::uint64_t> limit{};  // At most this many cycles.
  std::optional<Node> max_length{};      // In arcs.
  std::optional<Node> through{};
  Rational below = 0;  // Only weights strictly below this, which must be <= 0.
};

struct CycleCount {
  std::uint64_t count = 0;
  bool complete = true;  // False if the limit or the visitor cut the list short.
};

/// Receives each cycle as it is found, and returns whether to go on.
using CycleVisitor = std::function<bool(std::span<const Arc>)>;

/// Visits every elementary cycle of negative weight once. An empty visitor only counts.
CycleCount negative_cycles(const Graph& graph, const CycleVisitor& visit,
                           const CycleFilter& filter = {}, const Options& options = {});

}  // namespace cyclebench
