#include "harness/conformance/trial.hpp"

#include <algorithm>
#include <array>

#include <cyclebench/random.hpp>

namespace cyclebench {
namespace {

void draw_shape(Trial& trial, Random& random) {
  const Node n = trial.nodes;
  if (n == 0) return;
  const auto add = [&](Node tail, Node head) { trial.arcs.push_back({tail, head, 0}); };
  const Node shape = random.below(5);
  if (shape == 0) {
    const std::vector<Node> ring = random.permutation(n);
    for (Node i = 0; i < n; ++i) add(ring[i], ring[(i + 1) % n]);
  }
  const Node period = shape == 1 ? 2 + random.below(2) : 1;
  for (Node left = random.below((shape == 0 ? 1 : 3) * n * period + 2); left > 0; --left) {
    const Node tail = random.below(n);
    const Node head = random.below(n);
    if ((tail + 1) % period != head % period) continue;
    if (shape == 2 && tail >= head && random.percent(80)) continue;  // Many components.
    if (shape == 3 && tail == head) continue;
    add(tail, head);
  }
}

/// Close below 2^bits, where a wrong bound on the integer width shows.
Integer near_power(Random& random, unsigned bits) {
  return (Integer(1) << bits) - random.between(1, 4);
}

void draw_weights(Trial& trial, Random& random) {
  const Node kind = random.below(12);
  const unsigned bits = 30 + random.below(111);
  const int bias = static_cast<int>(random.between(0, 2)) * 50;
  for (TrialArc& arc : trial.arcs) {
    if (kind < 2) {
      arc.weight = random.between(-1, 1);
    } else if (kind < 5) {
      arc.weight = random.between(-6, 6);
    } else if (kind < 8) {
      arc.weight = random.between(0, kind == 5 ? 2 : 20);
    } else if (kind == 8) {
      arc.weight = random.between(-100, 100);
    } else if (kind == 9) {
      arc.weight = make_rational(random.between(-9, 9), 10);
    } else {
      arc.weight = random.percent(20) ? Integer(random.between(0, 3)) : near_power(random, bits);
      if (random.percent(bias)) arc.weight = -arc.weight;
    }
  }
  if (trial.maximum) {
    for (TrialArc& arc : trial.arcs) arc.weight = -arc.weight;
  }
}

void draw_transits(Trial& trial, Random& random) {
  const Node kind = random.below(10);
  const unsigned bits = 4 + random.below(67);
  for (TrialArc& arc : trial.arcs) {
    if (kind < 4) {
      arc.transit = random.between(1, 4);
    } else if (kind < 7) {
      arc.transit = random.between(arc.tail < arc.head || random.percent(10) ? 0 : 1, 2);
    } else if (kind == 7) {
      arc.transit = make_rational(random.between(1, 8), 4);
    } else if (kind == 8) {
      arc.transit = near_power(random, bits);
    }
  }
}

}  // namespace

Trial Trial::on(const Graph& graph) {
  Trial trial{graph.nodes()};
  for (Arc arc = 0; arc < graph.arcs(); ++arc)
    trial.arcs.push_back({graph.tail(arc), graph.head(arc), graph.weight(arc), graph.transit(arc)});
  return trial;
}

Graph Trial::graph() const {
  GraphBuilder builder(nodes);
  for (const TrialArc& arc : arcs) builder.add_arc(arc.tail, arc.head, arc.weight, arc.transit);
  return builder.build();
}

Trial random_trial(std::uint64_t seed, Node max_nodes) {
  Random random(seed);
  Trial trial{random.percent(1) ? 0 : 1 + random.below(max_nodes)};
  trial.maximum = random.percent(25);
  trial.per_node = random.percent(40);
  trial.epsilon = std::array{0.9, 0.5, 0.25, 0.1}.at(random.below(4));
  draw_shape(trial, random);
  draw_weights(trial, random);
  draw_transits(trial, random);
  if (random.percent(15)) trial.filter.limit = random.below(4);
  if (random.percent(25)) trial.filter.max_length = 1 + random.below(4);
  if (trial.nodes != 0 && random.percent(25)) trial.filter.through = random.below(trial.nodes);
  if (random.percent(25)) trial.filter.below = make_rational(-random.between(0, 12), 2);
  trial.whole = random.percent(70);
  return trial;
}

Trial confined(Trial trial, const WeightRange& range) {
  const auto& [least, greatest] = range;
  if (!least && !greatest) return trial;
  const int sign = trial.maximum ? -1 : 1;
  for (TrialArc& arc : trial.arcs) {
    Integer weight = sign * arc.weight.get_num();
    if ((least && weight < *least) || (greatest && weight > *greatest)) {
      weight = !greatest ? Integer(*least + abs(weight))
               : !least  ? Integer(*greatest - abs(weight))
                         : Integer(*greatest - abs(weight) % (*greatest - *least + 1));
    }
    arc.weight = sign * weight;
    arc.transit = arc.transit.get_num();
    if (least && greatest)
      arc.transit = std::min(arc.transit.get_num(), std::max<Integer>({1, *greatest, -*least}));
  }
  return trial;
}

bool is_confined(const Trial& trial, const WeightRange& range) {
  return std::all_of(trial.arcs.begin(), trial.arcs.end(), [&](const TrialArc& arc) {
    const Rational weight = (trial.maximum ? -1 : 1) * arc.weight;
    return (!range.least || weight >= *range.least) &&
           (!range.greatest || weight <= *range.greatest);
  });
}

}  // namespace cyclebench
