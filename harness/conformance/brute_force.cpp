#include "harness/conformance/brute_force.hpp"

#include <algorithm>

namespace cyclebench::brute_force {
namespace {

/// Calls found(walk, i) for each walk from `start` that ends on first repeating a node, which
/// walk[i] leaves. With `least_first`, only walks whose first arc is their least.
template <class Found>
void for_each_lasso(const Trial& trial, Node start, bool least_first, const Found& found) {
  Cycle walk;
  for (Arc arc = 0; arc < trial.arcs.size() || !walk.empty(); ++arc) {
    if (arc == trial.arcs.size()) {
      arc = walk.back();
      walk.pop_back();
    } else if (trial.arcs[arc].tail == (walk.empty() ? start : trial.arcs[walk.back()].head) &&
               (!least_first || walk.empty() || arc > walk[0])) {
      walk.push_back(arc);
      std::size_t i = 0;
      while (i < walk.size() && trial.arcs[walk[i]].tail != trial.arcs[arc].head) ++i;
      if (i < walk.size()) {
        found(walk, i);
        walk.pop_back();
      } else {
        arc = no_arc;  // Go on from the first arc.
      }
    }
  }
}

Rational weight(const Trial& trial, std::span<const Arc> walk) {
  Rational total = 0;
  for (const Arc arc : walk) total += trial.arcs[arc].weight;
  return total;
}

Rational value(const Trial& trial, Problem problem, const Cycle& cycle) {
  if (problem == Problem::min_cycle) return weight(trial, cycle);
  Rational transit = 0;
  for (const Arc arc : cycle) transit += problem == Problem::ratio ? trial.arcs[arc].transit : 1;
  if (transit == 0) throw ZeroTransitCycle(cycle);
  return weight(trial, cycle) / transit;
}

}  // namespace

std::vector<Cycle> all_cycles(const Trial& trial) {
  std::vector<Cycle> cycles;
  for (Node start = 0; start < trial.nodes; ++start) {
    for_each_lasso(trial, start, true, [&](const Cycle& walk, std::size_t closes_at) {
      if (closes_at == 0) cycles.push_back(walk);
    });
  }
  return cycles;
}

CycleAnswer optimum(const Trial& trial, Problem problem) {
  const bool maximum = trial.maximum && problem != Problem::min_cycle;
  const auto offer = [&](std::optional<Rational>& best, const std::optional<Rational>& other) {
    if (other && (!best || (maximum ? *other > *best : *other < *best))) best = other;
  };
  CycleAnswer answer;
  std::vector<std::optional<Rational>> reached(trial.nodes);
  for (const Cycle& cycle : all_cycles(trial)) {
    const std::optional<Rational> own = value(trial, problem, cycle);
    offer(answer.value, own);
    offer(reached[trial.arcs[cycle[0]].tail], own);
  }
  if (!trial.per_node || problem == Problem::min_cycle) return answer;
  for (Node round = 0; round < trial.nodes; ++round) {
    for (const TrialArc& arc : trial.arcs) offer(reached[arc.tail], reached[arc.head]);
  }
  for (Node node = 0; node < trial.nodes; ++node) {
    answer.per_node.values.push_back(reached[node].value_or(0));
    answer.per_node.entry.push_back(reached[node] ? node : no_node);
  }
  return answer;
}

// Some best infinite path always takes the same arc out of a node, so it is a lasso whose cycle
// loses nothing. Its lowest point then comes within the first lap.
std::vector<std::optional<Rational>> credits(const Trial& trial) {
  std::vector<std::optional<Rational>> result(trial.nodes);
  for (Node start = 0; start < trial.nodes; ++start) {
    for_each_lasso(trial, start, false, [&](const Cycle& walk, std::size_t closes_at) {
      if (result[start] == 0 || weight(trial, std::span(walk).subspan(closes_at)) < 0) return;
      Rational spent = 0;
      Rational needed = 0;
      for (const Arc arc : walk) {
        spent -= trial.arcs[arc].weight;
        needed = std::max(needed, spent);
      }
      if (!result[start] || needed < *result[start]) result[start] = needed;
    });
  }
  return result;
}

std::vector<Cycle> negative_cycles(const Trial& trial) {
  const CycleFilter& filter = trial.filter;
  std::vector<Cycle> cycles = all_cycles(trial);
  std::erase_if(cycles, [&](const Cycle& cycle) {
    const auto leaves_node = [&](Arc arc) { return trial.arcs[arc].tail == filter.through; };
    return weight(trial, cycle) >= filter.below ||
           cycle.size() > filter.max_length.value_or(no_node) ||
           (filter.through && std::none_of(cycle.begin(), cycle.end(), leaves_node));
  });
  std::sort(cycles.begin(), cycles.end());
  return cycles;
}

}  // namespace cyclebench::brute_force
