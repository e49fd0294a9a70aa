#include <algorithm>
#include <functional>

#include "algorithms/frame/plugin_input.hpp"

namespace cyclebench {
namespace {

/// The filter in the plug-in's units. No cycle weighs less than -n W, which keeps the bound small.
CycleSearch search_for(const Graph& graph, const CycleFilter& filter) {
  if (filter.below > 0) throw InvalidInput("the weight bound must be 0 or less");
  if (filter.through && *filter.through >= graph.nodes()) {
    throw InvalidInput("the graph has no such node");
  }
  const GraphData& data = graph.data();
  const Integer ceiling = filter.below.get_num() * data.weight_scale / filter.below.get_den();
  return {std::max<Integer>(ceiling, -data.max_weight * graph.nodes()),
          std::min(filter.max_length.value_or(no_node), graph.nodes()),
          filter.through.value_or(no_node),
          {}};
}

/// Counts the cycles and hands them on, until the limit or the visitor says stop.
struct Tally {
  bool operator()(std::span<const Arc> cycle) {
    // Only a cycle beyond the limit shows that the list is cut short.
    if (!total.complete || total.count == limit) return total.complete = false;
    found.store(++total.count, std::memory_order_relaxed);
    return total.complete = !visit || visit(cycle);
  }

  const CycleVisitor& visit;
  std::uint64_t limit;
  std::atomic<std::uint64_t>& found;
  CycleCount total{};
};

}  // namespace

CycleCount enumerate_cycles(const Graph& graph, const CycleVisitor& visit,
                            const CycleFilter& filter, const Request& request,
                            std::atomic<std::uint64_t>* found) {
  CycleSearch search = search_for(graph, filter);
  const std::vector<Arc>& arc_in_slot = graph.data().arc_in_slot;
  Cycle arcs;
  const CycleVisitor visit_slots = [&](std::span<const Arc> slots) {
    arcs.resize(slots.size());
    for (std::size_t i = 0; i < slots.size(); ++i) arcs[i] = arc_in_slot[slots[i]];
    return visit(arcs);
  };
  std::atomic<std::uint64_t> unwatched = 0;
  Tally tally{visit && !arc_in_slot.empty() ? visit_slots : visit,
              filter.limit.value_or(UINT64_MAX), found != nullptr ? *found : unwatched};

  with_plugin_input(graph, request, [&]<class Int>(const Weighted<Int>& view) {
    const Int below = convert<Int>(search.below);
    const auto wanted = [&](std::span<const Arc> slots) {
      const auto leaves_node = [&](Arc slot) { return view.tail[slot] == search.through; };
      return slots.size() <= search.max_length &&
             (search.through == no_node || std::any_of(slots.begin(), slots.end(), leaves_node)) &&
             (below == 0 || view.ratio_of(slots).numerator < below);
    };
    if (filter.max_length || filter.through || below != 0) {
      search.report = [&](auto slots) {
        return wanted(slots) ? tally(slots) : tally.total.complete;
      };
    } else {
      search.report = std::ref(tally);
    }
    request.plugin.enumerate(view, search, Context(request.options, request.statistics));
  });
  return tally.total;
}

}  // namespace cyclebench
