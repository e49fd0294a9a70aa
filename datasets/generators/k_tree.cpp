// Partial k-trees. Each new node joins k nodes of an earlier bag, so the treewidth is at most k.
#include <vector>

#include <cyclebench/generator.hpp>

namespace cyclebench {
namespace {

void k_tree(Draft& draft) {
  const Node n = draft.size();
  const auto k = static_cast<Node>(draft.integer("k", 1, 1000));
  const Int64 keep = draft.integer("keep", 0, 100);
  draft.ensure_nodes(n);
  std::vector<std::vector<Node>> bags{{0}};
  for (Node node = 1; node < n; ++node) {
    std::vector<Node> bag = node <= k ? bags.back() : bags[k + draft.random.below(node - k)];
    if (bag.size() > k) bag.erase(bag.begin() + draft.random.below(bag.size()));
    // One arc in and one out always stay, which keeps the graph strongly connected.
    const Node source = bag[draft.random.below(bag.size())];
    const Node target = bag[draft.random.below(bag.size())];
    for (const Node other : bag) {
      if (other == source || draft.random.percent(keep)) draft.add_arc(other, node);
      if (other == target || draft.random.percent(keep)) draft.add_arc(node, other);
    }
    bag.push_back(node);
    bags.push_back(bag);
  }
}

const Family k_tree_family{
    "k-tree",
    "A strongly connected k-tree that keeps `keep` percent of its other arcs",
    {{"n", "1024"}, {"k", "3"}, {"keep", "50"}, {"min", "-1000"}, {"max", "1000"}},
    k_tree};

}  // namespace
}  // namespace cyclebench
