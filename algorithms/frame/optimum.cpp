// Mean, ratio and min-cycle: solve each component, keep the best, and spread values to the nodes.
#include <algorithm>
#include <exception>
#include <utility>

#include "algorithms/blocks/core/components.hpp"
#include "algorithms/blocks/paths/find_cycle.hpp"
#include "algorithms/blocks/ratios/witness.hpp"
#include "algorithms/blocks/ratios/zero_transit.hpp"
#include "algorithms/frame/plugin_input.hpp"

namespace cyclebench {
namespace {

/// Returns Weighted::zero_transit_order, which the test finds on its way.
std::vector<Node> require_ratios_exist(const GraphData& data) {
  std::vector<Node> order;
  if (data.positive_transits) return order;
  std::visit(
      [&](const auto& transit) {
        for (Arc slot = 0; data.negative_transits; ++slot) {
          if (transit[slot] < 0) throw NegativeTransit(data.arc(slot));
        }
        Cycle cycle = order_by_zero_transits(data.digraph(), std::span(transit), order);
        for (Arc& slot : cycle) slot = data.arc(slot);
        if (!cycle.empty()) throw ZeroTransitCycle(std::move(cycle));
      },
      data.transit.values);
  return order;
}

bool is_worth_threads(const Plugin& plugin, const Components& components) {
  std::size_t total = 0;
  std::size_t largest = 0;
  for (const Node component : components.cyclic()) {
    total += components.members(component).size();
    largest = std::max(largest, components.members(component).size());
  }
  return total - largest >= plugin.info.min_nodes_for_threads;
}

/// Not inlined, since Clang starts its OpenMP library on entry to a function that might use it.
template <class Int>
[[gnu::noinline]] void solve_in_threads(std::size_t count, unsigned threads, const auto& solve) {
  std::exception_ptr failure;
#pragma omp parallel num_threads(threads)
  {
    OwnedGraph<Int> part;
#pragma omp for schedule(guided)
    for (std::size_t i = 0; i < count; ++i) {
      try {
        solve(i, part);
      } catch (...) {
#pragma omp critical
        failure = std::current_exception();
      }
    }
  }
  if (failure) std::rethrow_exception(failure);
}

/// The optimum of each cyclic component, with its cycle in the whole graph's arcs.
template <class Int>
std::vector<Optimum> solve_each(const Weighted<Int>& graph, const Components& components,
                                const Request& request, const Context& context) {
  const std::vector<Node>& cyclic = components.cyclic();
  std::vector<Optimum> optima(cyclic.size());
  const auto optimum_of = [&](Weighted<Int> component) {
    component.strongly_connected = true;
    return request.plugin.optimum(std::move(component), context);
  };
  if (components.count() == 1 && cyclic.size() == 1) {
    optima[0] = optimum_of(graph);
    return optima;
  }
  const auto solve = [&](std::size_t i, OwnedGraph<Int>& part) {
    {
      const auto phase = context.phase("components");
      components.extract(graph, cyclic[i], part);
    }
    optima[i] = optimum_of(part.view());
    for (Arc& arc : optima[i].cycle) arc = part.origin.at(arc);
  };

  if (context.threads() == 1 || request.plugin.info.threaded ||
      !is_worth_threads(request.plugin, components)) {
    OwnedGraph<Int> part;
    for (std::size_t i = 0; i < cyclic.size(); ++i) solve(i, part);
  } else {
    solve_in_threads<Int>(cyclic.size(), context.threads(), solve);
  }
  return optima;
}

/// Arcs lead only to components with lower numbers, so one pass upwards settles every node.
NodeValues spread(const Digraph& graph, const Components& components,
                  std::vector<Optimum>& optima) {
  NodeValues result{{}, std::vector<std::uint32_t>(graph.nodes(), no_node)};
  std::vector<std::uint32_t> best(components.count(), no_node);
  result.values.reserve(optima.size());
  for (std::size_t i = 0; i < optima.size(); ++i) {
    if (!optima[i].value) continue;
    best[components.cyclic()[i]] = static_cast<std::uint32_t>(result.values.size());
    result.values.push_back(std::move(*optima[i].value));
  }
  for (Node component = 0; component < components.count(); ++component) {
    std::uint32_t& own = best[component];
    for (const Node node : components.members(component)) {
      for (const Arc arc : graph.out(node)) {
        const std::uint32_t other = result.entry[graph.head[arc]];
        if (other == no_node || other == own) continue;
        if (own == no_node || result.values[other] < result.values[own]) own = other;
      }
    }
    for (const Node node : components.members(component)) result.entry[node] = own;
  }
  return result;
}

/// By the plug-in's own method, in the component that has the value.
template <class Int>
Cycle recovered_in(const Weighted<Int>& graph, const Components& components, Node component,
                   const Rational& value, const Plugin& plugin, const Context& context) {
  OwnedGraph<Int> part;
  components.extract(graph, component, part);
  Cycle cycle = plugin.info.recover_cycle(part.view(), value, context);
  for (Arc& arc : cycle) arc = part.origin.at(arc);
  return cycle;
}

template <class Int>
CycleAnswer minimise(const Weighted<Int>& graph, const Request& request) {
  const Context context(request.options, request.statistics);
  const bool per_node = request.options.per_node && request.problem != Problem::min_cycle;
  const bool is_heuristic = request.plugin.info.heuristic;
  if (per_node && is_heuristic)
    throw Unsupported(request.plugin.info.name + " is a heuristic, so it gives no values per node");
  const Scope scope = request.plugin.info.scope;
  if (!request.split && per_node)
    throw Unsupported("values per node come from the components, so the graph must be split");
  if (!request.split && scope == Scope::component) {
    throw Unsupported(request.plugin.info.name +
                      " takes one strongly connected component at a time, and no whole graph");
  }
  CycleAnswer answer;
  const auto lacks_cycle = [&] {
    return request.witness && !is_heuristic && answer.value && answer.cycle.empty() &&
           request.problem != Problem::min_cycle;
  };
  const auto recover = request.plugin.info.recover_cycle;
  if (!request.split || (scope == Scope::whole_graph && !per_node)) {
    if (scope == Scope::cyclic_graph && find_cycle(graph, [](Arc) { return true; }).empty())
      return answer;
    Optimum optimum = request.plugin.optimum(graph, context);
    answer.value = std::move(optimum.value);
    answer.cycle = std::move(optimum.cycle);
    if (recover != nullptr && lacks_cycle()) answer.cycle = recover(graph, *answer.value, context);
  } else {
    const Components components = [&] {
      const auto phase = context.phase("components");
      return Components(graph);
    }();
    std::vector<Optimum> optima = solve_each(graph, components, request, context);
    Node best = no_node;
    for (std::size_t i = 0; i < optima.size(); ++i) {
      if (!optima[i].value || (answer.value && *answer.value <= *optima[i].value)) continue;
      answer.value = optima[i].value;
      answer.cycle = std::move(optima[i].cycle);
      best = components.cyclic()[i];
    }
    if (recover != nullptr && lacks_cycle()) {
      answer.cycle = recovered_in(graph, components, best, *answer.value, request.plugin, context);
    }
    if (per_node) answer.per_node = spread(graph, components, optima);
  }
  if (recover == nullptr && lacks_cycle())
    answer.cycle = cycle_with_ratio_at_most(graph, *answer.value);
  return answer;
}

}  // namespace

CycleAnswer solve_optimum(const Graph& graph, const Request& request) {
  const GraphData& data = graph.data();
  const bool ratio = request.problem == Problem::ratio;
  const std::vector<Node> order = ratio ? require_ratios_exist(data) : std::vector<Node>();
  CycleAnswer answer = with_plugin_input(graph, request, [&](auto view) {
    view.zero_transit_order = order;
    return minimise(view, request);
  });

  for (Arc& slot : answer.cycle) slot = slot < data.head.size() ? data.arc(slot) : no_arc;
  const auto restore = [&](Rational& value) {
    if (request.maximum) value = -value;
    if (data.weight_scale != 1) value /= data.weight_scale;
    if (ratio && data.transit_scale != 1) value *= data.transit_scale;
  };
  if (answer.value) restore(*answer.value);
  for (Rational& value : answer.per_node.values) restore(value);
  return answer;
}

}  // namespace cyclebench
