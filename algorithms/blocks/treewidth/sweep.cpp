#include <algorithm>

#include "algorithms/blocks/core/derived_graphs.hpp"
#include "algorithms/blocks/treewidth/sweep.hpp"

namespace cyclebench {
namespace {

class Compiler {
 public:
  Compiler(const Digraph& graph, Tables tables)
      : graph_(graph),
        into_(graph.nodes(), graph.head),
        keep_(tables != Tables::discard),
        sweep_{graph.arcs(), graph.arcs() + 1, graph.arcs() + 2, graph.arcs() + 3},
        place_(graph.nodes(), no_node) {}

  Sweep run(const Decomposition& decomposition, const Context& context) && {
    sweep_.steps.reserve(graph_.arcs());
    for (const Decomposition::Bag& bag : decomposition.bags) {
      const auto members = decomposition.members(bag);
      examine(members, bag.children, bag.roots);
      if (bag.size > 16)
        context.require_memory(3.0 * static_cast<double>(sweep_.steps.size()) *
                               sizeof(Sweep::Step));
    }
    return std::move(sweep_);
  }

 private:
  /// A finite entry of a table that waits for its parent bag.
  struct Entry {
    Node from;
    Node to;
    Cell cell;
  };

  Cell& LD(std::size_t u, std::size_t v) { return table_[u * size_ + v]; }

  Cell fresh() {
    if (free_.empty()) {
      if (sweep_.cells == no_arc) throw Unsupported("the sweep has too many steps");
      return sweep_.cells++;
    }
    const Cell cell = free_.back();
    free_.pop_back();
    return cell;
  }
  void discard(Cell cell) {
    if (!keep_ && cell > sweep_.best) free_.push_back(cell);
  }

  /// LD(u, v) = min(LD(u, v), left + right). Closed walks go to `best`: no simple path needs them.
  void shorten(std::size_t u, std::size_t v, Cell left, Cell right) {
    if (u == v) return sweep_.steps.push_back({sweep_.best, sweep_.best, left, right});
    const Cell old = LD(u, v);
    discard(old);
    sweep_.steps.push_back({LD(u, v) = fresh(), old, left, right});
  }

  void offer(std::size_t u, std::size_t v, Cell cell) {
    if (u != v && LD(u, v) == sweep_.infinite) {
      LD(u, v) = cell;
    } else {
      shorten(u, v, cell, sweep_.zero);
      discard(cell);
    }
  }

  void examine(std::span<const Node> members, int children, std::size_t roots) {
    std::size_t begin = waiting_.size();
    for (int child = 0; child < children; ++child, starts_.pop_back()) begin = starts_.back();
    starts_.push_back(begin);
    // With nothing to eliminate, a few entries can as well be merged further up.
    if (roots == 0 && waiting_.size() - begin < members.size()) return;

    size_ = members.size();
    table_.assign(size_ * size_, sweep_.infinite);
    for (Node i = 0; i < size_; ++i) place_[members[i]] = i;
    for (const Entry& entry : std::span(waiting_).subspan(begin))
      offer(place_[entry.from], place_[entry.to], entry.cell);
    waiting_.resize(begin);
    const std::size_t kept = size_ - roots;
    for (std::size_t x = size_; x-- > kept;) go_through(members, x);
    for (std::size_t u = 0; u < kept; ++u) {
      for (std::size_t v = 0; v < kept; ++v) {
        if (LD(u, v) != sweep_.infinite) waiting_.push_back({members[u], members[v], LD(u, v)});
      }
    }
  }

  /// The root bag of members[x]: take in its arcs, and shorten paths between earlier members.
  void go_through(std::span<const Node> members, std::size_t x) {
    const Node node = members[x];
    for (const Arc arc : graph_.out(node)) {
      if (place_[graph_.head[arc]] != no_node) offer(x, place_[graph_.head[arc]], arc);
    }
    place_[node] = no_node;
    for (const Arc arc : into_[node]) {
      if (place_[graph_.tail[arc]] != no_node) offer(place_[graph_.tail[arc]], x, arc);
    }
    for (std::size_t u = 0; u < x; ++u) {
      if (LD(u, x) == sweep_.infinite) continue;
      for (std::size_t v = 0; v < x; ++v) {
        if (LD(x, v) != sweep_.infinite) shorten(u, v, LD(u, x), LD(x, v));
      }
      discard(LD(u, x));
    }
    for (std::size_t v = 0; v < x; ++v) {
      if (keep_ && LD(x, v) != sweep_.infinite)
        sweep_.exits.push_back({node, members[v], LD(x, v)});
      discard(LD(x, v));
    }
  }

  const Digraph& graph_;
  Groups into_;
  bool keep_;
  Sweep sweep_;
  std::vector<Node> place_;  // In the bag at hand; no_node once the node's root bag is done.
  std::vector<Cell> table_;
  std::size_t size_ = 0;
  std::vector<Entry> waiting_;
  std::vector<std::size_t> starts_;  // Per finished subtree, into waiting_.
  std::vector<Cell> free_;
};

}  // namespace

Sweep sweep_for(const Digraph& graph, Tables tables, const Context& context,
                const Digraph* without_apex) {
  const Decomposition decomposition =
      without_apex != nullptr ? decompose(*without_apex, context, true) : decompose(graph, context);
  Sweep sweep = Compiler(graph, tables).run(decomposition, context);
  context.count_max("table_cells", sweep.cells - sweep.best - 1);
  return sweep;
}

}  // namespace cyclebench
