#include <algorithm>

#include "harness/conformance/conformance.hpp"

namespace cyclebench {
namespace {

Trial without_node(Trial trial, Node node) {
  std::erase_if(trial.arcs,
                [&](const TrialArc& arc) { return arc.tail == node || arc.head == node; });
  const auto renumber = [&](Node& other) { other -= other > node ? 1 : 0; };
  for (TrialArc& arc : trial.arcs) {
    renumber(arc.tail);
    renumber(arc.head);
  }
  if (trial.filter.through == node) trial.filter.through.reset();
  if (trial.filter.through) renumber(*trial.filter.through);
  --trial.nodes;
  return trial;
}

/// Gives the arcs of `node` to `other`.
Trial merged(Trial trial, Node node, Node other) {
  for (TrialArc& arc : trial.arcs) {
    if (arc.tail == node) arc.tail = other;
    if (arc.head == node) arc.head = other;
  }
  return without_node(trial, node);
}

std::vector<Trial> simpler_trials(const Trial& trial) {
  std::vector<Trial> list;
  const auto copy = [&]() -> Trial& { return list.emplace_back(trial); };
  for (Node node = 0; node < trial.nodes; ++node) list.push_back(without_node(trial, node));
  for (Arc arc = 0; arc < trial.arcs.size(); ++arc) {
    auto& arcs = copy().arcs;
    arcs.erase(arcs.begin() + arc);
  }
  for (Node node = 0; node < trial.nodes; ++node) {
    for (Node other = 0; other < node; ++other) list.push_back(merged(trial, node, other));
  }
  if (trial.per_node) copy().per_node = false;
  if (trial.filter.limit) copy().filter.limit.reset();
  if (trial.filter.max_length) copy().filter.max_length.reset();
  if (trial.filter.through) copy().filter.through.reset();
  if (trial.filter.below != 0) copy().filter.below = 0;
  if (trial.maximum) {
    Trial& minimum = copy();
    minimum.maximum = false;
    for (TrialArc& arc : minimum.arcs) arc.weight = -arc.weight;
  }
  for (Arc arc = 0; arc < trial.arcs.size(); ++arc) {
    const Rational& weight = trial.arcs[arc].weight;
    if (trial.arcs[arc].transit != 1) copy().arcs[arc].transit = 1;
    if (weight == 0) continue;
    copy().arcs[arc].weight = 0;
    if (abs(weight) != 1) copy().arcs[arc].weight = sgn(weight);
    if (abs(weight) > 3) copy().arcs[arc].weight = Integer(weight / 2);
  }
  return list;
}

}  // namespace

Trial shrink(Trial trial, const std::function<bool(const Trial&)>& fails) {
  while (true) {
    const std::vector<Trial> candidates = simpler_trials(trial);
    const auto found = std::find_if(candidates.begin(), candidates.end(), fails);
    if (found == candidates.end()) return trial;
    trial = *found;
  }
}

}  // namespace cyclebench
