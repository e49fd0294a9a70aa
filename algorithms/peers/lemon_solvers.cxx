#include "algorithms/peers/lemon_solvers.hpp"

#include <lemon/hartmann_orlin_mmc.h>
#include <lemon/howard_mmc.h>
#include <lemon/karp_mmc.h>
#include <lemon/static_graph.h>

#include <memory>

namespace cyclebench {
namespace {

using Digraph = lemon::StaticDigraph;
using Weights = Digraph::ArcMap<long long>;

struct Input {
  Digraph graph;
  Weights weights{graph};
};

template <class Method>
std::vector<std::uint32_t> run(const Input& input) {
  Method method(input.graph, input.weights);
  std::vector<std::uint32_t> cycle;
  if (!method.run()) return cycle;
  for (int i = 0; i < method.cycle().length(); ++i)
    cycle.push_back(Digraph::index(method.cycle().nth(i)));
  return cycle;
}

}  // namespace

std::function<std::vector<std::uint32_t>()> lemon_solver(
    LemonMethod method, std::uint32_t nodes, const std::vector<std::pair<int, int>>& arcs,
    const std::int64_t* weights) {
  const auto input = std::make_shared<Input>();
  input->graph.build(static_cast<int>(nodes), arcs.begin(), arcs.end());
  for (int arc = 0; arc < input->graph.arcNum(); ++arc)
    input->weights[Digraph::arc(arc)] = weights[arc];
  const auto solve = method == LemonMethod::karp ? run<lemon::KarpMmc<Digraph, Weights>>
                     : method == LemonMethod::howard
                         ? run<lemon::HowardMmc<Digraph, Weights>>
                         : run<lemon::HartmannOrlinMmc<Digraph, Weights>>;
  return [input, solve] { return solve(*input); };
}

}  // namespace cyclebench
