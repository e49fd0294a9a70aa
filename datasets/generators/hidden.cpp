// Four bases, each with five kinds of good cycles added and then hidden. These twenty families are
// ours, in the manner of Georgiadis, Goldberg, Tarjan and Werneck, An experimental study of minimum
// mean cycle algorithms (2009).
#include <algorithm>
#include <span>
#include <vector>

#include <cyclebench/generator.hpp>

#include "datasets/generators/sides.hpp"

namespace cyclebench {
namespace {

/// Adds arcs whose weights are disguised by random potentials, which change no cycle's weight.
class Disguise {
 public:
  Disguise(Draft& draft, Node nodes) : draft_(draft), potential_(nodes) {
    const Int64 spread = draft.integer("spread", 0, Int64{1} << 60);
    for (Int64& value : potential_) value = draft.random.between(0, spread);
  }

  Node nodes() const { return static_cast<Node>(potential_.size()); }

  void add_arc(Node tail, Node head, Int64 least, Int64 greatest) {
    const Int64 weight = draft_.random.between(least, greatest);
    draft_.add_arc(tail, head, weight + potential_[tail] - potential_[head]);
  }

  void add_cycle(std::span<const Node> nodes, Int64 one_arc, Int64 others) {
    add_arc(nodes.back(), nodes.front(), one_arc, one_arc);
    for (std::size_t i = 1; i < nodes.size(); ++i) add_arc(nodes[i - 1], nodes[i], others, others);
  }

 private:
  Draft& draft_;
  std::vector<Int64> potential_;
};

/// On disjoint sets of random nodes.
void add_cycles(Draft& draft, Disguise& graph) {
  const std::string kind =
      draft.choice("cycles", {"none", "triangles", "medium", "hamiltonian", "graded"});
  const Node n = graph.nodes();
  const std::vector<Node> order = draft.random.permutation(n);
  std::span<const Node> unused = order;
  const auto add = [&](Node length, Int64 one_arc, Int64 others = 0) {
    graph.add_cycle(unused.first(length), one_arc, others);
    unused = unused.subspan(length);
  };
  if (kind == "triangles") {
    for (Node i = 0; i < square_side(n); ++i) add(3, -1);
  } else if (kind == "medium") {
    for (Node i = 0; i < cube_side(n); ++i) add(square_side(n), -1);
  } else if (kind == "hamiltonian") {
    add(n, -1);
  } else if (kind == "graded") {  // The means are 1 / length - 1, so the longest wins by a hair.
    const Node step = cube_side(n);
    for (Node length = step; length <= step * step; length += step) add(length, 0, -1);
  }
}

void hidden_random(Draft& draft) {
  const Node n = draft.size(64);
  Disguise graph(draft, n);
  for (Node node = 0; node < n; ++node) graph.add_arc(node, (node + 1) % n, 1, 1000);
  for (Int64 left = Int64{4} * n; left > 0; --left) {
    const Node tail = draft.random.below(n);
    graph.add_arc(tail, draft.random.below(n), 1, 1000);
  }
  add_cycles(draft, graph);
}

/// Each layer is a ring of light arcs, and heavy arcs lead on to the next.
void hidden_torus(Draft& draft, Node width) {
  const Node n = draft.size(64) / width * width;
  Disguise graph(draft, n);
  for (Node node = 0; node < n; ++node) {
    graph.add_arc(node, node / width * width + (node + 1) % width, 1, 100);
    graph.add_arc(node, (node + width) % n, 1000, 10000);
  }
  add_cycles(draft, graph);
}

/// An arc that leaps d layers weighs up to d^2 times as much as one to the next layer.
void hidden_layers(Draft& draft) {
  constexpr Node width = 32;
  const Node layers = draft.size(64) / width;
  Disguise graph(draft, layers * width);
  for (Node node = 0; node < graph.nodes(); ++node) {
    const Node layer = node / width;
    graph.add_arc(node, layer * width + (node + 1) % width, 1, 100);
    graph.add_arc(node, layer * width + draft.random.below(width), 1, 100);
    for (Node leap = 1; leap <= 5; ++leap) {
      const Node head = (layer + leap) % layers * width + draft.random.below(width);
      graph.add_arc(node, head, 1, Int64{10000} * leap * leap);
    }
  }
  add_cycles(draft, graph);
}

const Settings defaults{{"n", "1024"}, {"cycles", "none"}, {"spread", "16384"}, {"shuffle", "1"}};

const Family hidden_random_family{
    "hidden-random",
    "A ring and 4n random arcs, with `cycles` (none, triangles, medium, "
    "hamiltonian or graded) hidden by potentials up to `spread`",
    defaults, hidden_random};
const Family hidden_square_family{
    "hidden-square", "As hidden-random, on a square torus", defaults,
    [](Draft& draft) { hidden_torus(draft, square_side(draft.size(64))); }};
const Family hidden_long_family{"hidden-long", "As hidden-random, on a torus 16 nodes wide",
                                defaults, [](Draft& draft) { hidden_torus(draft, 16); }};
const Family hidden_layers_family{"hidden-layers",
                                  "As hidden-random, on layers of 32 nodes with random arcs",
                                  defaults, hidden_layers};

}  // namespace
}  // namespace cyclebench
