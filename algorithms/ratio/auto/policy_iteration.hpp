// The search of `auto` for deep graphs: Howard's policy iteration, on the whole graph. A label is
// the cost of a walk from its node, and the parents are the policy. A walk may stop anywhere, so
// dead ends and components need no care.
#pragma once

#include <algorithm>
#include <span>

#include "algorithms/ratio/auto/parent_forest.hpp"

namespace cyclebench {

/// Each node in turn takes its best arc. Returns whether a label fell to something negative.
template <bool with_transits, class Lambda, class NodeAt>
[[gnu::noinline]] bool improve_policy(Labels<Lambda>& labels, const NodeAt node_at) {
  const Node n = labels.lambda.graph.nodes();
  const Arc* const first = labels.lambda.graph.first.data();
  const Node* const head = labels.lambda.graph.head.data();
  const auto toll = labels.lambda.toll;
  auto* const label = labels.label.data();
  Parent* const parent = labels.parent.data();
  labels.work += labels.one_pass();
  bool fell = false;
  for (Node i = 0; i < n; ++i) {
    const Node node = node_at(i);
    auto least = label[node];
    Arc policy = no_arc;
    for (Arc arc = first[node], end = first[node + 1]; arc < end; ++arc) {
      const auto through =
          toll.template through<with_transits>(labels.capped(label[head[arc]]), arc);
      policy = through < least ? arc : policy;
      least = std::min(least, through);
    }
    if (policy == no_arc) continue;
    if (Lambda::is_too_low(least)) {
      labels.give_up();
      break;
    }
    fell |= least < 0;
    label[node] = least;
    parent[node] = {head[policy], policy};
  }
  return fell;
}

/// After a round in the order of Weighted::zero_transit_order, only these can be violated.
template <bool with_transits, class Lambda>
bool arcs_with_transit_hold(const Labels<Lambda>& labels) {
  const auto& graph = labels.lambda.graph;
  const auto toll = labels.lambda.toll;
  for (const Arc arc : graph.all_arcs()) {
    if (graph.transits[arc] == 0) continue;
    const auto onward = labels.capped(labels.label[graph.head[arc]]);
    if (toll.template through<with_transits>(onward, arc) <
        labels.capped(labels.label[graph.tail[arc]]))
      return false;
  }
  return true;
}

/// Returns whether the labels satisfy every arc. In the order of Weighted::zero_transit_order, one
/// round carries a label along a whole path of transit 0. Without one, the rounds go to and fro.
template <bool with_transits, class Lambda>
bool iterate_policies(Labels<Lambda>& labels, std::span<const Node> order) {
  const Node last = labels.lambda.graph.nodes() - 1;
  ParentForest<Lambda, with_transits> forest(labels, labels.parent);
  labels.rescale();
  std::fill(labels.label.begin(), labels.label.end(), labels.lambda.roof());
  std::fill(labels.parent.begin(), labels.parent.end(), labels.no_parent());
  for (bool upwards = true; labels.may_go_on(); upwards = !upwards) {
    const bool fell =
        order.empty()
            ? improve_policy<with_transits>(labels, [=](Node i) { return upwards ? i : last - i; })
            : improve_policy<with_transits>(labels, [=](Node i) { return order[i]; });
    if (!fell || !labels.may_go_on()) break;
    if (!order.empty() && arcs_with_transit_hold<with_transits>(labels)) break;
    forest.sort();
    labels.rescale();
    if (labels.may_go_on()) forest.push_down();
  }
  return labels.may_go_on();
}

}  // namespace cyclebench
