#include <algorithm>
#include <utility>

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
  return without_node(std::move(trial), node);
}

using Fails = std::function<bool(const Trial&)>;

struct OutOfTime {};

/// Tries change(trial, i) on stretches of the numbers below count(trial), from long stretches to
/// single ones, and keeps each change that still fails.
template <class Count, class Change>
void shrink_in_stretches(Trial& trial, const Fails& fails, const Count& count,
                         const Change& change) {
  for (std::size_t length = count(trial) / 2; length > 0; length /= 2) {
    for (std::size_t end = count(trial); end > 0; end -= std::min(end, length)) {
      Trial other = trial;
      for (std::size_t i = end; i-- > end - std::min(end, length);)
        other = change(std::move(other), i);
      if (fails(other)) trial = std::move(other);
    }
  }
}

/// A large trial has too many simpler ones to try each.
void shrink_coarsely(Trial& trial, const Fails& fails) {
  const auto nodes = [](const Trial& each) { return each.nodes; };
  const auto arcs = [](const Trial& each) { return each.arcs.size(); };
  shrink_in_stretches(trial, fails, arcs, [](Trial each, std::size_t arc) {
    each.arcs.erase(each.arcs.begin() + static_cast<std::ptrdiff_t>(arc));
    return each;
  });
  // A node goes into one of its successors, which keeps the cycles through it.
  shrink_in_stretches(trial, fails, nodes, [](Trial each, Node node) {
    const auto out = std::find_if(each.arcs.begin(), each.arcs.end(), [&](const TrialArc& arc) {
      return arc.tail == node && arc.head != node;
    });
    if (out == each.arcs.end()) return without_node(std::move(each), node);
    const Node head = out->head;
    each.arcs.erase(out);
    return merged(std::move(each), node, head);
  });
  shrink_in_stretches(trial, fails, arcs, [](Trial each, std::size_t arc) {
    each.arcs[arc].weight = sgn(each.arcs[arc].weight);
    each.arcs[arc].transit = 1;
    return each;
  });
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
  if (trial.whole) copy().whole = false;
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

Trial shrink(Trial trial, const Fails& fails, const std::function<bool()>& is_late) {
  const Fails fails_in_time = [&](const Trial& other) {
    return is_late() ? throw OutOfTime() : fails(other);
  };
  const auto size = [&] { return trial.nodes + trial.arcs.size(); };
  try {
    for (std::size_t before = SIZE_MAX; size() > 50;) {
      if (size() == std::exchange(before, size())) return trial;
      shrink_coarsely(trial, fails_in_time);
    }
    while (true) {
      const std::vector<Trial> candidates = simpler_trials(trial);
      const auto found = std::find_if(candidates.begin(), candidates.end(), fails_in_time);
      if (found == candidates.end()) return trial;
      trial = *found;
    }
  } catch (const OutOfTime&) {
    return trial;
  }
}

}  // namespace cyclebench
