// Plug-ins that crash, hang, eat memory, refuse, or answer wrongly.
#include <unistd.h>

#include <cstdlib>
#include <vector>

#include <cyclebench/blocks.hpp>
#include <cyclebench/plugin.hpp>

namespace cyclebench {
namespace {

const MeanPlugin crashes{{.name = "crashes"}, [](const auto&) -> Rational { std::abort(); }};
const MeanPlugin hangs{{.name = "hangs"}, [](const auto&) -> Rational {
                         while (true) pause();
                       }};
const MeanPlugin eats{{.name = "eats"}, [](const auto&) -> Rational {
                        for (std::vector<std::vector<char>> heap;;) heap.emplace_back(1 << 24);
                      }};
const MeanPlugin lies{{.name = "lies"}, [](const auto&) { return Rational(0); }};

template <class Int>
Rational true_mean(const Weighted<Int>& graph) {
  Rational mean = ratio_bound(graph) + 1;
  for (Cycle cycle; !(cycle = cycle_with_ratio_below(graph, mean)).empty();)
    mean = graph.ratio_of(cycle).reduced();
  return mean;
}

const MeanPlugin wrong_when_large{
    {.name = "wrong-when-large"},
    [](const auto& graph) { return Rational(true_mean(graph) + (graph.nodes() > 100 ? 1 : 0)); }};
const MeanPlugin hangs_when_large{{.name = "hangs-when-large"}, [](const auto& graph) {
                                    while (graph.nodes() > 100) pause();
                                    return true_mean(graph);
                                  }};
const MeanPlugin small_weights_only{
    {.name = "small-weights-only"}, [](const auto& graph) {
      return Rational(true_mean(graph) + (graph.max_weight > 1000 ? 1 : 0));
    }};
const MeanPlugin picky{
    {.name = "picky"}, [](const auto& graph) {
      if (graph.nodes() % 2 == 0)
        throw Unsupported("it has " + std::to_string(graph.nodes()) + " nodes, an even number");
      return true_mean(graph);
    }};
const MeanPlugin tires{{.name = "tires"}, [](const auto& graph) {
                         static int calls = 0;
                         return Rational(true_mean(graph) + (++calls > 100 ? 1 : 0));
                       }};
const NegativeCyclesPlugin forgets{{.name = "forgets"}, [](const auto&, const CycleSearch&) {}};

}  // namespace
}  // namespace cyclebench
