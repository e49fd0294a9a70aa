// Potentials make every slack >= 0. A ball then shows that no cycle through its centre is lighter
// than the value, and the centre is removed. The balls must leave no node.
#include <algorithm>

#include "algorithms/blocks/core/widths.hpp"
#include "algorithms/frame/check/remaining.hpp"
#include "algorithms/frame/check/slack.hpp"

namespace cyclebench {
namespace {

/// Slacks and the radius are in units of 1 / unit of the certificate's distances.
template <class Int>
void verify_balls(const GraphData& graph, const std::vector<Ball>& balls, const Int& unit,
                  const Int& radius, const std::vector<Int>& slack, Remaining& remaining) {
  const Digraph arcs = graph.digraph();
  std::vector<Node> place(arcs.nodes(), no_node);
  std::vector<Int> distance;
  for (const Ball& ball : balls) {
    if (ball.nodes.empty() || ball.nodes.size() != ball.distance.size() || ball.distance[0] != 0) {
      throw Refuted("a ball does not start at its centre");
    }
    for (Node i = 0; i < ball.nodes.size(); ++i) {
      if (ball.nodes[i] >= arcs.nodes() || place[ball.nodes[i]] != no_node) {
        throw Refuted("a ball names an unknown node, or one node twice");
      }
      place[ball.nodes[i]] = i;
    }
    distance.clear();
    std::visit(
        [&](const auto& given) {
          for (const auto& each : given) distance.push_back(convert<Int>(each) * unit);
        },
        ball.distance.values);
    for (Node i = 0; i < ball.nodes.size(); ++i) {
      for (const Arc slot : arcs.out(ball.nodes[i])) {
        const Int reached = distance[i] + slack[slot];
        if (reached >= radius || !remaining.has(arcs.head[slot])) continue;
        const Node j = place[arcs.head[slot]];
        if (j == no_node || j == 0 || distance[j] > reached) {
          refute_at(graph, slot, "may lie on a lighter cycle");
        }
      }
    }
    for (const Node node : ball.nodes) place[node] = no_node;
    remaining.remove(ball.nodes[0]);
  }
}

/// The balls can be far larger than the graph, so they are checked in 128 bits where all fits.
void verify_balls(const GraphData& graph, const Rational& value, const Certificate& certificate,
                  Remaining& remaining) {
  Slack slack(graph, certificate.potential, certificate.scale);
  const Integer radius(value * certificate.scale * slack.unit());  // A cycle's weight, so whole.
  const auto is_narrow = [](const Ball& ball) { return ball.distance.values.index() == 0; };
  const bool fits = bit_length(slack.unit()) <= 60 && bit_length(radius) <= safe_bits<Int128> &&
                    std::all_of(certificate.balls.begin(), certificate.balls.end(), is_narrow);
  Integers slacks;
  for (const Arc slot : graph.digraph().all_arcs()) {
    const Integer& own = slack(slot);
    if (own < 0) refute_at(graph, slot, "violates the potentials");
    slacks.push_back(own);
  }
  widen(slacks, fits ? safe_bits<Int128> : safe_bits<Int128> + 1);
  std::visit(
      [&]<class Int>(const std::vector<Int>& wide) {
        verify_balls(graph, certificate.balls, convert<Int>(slack.unit()), convert<Int>(radius),
                     wide, remaining);
      },
      slacks.values);
}

}  // namespace

void verify_min_cycle(const Graph& graph, const CycleAnswer& answer,
                      const Certificate& certificate) {
  if (answer.value) {
    const Rational actual = verified_weight(graph, answer.cycle);
    if (actual != *answer.value) {
      throw Refuted("the cycle weighs " + actual.get_str() + ", not " + answer.value->get_str());
    }
    if (actual < 0) return;
  } else if (!answer.cycle.empty()) {
    throw Refuted("a cycle comes without a value");
  }
  Remaining remaining(graph.data().digraph());
  if (answer.value) verify_balls(graph.data(), *answer.value, certificate, remaining);
  if (answer.value == 0) return;  // The potentials alone rule out anything lighter.
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (remaining.has(node)) throw Refuted("the certificate leaves a cycle unaccounted for");
  }
}

}  // namespace cyclebench
