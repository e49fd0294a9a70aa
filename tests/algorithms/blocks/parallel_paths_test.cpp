// The parallel shortest paths, apart from parametric search.
#include <gtest/gtest.h>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/parametric/hitting_set.hpp"
#include "algorithms/blocks/parametric/search.hpp"
#include "algorithms/frame/families.hpp"

namespace cyclebench {
namespace {

/// Stands in for ParametricSearch where the weights are plain numbers.
template <class Int>
struct PlainOrder {
  using Weight = Int;
  using Doubts = std::vector<Int>;

  Weight weight(Arc arc) const { return weights[arc]; }
  void doubt(const Weight&, const Weight&, Doubts&) const {}
  void settle(const Doubts&) {}
  bool less(const Weight& x, const Weight& y) const { return x < y; }

  std::span<const Int> weights;
};

TEST(ParallelPaths, FindNegativeCyclesOnPlainWeights) {
  const Options options{.threads = 2};
  const Context context(options);
  for (int seed = 1; seed <= 30; ++seed) {
    const Graph graph = generate(
        "torus", {{"n", "25"}, {"min", "-5"}, {"max", "12"}, {"seed", std::to_string(seed)}});
    const auto view = std::get<0>(graph.data().view(false));
    PlainOrder<Int64> order{view.weight};
    ParallelPaths paths(view, order, context);
    EXPECT_EQ(has_no_negative_cycle(paths, greedy_hitting_set(paths, 6, context), 6),
              minimum_mean(graph).value >= 0);
  }
}

}  // namespace
}  // namespace cyclebench
