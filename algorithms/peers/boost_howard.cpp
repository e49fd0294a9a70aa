// Boost.Graph's minimum_cycle_ratio: Howard's algorithm in floating point, with its default
// tolerance, on a compressed sparse row graph.
#include <memory>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>

#include "algorithms/peers/peer.hpp"

namespace cyclebench {
namespace {

struct Numbers {
  double weight;
  double transit;
};
using BoostGraph = boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property,
                                                      Numbers, boost::no_property, Node, Arc>;

std::function<Cycle()> set_up(const Weighted<Int64>& graph) {
  std::vector<std::pair<Node, Node>> arcs;
  std::vector<Numbers> numbers;
  for (const Arc arc : graph.all_arcs()) {
    arcs.emplace_back(graph.tail[arc], graph.head[arc]);
    numbers.push_back(
        {static_cast<double>(graph.weight[arc]), static_cast<double>(graph.transit(arc))});
  }
  // The arcs are sorted by tail already, so they keep their numbers.
  const auto own = std::make_shared<BoostGraph>(boost::edges_are_unsorted_multi_pass, arcs.begin(),
                                                arcs.end(), numbers.begin(), graph.nodes());
  return [own] {
    Cycle cycle;
    if (num_edges(*own) == 0) return cycle;
    std::vector<BoostGraph::edge_descriptor> critical;
    boost::minimum_cycle_ratio(*own, get(boost::vertex_index, *own), get(&Numbers::weight, *own),
                               get(&Numbers::transit, *own), &critical);
    for (const auto& edge : critical) cycle.push_back(get(boost::edge_index, *own, edge));
    return cycle;
  };
}

const PeerPlugin plugin{{.name = "boost-howard",
                         .summary = "Boost.Graph's minimum_cycle_ratio",
                         .time = "O(m) per policy",
                         .space = "O(m)",
                         .reference = "Siek, Lee and Lumsdaine, The Boost Graph Library (2001)",
                         .display_name = "Boost Howard"},
                        Problem::ratio,
                        set_up};

}  // namespace
}  // namespace cyclebench
