// Our own method. Every negative cycle has a start from which all its prefixes are negative. So
// extend paths depth-first only while their weight stays below 0, and report a cycle only from the
// least of its valid starts.
//
// Two things keep the search small. Potentials first gather the negative weight in few arcs. And a
// path is dropped when no way home can bring it below the bound; each such estimate is computed
// only once the search from a start has cost as much as the estimate will.
#include <algorithm>
#include <numeric>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/core/components.hpp"
#include "algorithms/paths/reweighting.hpp"
#include "algorithms/paths/way_home.hpp"

namespace cyclebench {
namespace {

constexpr std::uint64_t max_table_entries = 1 << 24;

/// The search within one component.
template <class Int>
class PrefixSearch {
 public:
  PrefixSearch(const OwnedGraph<Int>& part, const CycleSearch& search)
      : graph_(part.view()),
        search_(search),
        below_(convert<Int>(search.below)),
        max_length_(std::min(search.max_length, graph_.nodes())),
        gain_(graph_.nodes(), Int(0)),
        on_path_(graph_.nodes(), 0),
        frames_(max_length_),
        path_(max_length_),
        home_(graph_, Int(4 * (part.max_weight + 1) * graph_.nodes() * graph_.nodes() - below_)) {
    for (const Arc arc : graph_.all_arcs()) {
      arcs_.push_back({graph_.weight[arc], graph_.head[arc], part.origin[arc]});
      gain_[graph_.tail[arc]] = std::max<Int>(gain_[graph_.tail[arc]], -graph_.weight[arc]);
    }
    for (const Node node : graph_.all_nodes()) {
      std::sort(arcs_.begin() + graph_.first[node], arcs_.begin() + graph_.first[node + 1],
                [](const Out& x, const Out& y) { return x.weight < y.weight; });
      total_gain_ += gain_[node];
    }
  }

  /// Cycles through a given node have that as their only start, and prefixes of any sign.
  bool run(Node through) {
    if (through != no_node) return from<false>(through);
    for (const Node start : graph_.all_nodes()) {
      if (gain_[start] > 0 && !from<true>(start)) return false;
    }
    return true;
  }

  std::uint64_t steps = 0;

 private:
  struct Out {
    Int weight;
    Node head;
    Arc origin;
  };
  struct Frame {
    Int weight;
    Int gain_left;  // The most that arcs out of nodes off the path can take off.
    Node node;
    Arc next;
  };

  /// Another start is valid where the prefix is heavier than all later ones.
  bool is_least_start(std::size_t depth, Int later) const {
    for (; depth > 0; --depth) {
      if (frames_[depth].weight <= later) continue;
      if (frames_[depth].node < frames_[0].node) return false;
      later = frames_[depth].weight;
    }
    return true;
  }

  template <bool negative_prefixes>
  bool from(Node start) {
    home_.forget();
    const std::uint64_t learn_positive_at = steps + graph_.nodes();
    const bool table_fits = std::uint64_t{max_length_} * graph_.nodes() <= max_table_entries;
    const std::uint64_t learn_walks_at =
        table_fits ? steps + std::uint64_t{max_length_} * graph_.arcs() / 8 + 1 : 0;
    frames_[0] = {0, total_gain_ - gain_[start], start, graph_.first[start]};
    for (std::size_t depth = 0;;) {
      Frame& top = frames_[depth];
      Int ceiling = below_ + top.gain_left;
      if (negative_prefixes && ceiling > 0) ceiling = 0;
      if (top.next == graph_.first[top.node + 1] ||
          top.weight + arcs_[top.next].weight >= ceiling) {
        on_path_[top.node] = 0;
        if (depth-- == 0) return true;
        continue;
      }
      const Out& arc = arcs_[top.next++];
      if (on_path_[arc.head] != 0) continue;
      const Int weight = top.weight + arc.weight;
      path_[depth] = arc.origin;
      if (arc.head == start) {
        const bool wanted =
            weight < below_ && (!negative_prefixes || is_least_start(depth, weight));
        if (wanted && !search_.report(std::span(path_).first(depth + 1))) return false;
        continue;
      }
      if (depth + 1 == max_length_ ||
          weight + home_.positive_part(arc.head) >= below_ + top.gain_left ||
          home_.is_too_heavy(arc.head, max_length_ - depth - 1, below_ - weight)) {
        continue;
      }
      on_path_[arc.head] = 1;
      frames_[++depth] = {weight, top.gain_left - gain_[arc.head], arc.head,
                          graph_.first[arc.head]};
      if (++steps == learn_positive_at) home_.learn_positive_part(start, total_gain_);
      if (steps == learn_walks_at) home_.learn_walks(start, max_length_);
    }
  }

  Weighted<Int> graph_;
  const CycleSearch& search_;
  Int below_;
  Node max_length_;
  std::vector<Out> arcs_;  // Each node's, lightest first.
  std::vector<Int> gain_;  // Per node: the most that one of its arcs takes off.
  Int total_gain_ = 0;
  std::vector<char> on_path_;
  std::vector<Frame> frames_;
  Cycle path_;
  WayHome<Int> home_;
};

template <class Int>
void enumerate(const Weighted<Int>& graph, const CycleSearch& search, const Context& context) {
  if (search.max_length == 0) return;
  const Components components(graph);
  OwnedGraph<Int> part;
  for (const Node component : components.cyclic()) {
    const auto members = components.members(component);
    Node through = no_node;
    if (search.through != no_node) {
      if (components.of(search.through) != component) continue;
      through = static_cast<Node>(std::find(members.begin(), members.end(), search.through) -
                                  members.begin());
    }
    components.extract(graph, component, part);
    part.weight = mostly_non_negative(part.view());
    PrefixSearch<Int> prefixes(part, search);
    const bool go_on = prefixes.run(through);
    context.count("steps", static_cast<double>(prefixes.steps));
    if (!go_on) return;
  }
}

const NegativeCyclesPlugin plugin{
    {.name = "auto",
     .summary = "Depth-first search over paths whose prefixes are all negative",
     .time = "exponential",
     .space = "O(m)",
     .reference = "This project",
     // Reweighted arcs reach 2 n W, and up to m of them are summed.
     .bits = [](Bits of) { return of.nodes + std::max(of.nodes + 4, 32) + of.weight + 2; }},
    AnyWidth{[](const auto& graph, const CycleSearch& search, const Context& context) {
      enumerate(graph, search, context);
    }}};

}  // namespace
}  // namespace cyclebench
