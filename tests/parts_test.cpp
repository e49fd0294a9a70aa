// The checker, the kernel, the parallel shortest paths, the formats and the adapters.
#include <gtest/gtest.h>
#include <hwy/targets.h>
#include <lemon/smart_graph.h>
#include <rapidcheck.h>

#include <boost/graph/adjacency_list.hpp>

#include <cyclebench/adapter.hpp>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/minplus/kernel.hpp"
#include "algorithms/blocks/parametric/hitting_set.hpp"
#include "algorithms/blocks/parametric/search.hpp"
#include "algorithms/blocks/paths/negative_cycle.hpp"
#include "algorithms/frame/check/check.hpp"
#include "datasets/formats/dimacs.hpp"
#include "datasets/generator.hpp"
#include "harness/conformance/trial.hpp"

namespace cyclebench {
namespace {

TEST(Checker, RejectsWrongAnswers) {
  for (int seed = 1; seed <= 40; ++seed) {
    const Graph graph = generate("random", {{"n", "12"}, {"seed", std::to_string(seed)}});
    // The worst cycle is a real cycle with its true value, so only the proof can catch it.
    CycleAnswer worst = maximum_mean(graph);
    EXPECT_THROW(check_optimum(graph, Problem::mean, false, worst), Refuted);
    EXPECT_THROW(check_optimum(graph, Problem::mean, false, {}), Refuted);
    CycleAnswer best = minimum_mean(graph, {.per_node = true});
    const Certificate proof = check_optimum(graph, Problem::mean, false, best);
    EXPECT_THROW(verify_ratio(graph, {false, false}, worst, proof), Refuted);
    best.per_node.values[0] += 1;
    EXPECT_THROW(check_optimum(graph, Problem::mean, false, best), Refuted);
    worst.value = weight_of(graph, worst.cycle);
    const CycleAnswer lightest = minimum_cycle(graph);
    if (worst.value == lightest.value) continue;
    EXPECT_THROW(
        verify_min_cycle(graph, worst, check_optimum(graph, Problem::min_cycle, false, lightest)),
        Refuted);
  }
}

TEST(Checker, RejectsEveryChangedCredit) {
  for (int seed = 1; seed <= 40; ++seed) {
    const Graph graph = generate(
        "streets", {{"n", "16"}, {"min", "-9"}, {"max", "4"}, {"seed", std::to_string(seed)}});
    const Credits right = minimum_credit(graph);
    for (Node node = 0; node < graph.nodes(); ++node) {
      const Int64 own = right.scaled[node].get_si();
      for (const Int64 other : {own - 1, own + 1, own < 0 ? Int64{500} : Int64{-1}}) {
        Credits wrong = right;
        std::get<0>(wrong.scaled.values)[node] = other;
        EXPECT_THROW(check_credits(graph, wrong), Refuted);
      }
    }
  }
}

template <class Lane>
void expect_plain_product(std::size_t n, Random& random) {
  using Matrix = LaneMatrix<Lane>;
  Matrix a(n);
  Matrix b(n);
  Matrix c(n);
  const auto draw = [&] {
    return random.percent(60) ? Matrix::infinite
                              : static_cast<Lane>(random.between(0, Matrix::max_entry));
  };
  for (std::size_t i = 0; i < n; ++i) {
    std::generate_n(a[i], n, draw);
    std::generate_n(b[i], n, draw);
  }
  min_plus_accumulate(a, b, c, 2);
  for (std::size_t cell = 0; cell < n * n; ++cell) {
    Lane least = Matrix::infinite;
    for (std::size_t k = 0; k < n; ++k)
      least = std::min<Lane>(least, a[cell / n][k] + b[k][cell % n]);
    ASSERT_EQ(c[cell / n][cell % n], least) << n;
  }
}

TEST(Kernel, EqualsThePlainLoopOnEveryInstructionSet) {
  Random random(1);
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    for (const std::size_t n : {1, 7, 33, 131}) {
      expect_plain_product<std::uint16_t>(n, random);
      expect_plain_product<std::uint32_t>(n, random);
      expect_plain_product<std::uint64_t>(n, random);
    }
  }
  hwy::SetSupportedTargetsForTest(0);
}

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

TEST(Formats, DimacsSurvivesARoundTrip) {
  setenv("RC_PARAMS", "seed=1 max_success=300", 1);
  EXPECT_TRUE(rc::check([](std::uint64_t seed) {
    const Graph graph = random_trial(seed).graph();
    char* text = nullptr;
    std::size_t size = 0;
    std::FILE* stream = open_memstream(&text, &size);
    write_dimacs(stream, graph, "a trial");
    std::fclose(stream);
    const Graph read =
        parse_graph("trial", std::unique_ptr<char, void (*)(void*)>(text, std::free).get()).graph;
    RC_ASSERT(read.nodes() == graph.nodes() && read.arcs() == graph.arcs());
    for (Arc arc = 0; arc < graph.arcs(); ++arc) {
      RC_ASSERT(read.tail(arc) == graph.tail(arc) && read.head(arc) == graph.head(arc));
      RC_ASSERT(read.weight(arc) == graph.weight(arc) && read.transit(arc) == graph.transit(arc));
    }
  }));
}

TEST(Adapters, ReturnTheLibrariesOwnArcs) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                        boost::property<boost::edge_weight_t, double>>
      first(2);
  add_edge(0, 0, 2.0, first);
  const auto loop = add_edge(1, 1, 0.5, first).first;
  const auto adapted =
      from_boost(first, get(boost::vertex_index, first), get(boost::edge_weight, first));
  EXPECT_TRUE(adapted.own(minimum_mean(adapted.graph).cycle) == std::vector{loop});

  lemon::SmartDigraph second;
  const auto node = second.addNode();
  const std::vector arcs{second.addArc(node, node), second.addArc(node, node)};
  struct {
    int operator[](lemon::SmartDigraph::Arc arc) const { return -lemon::SmartDigraph::id(arc); }
  } weights;
  const auto other = from_lemon(second, weights);
  EXPECT_TRUE(other.own(minimum_mean(other.graph).cycle) == std::vector{arcs[1]});
}

}  // namespace
}  // namespace cyclebench
