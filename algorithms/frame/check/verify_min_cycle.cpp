// Potentials make every slack >= 0. A ball then shows that no cycle through its centre is lighter
// than the value, and the centre is removed. The balls must leave no node.
#include "algorithms/frame/check/remaining.hpp"
#include "algorithms/frame/check/slack.hpp"

namespace cyclebench {
namespace {

void verify_balls(const GraphData& graph, const Rational& value, const Certificate& certificate,
                  Remaining& remaining) {
  const Digraph arcs = graph.digraph();
  Slack slack(graph, certificate.potential, certificate.scale);
  for (const Arc slot : arcs.all_arcs()) {
    if (slack(slot) < 0) refute_at(graph, slot, "violates the potentials");
  }
  const Rational radius = value * certificate.scale * slack.unit();
  std::vector<Node> place(arcs.nodes(), no_node);
  Integer reached;
  for (const Ball& ball : certificate.balls) {
    if (ball.nodes.empty() || ball.nodes.size() != ball.distance.size() || ball.distance[0] != 0) {
      throw Refuted("a ball does not start at its centre");
    }
    for (Node i = 0; i < ball.nodes.size(); ++i) {
      if (ball.nodes[i] >= arcs.nodes() || place[ball.nodes[i]] != no_node) {
        throw Refuted("a ball names an unknown node, or one node twice");
      }
      place[ball.nodes[i]] = i;
    }
    for (Node i = 0; i < ball.nodes.size(); ++i) {
      const Integer distance = ball.distance[i] * slack.unit();
      for (const Arc slot : arcs.out(ball.nodes[i])) {
        reached = distance + slack(slot);
        if (!remaining.has(arcs.head[slot]) || reached >= radius) continue;
        const Node j = place[arcs.head[slot]];
        if (j == no_node || j == 0 || ball.distance[j] * slack.unit() > reached) {
          refute_at(graph, slot, "may lie on a lighter cycle");
        }
      }
    }
    for (const Node node : ball.nodes) place[node] = no_node;
    remaining.remove(ball.nodes[0]);
  }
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
