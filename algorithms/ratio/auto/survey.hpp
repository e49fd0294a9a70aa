// A first look at the graph, from a few walks and a sample of arcs. It gives a cycle to start from,
// and the facts that choose the search. Only speed depends on them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include <cyclebench/view.hpp>

#include "algorithms/blocks/paths/find_cycle.hpp"
#include "algorithms/ratio/auto/greedy_cycles.hpp"
#include "algorithms/ratio/auto/rounded_graph.hpp"

namespace cyclebench {

struct Survey {
  template <class Int>
  explicit Survey(const Weighted<Int>& graph) {
    if (graph.arcs() == 0) return;
    cycle = greedy_cycle(graph, graph.tail[graph.arcs() / 2]);
    if (cycle.empty()) cycle = find_cycle(graph, [](Arc) { return true; });
    if (cycle.empty() || graph.nodes() < 64) return;
    is_long = cycle.size() * cycle.size() > 4 * std::size_t{graph.nodes()};
    local = share(graph, [&](Arc arc) { return graph.head[arc] - graph.tail[arc] + 8 <= 16; });
    forward = share(graph, [&](Arc arc) { return graph.head[arc] > graph.tail[arc]; });
    if (!graph.transits.empty()) {
      instant = share(graph, [&](Arc arc) { return graph.transits[arc] == 0; });
    }
    if (has_many_zero_transits()) return;

    double lambda = rough_ratio(graph, cycle);
    const auto leads_against = [&](Arc arc) {
      return graph.head[arc] < graph.tail[arc] &&
             rounded(graph.weight[arc]) < lambda * rounded(graph.transit(arc));
    };
    against = share(graph, leads_against);
    // One poor cycle would make any graph look hard.
    for (std::uint32_t i = 1; i <= 8 && against >= 0.25 && !is_long; ++i) {
      Cycle other = greedy_cycle(graph, graph.tail[sample(graph, i)]);
      if (other.empty() && i > 1) break;
      if (other.empty() || rough_ratio(graph, other) >= lambda) continue;
      cycle = std::move(other);
      lambda = rough_ratio(graph, cycle);
      against = share(graph, leads_against);
    }
  }

  bool has_many_zero_transits() const { return instant >= 0.25; }

  Cycle cycle;           // Empty if the graph has none.
  bool is_long = false;  // Whether it has more than 2 sqrt(n) arcs.

  // Shares of the arcs.
  double local = 1;    // They lead close to their tails in the numbering.
  double forward = 1;  // They lead to a higher number.
  double instant = 0;  // Their transit is 0.
  double against = 0;  // They lead back and are negative, so a sweep would not follow them.

 private:
  /// The golden ratio spreads the sample evenly, and in step with no pattern in the graph.
  static Arc sample(const Digraph& graph, std::uint32_t index) {
    return static_cast<Arc>(std::uint64_t{index * 0x9E3779B9} * graph.arcs() >> 32);
  }

  template <class Test>
  static double share(const Digraph& graph, const Test& test) {
    constexpr std::uint32_t samples = 32;
    int passed = 0;
    for (std::uint32_t i = 1; i <= samples; ++i) passed += test(sample(graph, i)) ? 1 : 0;
    return static_cast<double>(passed) / samples;
  }

  template <class Int>
  static double rough_ratio(const Weighted<Int>& graph, const Cycle& cycle) {
    double weight = 0;
    double transit = 0;
    for (const Arc arc : cycle) {
      weight += rounded(graph.weight[arc]);
      transit += rounded(graph.transit(arc));
    }
    return weight / transit;
  }
};

}  // namespace cyclebench
