// Graphs too large for brute force, in shapes that small ones cannot have: long optimal cycles,
// deep paths, many components.
#include <array>

#include <cyclebench/random.hpp>

#include "harness/conformance/trial.hpp"

namespace cyclebench {
namespace {

enum class Shape {
  ring_with_chords,
  islands,
  tree_of_cycles,
  sparse,
  band,
  torus,
  long_optimum,
  dense
};
/// The first shapes have so few cycles that all can be listed.
constexpr Node shapes_with_few_cycles = 3;

class Sketch {
 public:
  Sketch(Trial& trial, Random& random)
      : trial_(trial), random_(random), n_(trial.nodes), name_(random.permutation(n_)) {}

  void draw(Shape shape) {
    if (shape == Shape::islands) return islands();
    if (shape == Shape::tree_of_cycles) return tree_of_cycles();
    ring(0, n_);
    if (shape == Shape::band || shape == Shape::torus) return local_arcs(shape);
    const Node chords = shape == Shape::ring_with_chords ? 7
                        : shape == Shape::dense          ? std::min<Node>(n_ / 3, 16) * n_
                                                         : 2 * n_;
    for (Node i = 0; i < chords; ++i) chord(0, n_);
  }

 private:
  void add(Node tail, Node head) { trial_.arcs.push_back({name_[tail], name_[head], 0}); }

  void ring(Node from, Node to) {
    for (Node node = from; node < to; ++node) add(node, node + 1 < to ? node + 1 : from);
  }

  void chord(Node from, Node to) {
    const Node tail = from + random_.below(to - from);
    add(tail, from + random_.below(to - from));
  }

  void islands() {
    for (Node from = 0, to = 0; from < n_; from = to) {
      to = std::min(n_, from + 1 + random_.below(9));
      if (random_.percent(80)) {
        ring(from, to);
        chord(from, to);
      }
      if (from != 0) add(from, random_.below(from));
    }
  }

  void tree_of_cycles() {
    for (Node from = 1, to = 0; from < n_; from = to) {
      to = std::min(n_, from + 1 + random_.below(12));
      const Node joint = random_.below(from);
      add(joint, from);
      for (Node node = from; node < to; ++node) add(node, node + 1 < to ? node + 1 : joint);
    }
  }

  void local_arcs(Shape shape) {
    for (Node node = 0; node < n_; ++node) {
      add(node, (node + (shape == Shape::torus ? 6 : n_ - 1 - random_.below(3))) % n_);
    }
  }

  Trial& trial_;
  Random& random_;
  Node n_;
  std::vector<Node> name_;
};

}  // namespace

Trial large_trial(std::uint64_t seed, Node nodes, bool few_cycles) {
  constexpr std::array<std::pair<Int64, Int64>, 7> ranges{{{-10, 10},
                                                           {0, 100},
                                                           {-100, 25},
                                                           {1, 9},
                                                           {-3, 12},
                                                           {-1000, 1000},
                                                           {-1000000000, 1000000000}}};
  Random random(seed);
  Trial trial{nodes};
  trial.maximum = random.percent(25);
  trial.per_node = random.percent(30);
  trial.epsilon = 0.5;
  const auto shape =
      static_cast<Shape>(seed % (few_cycles ? shapes_with_few_cycles : large_shapes));
  Sketch(trial, random).draw(shape);

  const auto [least, greatest] = ranges.at(random.below(ranges.size()));
  const Int64 longest = random.percent(50) ? 5 : 1;
  for (Arc arc = 0; arc < trial.arcs.size(); ++arc) {
    // In long_optimum the ring, which has the first n arcs, is lighter than any chord.
    const bool light = shape == Shape::long_optimum && arc < nodes;
    const Int64 weight =
        light ? least + random.below(2)
              : random.between(least + (shape == Shape::long_optimum ? 2 : 0), greatest);
    trial.arcs[arc].weight = trial.maximum ? -weight : weight;
    trial.arcs[arc].transit = random.between(1, longest);
  }
  if (random.percent(20)) trial.filter.max_length = 1 + random.below(nodes);
  if (random.percent(20)) trial.filter.through = random.below(nodes);
  return trial;
}

}  // namespace cyclebench
