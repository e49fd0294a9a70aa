// Graphs with few negative cycles behind many negative arcs, as users' own graphs have.
#include <vector>

#include <cyclebench/generator.hpp>

namespace cyclebench {
namespace {

std::vector<Int64> potentials(Draft& draft, Node nodes, Int64 spread) {
  std::vector<Int64> potential(nodes);
  for (Int64& value : potential) value = draft.random.between(0, spread);
  return potential;
}

void constraints(Draft& draft) {
  const Node n = draft.size(8);
  const std::vector<Int64> p = potentials(draft, n, 100'000);
  const auto add = [&](Node u, Node v, Int64 weight) { draft.add_arc(u, v, weight + p[u] - p[v]); };
  for (Node node = 0; node < n; ++node) {
    add(node, (node + 1) % n, draft.weight());
    for (int extra = 0; extra < 3; ++extra) {
      const Node head = draft.random.below(n);
      add(node, head, draft.weight());
    }
  }
  const std::vector<Node> order = draft.random.permutation(n);
  constexpr Node length = 8;
  for (Node i = 0; i < length * draft.integer("conflicts", 0, n / length); ++i) {
    add(order[i], order[i / length * length + (i + 1) % length], -draft.random.between(1, 100));
  }
}

/// Weights are minus the logarithms of the rates, in millionths.
void currencies(Draft& draft) {
  const auto n = static_cast<Node>(draft.integer("n", 2, 1 << 12));
  const std::vector<Int64> value = potentials(draft, n, 10'000'000);
  for (Node from = 0; from < n; ++from) {
    for (Node to = 0; to < n; ++to) {
      if (from != to) draft.add_arc(from, to, value[to] - value[from] + draft.weight());
    }
  }
}

const Family constraints_family{
    "constraints",
    "A sparse system of difference constraints with some conflicts of 8 arcs",
    {{"n", "1024"}, {"conflicts", "5"}},
    constraints};
const Family currencies_family{
    "currencies",
    "Exchange rates between all pairs, each off by min to max millionths",
    {{"n", "150"}, {"min", "-100"}, {"max", "2000"}},
    currencies};

}  // namespace
}  // namespace cyclebench
