// Howard's policy iteration, in the form of Dasdan (2004). A policy picks one arc out of each node.
// Take its best cycle, lead every node to it, and let each node switch to an arc that shortens its
// way.
//
// It ends without a cap on the iterations: a switch either closes a strictly better cycle, or keeps
// the cycle and lowers some distance while none rises. So no policy comes twice.
#include <algorithm>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/derived_graphs.hpp"

namespace cyclebench {
namespace {

template <class Int>
class Howard {
 public:
  explicit Howard(const Weighted<Int>& graph)
      : graph_(graph),
        into_(graph.nodes(), graph.head),
        policy_(graph.nodes()),
        distance_(graph.nodes()),
        mark_(graph.nodes()) {
    for (const Node node : graph.all_nodes()) {
      policy_[node] = graph.first[node];
      for (const Arc arc : graph.out(node)) {
        if (graph.weight[arc] < graph.weight[policy_[node]]) policy_[node] = arc;
      }
    }
  }

  Optimum solve(const Context& context) {
    double iterations = 0;
    do {
      ++iterations;
      take_best_cycle();
      evaluate();
    } while (improve());
    context.count("iterations", iterations);
    return {lambda_, cycle_};
  }

 private:
  Node next(Node node) const { return graph_.head[policy_[node]]; }
  Int through(Arc arc) const {
    return lambda_.denominator * graph_.weight[arc] - lambda_.numerator * graph_.transit(arc) +
           distance_[graph_.head[arc]];
  }

  void take_best_cycle() {
    std::fill(mark_.begin(), mark_.end(), no_node);
    Cycle cycle;
    for (const Node start : graph_.all_nodes()) {
      Node node = start;
      for (; mark_[node] == no_node; node = next(node)) mark_[node] = start;
      if (mark_[node] != start) continue;
      cycle.assign(1, policy_[node]);
      for (Node other = next(node); other != node; other = next(other))
        cycle.push_back(policy_[other]);
      const Fraction<Int> ratio = graph_.ratio_of(cycle);
      if (!cycle_.empty() && lambda_ <= ratio) continue;
      lambda_ = ratio;
      cycle_ = cycle;
    }
  }

  /// Distances to the cycle: along the policy where it leads there, and else along any arcs.
  void evaluate() {
    std::fill(mark_.begin(), mark_.end(), no_node);
    const Node root = graph_.tail[cycle_[0]];
    reached_.assign(1, root);
    mark_[root] = root;
    distance_[root] = 0;
    for (const bool any_arc : {false, true}) {
      for (std::size_t i = 0; i < reached_.size() && reached_.size() < graph_.nodes(); ++i) {
        for (const Arc arc : into_[reached_[i]]) {
          const Node tail = graph_.tail[arc];
          if (mark_[tail] == root || (!any_arc && policy_[tail] != arc)) continue;
          mark_[tail] = root;
          policy_[tail] = arc;
          distance_[tail] = through(arc);
          reached_.push_back(tail);
        }
      }
    }
  }

  bool improve() {
    bool changed = false;
    for (const Node node : graph_.all_nodes()) {
      Int best = distance_[node];
      for (const Arc arc : graph_.out(node)) {
        if (through(arc) >= best) continue;
        best = through(arc);
        policy_[node] = arc;
        changed = true;
      }
      distance_[node] = best;
    }
    return changed;
  }

  const Weighted<Int>& graph_;
  Groups into_;
  std::vector<Arc> policy_;
  std::vector<Int> distance_;  // Times lambda's denominator.
  std::vector<Node> mark_;
  std::vector<Node> reached_;
  Fraction<Int> lambda_;
  Cycle cycle_;
};

const RatioPlugin plugin{
    {.name = "howard",
     .summary = "Policy iteration",
     .time = "O(m) per policy",
     .space = "O(m)",
     .reference = "Dasdan, Experimental analysis of the fastest optimum cycle ratio and mean "
                  "algorithms (2004)",
     .display_name = "Howard"},
    [](const auto& graph, const Context& context) { return Howard(graph).solve(context); }};

}  // namespace
}  // namespace cyclebench
