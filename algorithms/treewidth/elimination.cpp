#include <algorithm>
#include <array>
#include <bit>
#include <string>

#include "algorithms/treewidth/elimination.hpp"

namespace cyclebench {
namespace {

/// An undirected simple graph that only gains edges. Lists keep their eliminated nodes, and an open
/// hash table answers adjacency, so that a node of high degree costs nothing extra.
class FillGraph {
 public:
  explicit FillGraph(const Digraph& graph)
      : degree(graph.nodes(), 0), last_(graph.nodes(), no_arc) {
    rehash(std::size_t{graph.nodes()} + graph.arcs());
    for (const Arc arc : graph.all_arcs()) {
      if (graph.tail[arc] != graph.head[arc]) join(graph.tail[arc], graph.head[arc]);
    }
  }

  std::size_t edges() const { return links_.size() / 2; }

  void join(Node u, Node v) {
    if (!insert(u, v)) return;
    links_.push_back({v, std::exchange(last_[u], static_cast<Arc>(links_.size()))});
    links_.push_back({u, std::exchange(last_[v], static_cast<Arc>(links_.size()))});
    ++degree[u];
    ++degree[v];
    if (3 * edges() > 2 * table_.size()) rehash(2 * edges());
  }

  /// Appends the node's remaining neighbours.
  void remove(Node node, std::vector<Node>& neighbours) {
    degree[node] = no_node;
    for (Arc link = last_[node]; link != no_arc; link = links_[link].earlier) {
      const Node other = links_[link].to;
      if (degree[other] == no_node) continue;
      --degree[other];
      neighbours.push_back(other);
    }
  }

  std::vector<Node> degree;  // no_node once eliminated.

 private:
  struct Link {
    Node to;
    Arc earlier;
  };

  bool insert(Node u, Node v) {
    const std::uint64_t key = std::uint64_t{std::max(u, v)} << 32 | std::min(u, v);
    std::size_t slot = key * 0x9E3779B97F4A7C15 >> (64 - std::countr_zero(table_.size()));
    while (table_[slot] != 0 && table_[slot] != key) slot = (slot + 1) & (table_.size() - 1);
    return std::exchange(table_[slot], key) == 0;
  }

  void rehash(std::size_t room) {
    table_.assign(std::bit_ceil(room + room / 2 + 2), 0);
    for (std::size_t i = 0; i < links_.size(); i += 2) insert(links_[i].to, links_[i + 1].to);
  }

  std::vector<Arc> last_;
  std::vector<Link> links_;
  std::vector<std::uint64_t> table_;
};

}  // namespace

Elimination eliminate(const Digraph& graph) {
  FillGraph fill(graph);
  const std::size_t edge_budget =
      std::min<std::size_t>(4 * fill.edges() + (1 << 20), no_arc / 2 - (1 << 20));
  std::array<std::vector<Node>, max_width + 1> by_degree;  // Stale entries are passed over.
  Node least = 0;
  const auto file = [&](Node node) {
    if (fill.degree[node] > max_width) return;
    by_degree.at(fill.degree[node]).push_back(node);
    least = std::min(least, fill.degree[node]);
  };
  for (const Node node : graph.all_nodes()) file(node);

  Elimination result;
  while (result.order.size() < graph.nodes() && least <= max_width && fill.edges() <= edge_budget) {
    if (by_degree.at(least).empty()) {
      ++least;
      continue;
    }
    const Node node = by_degree.at(least).back();
    by_degree.at(least).pop_back();
    if (fill.degree[node] != least) continue;
    result.width = std::max(result.width, least);
    fill.remove(node, result.neighbours);
    result.first.push_back(result.neighbours.size());
    const auto neighbours = result.neighbours_at(result.order.size());
    result.order.push_back(node);
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) fill.join(neighbours[i], neighbours[j]);
    }
    for (const Node other : neighbours) file(other);
  }
  const auto left = static_cast<Node>(graph.nodes() - result.order.size());
  if (left != 0) result.width = std::max(result.width, left - 1);
  return result;
}

Elimination eliminate_all(const Digraph& graph) {
  Elimination result = eliminate(graph);
  if (result.order.size() == graph.nodes()) return result;
  throw Unsupported("the graph is too wide: the decomposition found has width " +
                    std::to_string(result.width) + ", and the limit is " +
                    std::to_string(max_width) + "; the algorithm 'auto' takes any graph");
}

Elimination with_apex(const Elimination& elimination) {
  const auto apex = static_cast<Node>(elimination.order.size());
  Elimination result{elimination.order, {0}, {}, elimination.width + 1};
  for (Node position = 0; position < apex; ++position) {
    for (const Node node : elimination.neighbours_at(position)) result.neighbours.push_back(node);
    result.neighbours.push_back(apex);
    result.first.push_back(result.neighbours.size());
  }
  result.order.push_back(apex);
  result.first.push_back(result.neighbours.size());
  return result;
}

}  // namespace cyclebench
