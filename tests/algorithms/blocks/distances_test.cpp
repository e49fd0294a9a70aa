// Chaudhuri and Zaroliagis's distance queries, and the shortcuts that they rest on.
#include <gtest/gtest.h>

#include <algorithm>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/treewidth/distances.hpp"
#include "tests/support/counters.hpp"

namespace cyclebench {
namespace {

using Depth = Shortcuts::Depth;

TEST(Shortcuts, StayLinearAndShortOnTreesOfAnyShape) {
  Random random(1);
  for (const Depth height : {1, 2, 3, 7, 30, 126, 700}) {
    for (const int shape : {0, 1, 2}) {  // A path, a tree that widens, and one with wide levels.
      std::vector<std::size_t> nodes(height, 1);
      for (Depth depth = 1; depth < height && shape != 0; ++depth)
        nodes[depth] = std::size_t{1} << (shape == 1 ? depth * 40 / height : random.below(30));
      const Shortcuts plan(nodes);
      std::size_t all = 0;
      std::size_t stored = 0;
      for (Depth depth = 0; depth < height; ++depth) {
        all += nodes[depth];
        stored += nodes[depth] * plan.from(depth).size();
        for (Depth target = 0; target < depth; ++target) {
          int hops = 0;
          for (Depth at = depth; at != target; ++hops) {
            at = plan.from(at).at(plan.first(at, target)).to;
            ASSERT_GE(at, target);
          }
          ASSERT_LE(hops, 9) << height;
        }
      }
      EXPECT_LE(stored, 5 * all) << height << " " << shape;
    }
  }
}

/// Few or many arcs, in one component or in many, and negative ones under random potentials.
Graph without_negative_cycles(int seed) {
  const Graph shape = generate(std::array{"k-tree", "program", "band", "random"}.at(seed % 4),
                               {{"n", seed % 4 == 3 ? "20" : "70"},
                                {"min", "0"},
                                {"max", "9"},
                                {"seed", std::to_string(seed)}});
  Random random(seed);
  const std::vector<Node> potential = random.permutation(shape.nodes());
  GraphBuilder builder(shape.nodes());
  for (Arc arc = 0; arc < shape.arcs(); ++arc) {
    const Node tail = shape.tail(arc);
    const Node head = shape.head(arc);
    if (seed % 3 != 0 || random.percent(80))
      builder.add_arc(tail, head, Rational(shape.weight(arc) + potential[tail] - potential[head]));
  }
  return builder.build();
}

TEST(Distances, AreFloydAndWarshallsBetweenAllPairs) {
  const Options options;
  const Context context(options);
  constexpr Int64 far = 1 << 30;
  for (int seed = 1; seed <= 12; ++seed) {
    const Graph graph = without_negative_cycles(seed);
    const auto view = std::get<0>(graph.data().view(false));
    const Node n = graph.nodes();
    std::vector least(n, std::vector<Int64>(n, far));
    for (const Node u : view.all_nodes()) least[u][u] = 0;
    for (const Arc arc : view.all_arcs()) {
      Int64& entry = least[view.tail[arc]][view.head[arc]];
      entry = std::min(entry, view.weight[arc]);
    }
    for (Node step = 0; step < n * n * n; ++step) {
      const Node u = step / n % n, v = step % n, via = step / n / n;
      least[u][v] = std::min(least[u][v], least[u][via] + least[via][v]);
    }
    const BagDistances<Int64> bags(view, context);
    ASSERT_FALSE(bags.has_negative_cycle);
    Distances<Int64> distances(view, bags, context);
    for (Node pair = 0; pair < n * n; ++pair) {
      const Node to = pair % n;
      Node at = pair / n;
      const auto found = distances.shortest(at, to);
      ASSERT_EQ(found.exists, least[at][to] < far / 2) << seed;
      if (!found.exists) continue;
      const Int64 arcs = found.length - (n + 1) * least[at][to];
      ASSERT_TRUE(0 <= arcs && arcs < n) << seed;
      if (pair % 7 != 0) continue;
      const std::vector<Arc> path = distances.path(at, to);
      EXPECT_EQ(view.ratio_of(path).numerator, least[at][to]);
      for (const Arc arc : path) EXPECT_EQ(std::exchange(at, view.head[arc]), view.tail[arc]);
      EXPECT_EQ(at, to);
    }
  }
}

TEST(Distances, TakeFewTablesHoweverDeepTheTree) {
  const Options options;
  const Context context(options);
  std::vector<double> entries_per_node;
  for (const char* n : {"256", "16384"}) {
    const Graph graph = generate("ring", {{"n", n}, {"min", "1"}});
    const auto view = std::get<0>(graph.data().view(false));
    const BagDistances<Int64> bags(view, context);
    Distances<Int64> distances(view, bags, context);
    Random random(1);
    for (int query = 0; query < 500; ++query) {
      distances.visited = 0;
      distances.shortest(random.below(graph.nodes()), random.below(graph.nodes()));
      ASSERT_LE(distances.visited, 15) << n;
    }
    entries_per_node.push_back(static_cast<double>(distances.entries()) / graph.nodes());
  }
  EXPECT_LT(entries_per_node[1], 1.3 * entries_per_node[0]);
}

TEST(Distances, FindTheCycleWithOneQueryForEachArc) {
  const Graph graph = generate("ring", {{"n", "4096"}, {"min", "1"}});
  for (const auto& counters : {counters_of("treewidth-parametric", Problem::mean, graph),
                               counters_of("chaudhuri-zaroliagis", Problem::min_cycle, graph)}) {
    EXPECT_EQ(counters.at("queries"), graph.arcs());
    EXPECT_LE(counters.at("visited"), 4 * graph.arcs());
  }
}

}  // namespace
}  // namespace cyclebench
