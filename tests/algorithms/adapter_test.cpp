// Solving on the graphs of Boost.Graph and LEMON.
#include <gtest/gtest.h>

#include <boost/graph/adjacency_list.hpp>

#include <cyclebench/adapter.hpp>
#include <cyclebench/solve.hpp>

#ifdef CYCLEBENCH_HAS_LEMON
#include <lemon/smart_graph.h>
#endif

namespace cyclebench {
namespace {

TEST(Adapters, ReturnBoostsOwnArcs) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                        boost::property<boost::edge_weight_t, double>>
      first(2);
  add_edge(0, 0, 2.0, first);
  const auto loop = add_edge(1, 1, 0.5, first).first;
  const auto adapted =
      from_boost(first, get(boost::vertex_index, first), get(boost::edge_weight, first));
  EXPECT_TRUE(adapted.own(minimum_mean(adapted.graph).cycle) == std::vector{loop});
}

#ifdef CYCLEBENCH_HAS_LEMON
TEST(Adapters, ReturnLemonsOwnArcs) {
  lemon::SmartDigraph second;
  const auto node = second.addNode();
  const std::vector arcs{second.addArc(node, node), second.addArc(node, node)};
  struct {
    int operator[](lemon::SmartDigraph::Arc arc) const { return -lemon::SmartDigraph::id(arc); }
  } weights;
  const auto other = from_lemon(second, weights);
  EXPECT_TRUE(other.own(minimum_mean(other.graph).cycle) == std::vector{arcs[1]});
}
#endif

}  // namespace
}  // namespace cyclebench
