// Credits against their definition as a fixed point.
#include <gtest/gtest.h>

#include "algorithms/frame/families.hpp"
#include "algorithms/frame/registry.hpp"

namespace cyclebench {
namespace {

TEST(Credit, IsTheLeastFixedPoint) {
  for (int seed = 0; seed < 1000; ++seed) {
    const Graph graph = generate(
        "random",
        {{"n", "6"}, {"degree", "2"}, {"min", "-4"}, {"max", "3"}, {"seed", std::to_string(seed)}});
    constexpr long hopeless = 100;
    std::vector<long> credit;
    for (std::vector<long> next(graph.nodes(), 0); next != credit;) {
      credit = std::exchange(next, std::vector<long>(graph.nodes(), hopeless));
      for (Arc arc = 0; arc < graph.arcs(); ++arc) {
        const long after = credit[graph.head(arc)];
        long& own = next[graph.tail(arc)];
        if (after != hopeless)
          own = std::min(own, std::max(0L, after - graph.weight(arc).get_num().get_si()));
      }
    }
    for (const Plugin* plugin : plugins_for(Problem::credit)) {
      const Credits credits = minimum_credit(graph, {plugin->info.name});
      for (Node node = 0; node < graph.nodes(); ++node)
        ASSERT_EQ(credits[node].value_or(hopeless), credit[node]) << plugin->info.name;
    }
  }
}

}  // namespace
}  // namespace cyclebench
