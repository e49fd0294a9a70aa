#include <algorithm>
#include <array>
#include <string>

#include "algorithms/blocks/treewidth/elimination.hpp"

namespace cyclebench {
namespace {

/// A set of edges in an open hash table.
class EdgeSet {
 public:
  /// Returns whether the edge is new.
  bool insert(Node u, Node v) {
    if (2 * size_ >= table_.size()) {
      for (const auto key : std::exchange(table_, std::vector<std::uint64_t>(4 * size_ + 64))) {
        if (key != 0) place_of(key) = key;
      }
    }
    const std::uint64_t key = std::uint64_t{std::max(u, v)} << 32 | std::min(u, v);
    if (std::exchange(place_of(key), key) != 0) return false;
    ++size_;
    return true;
  }

 private:
  std::uint64_t& place_of(std::uint64_t key) {
    auto place = static_cast<std::size_t>(Int128{key * 0x9E3779B97F4A7C15} * table_.size() >> 64);
    while (table_[place] != 0 && table_[place] != key)
      place = place + 1 == table_.size() ? 0 : place + 1;
    return table_[place];
  }

  std::vector<std::uint64_t> table_;
  std::size_t size_ = 0;
};

/// An undirected simple graph that only gains edges. Lists keep their eliminated nodes. A short
/// list answers adjacency by itself; the edges of long ones are also kept in a hash table.
class FillGraph {
 public:
  explicit FillGraph(const Digraph& graph) : degree(graph.nodes(), 0), lists_(graph.nodes()) {
    links_.reserve(2 * (std::size_t{graph.nodes()} + graph.arcs()));
    for (const Arc arc : graph.all_arcs()) {
      if (graph.tail[arc] != graph.head[arc]) join(graph.tail[arc], graph.head[arc]);
    }
  }

  std::size_t edges() const { return links_.size() / 2; }

  void join(Node u, Node v) {
    if (lists_[u].length > lists_[v].length) std::swap(u, v);
    if (lists_[u].length >= long_list) {
      if (!of_long_lists_.insert(u, v)) return;
    } else {
      for (Arc link = lists_[u].last; link != no_arc; link = links_[link].earlier) {
        if (links_[link].to == v) return;
      }
      if (lists_[v].length >= long_list) of_long_lists_.insert(u, v);
    }
    append(u, v);
    append(v, u);
  }

  /// Appends the node's remaining neighbours.
  void remove(Node node, std::vector<Node>& neighbours) {
    degree[node] = no_node;
    for (Arc link = lists_[node].last; link != no_arc; link = links_[link].earlier) {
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
  struct List {
    Arc last = no_arc;
    Node length = 0;
  };
  static constexpr Node long_list = 8;

  void append(Node node, Node other) {
    List& list = lists_[node];
    links_.push_back({other, std::exchange(list.last, static_cast<Arc>(links_.size()))});
    ++degree[node];
    if (++list.length != long_list) return;
    for (Arc link = list.last; link != no_arc; link = links_[link].earlier) {
      of_long_lists_.insert(node, links_[link].to);
    }
  }

  std::vector<List> lists_;
  std::vector<Link> links_;
  EdgeSet of_long_lists_;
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
  result.order.reserve(graph.nodes());
  result.first.reserve(std::size_t{graph.nodes()} + 1);
  result.neighbours.reserve(2 * std::size_t{graph.nodes()});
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
