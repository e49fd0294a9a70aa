// Our own method. Every negative cycle has a start from which all its prefixes are negative. So
// extend paths depth-first only while their weight stays below 0, and report a cycle only from the
// least of its valid starts.
//
// Reweighting, bounds on the way home and a memory of shared endings keep the search small;
// docs/auto.md explains them.
#include <algorithm>
#include <cstdint>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/components.hpp"
#include "algorithms/negative_cycles/auto/prefix_search.hpp"
#include "algorithms/negative_cycles/auto/reweighting.hpp"

namespace cyclebench {
namespace {

/// Setting up the memory costs about as much as this many steps.
constexpr double default_plain_steps = 1000;
constexpr double default_diagram_bytes = 8 << 20;

/// The memory keeps sets of nodes as bit masks, so it serves small components only.
template <class Int>
void advance_with_memory(PrefixSearch<Int>& prefixes, const Digraph& part, const Context& context) {
  if constexpr (std::is_same_v<Int, Int64>) {
    const auto bytes = static_cast<std::size_t>(
        std::clamp(context.parameter("diagram_bytes").value_or(default_diagram_bytes), 0.0, 1e10));
    if (part.nodes() <= 64) {
      prefixes.advance(Continuations<64>(part, bytes));
    } else if (part.nodes() <= 128) {
      prefixes.advance(Continuations<128>(part, bytes));
    } else if (part.nodes() <= 512) {
      prefixes.advance(Continuations<512>(part, bytes));
    }
  }
}

template <class Int>
void enumerate(const Weighted<Int>& graph, const CycleSearch& search, const Context& context) {
  if (search.max_length == 0) return;
  const double plain_steps =
      std::max(context.parameter("plain_steps").value_or(default_plain_steps), 0.0);
  const Components components(graph);
  OwnedGraph<Int> part;
  for (const Node component : components.cyclic()) {
    const auto members = components.members(component);
    Node through = no_node;
    if (search.through != no_node) {
      if (components.of(search.through) != component) continue;
      through = static_cast<Node>(std::find(members.begin(), members.end(), search.through) -
                                  members.begin());
    }
    components.extract(graph, component, part);
    part.weight = mostly_non_negative(part.view());
    PrefixSearch<Int> prefixes(part, search, through);
    // Each time that the memory does not pay, the search goes longer without it.
    for (double steps = plain_steps; !prefixes.is_over(); steps = 16 * steps + 1) {
      prefixes.advance(NoMemory{static_cast<std::uint64_t>(std::min(steps, 1e18))});
      if (!prefixes.is_over() && prefixes.can_remember())
        advance_with_memory(prefixes, part.view(), context);
    }
    context.count("steps", static_cast<double>(prefixes.steps()));
    if (prefixes.was_stopped()) return;
  }
}

const NegativeCyclesPlugin plugin{
    {.name = "auto",
     .summary = "Depth-first search over paths whose prefixes are all negative",
     .time = "exponential",
     .space = "O(m)",
     .reference = "This project",
     .parameters = {"plain_steps", "diagram_bytes"},
     // Reweighted arcs reach 8 n W, and up to m of them are summed.
     .bits = [](Bits of) { return of.nodes + std::max(of.nodes + 4, 32) + of.weight + 4; },
     .never_refuses = true},
    AnyWidth{[](const auto& graph, const CycleSearch& search, const Context& context) {
      enumerate(graph, search, context);
    }}};

}  // namespace
}  // namespace cyclebench
