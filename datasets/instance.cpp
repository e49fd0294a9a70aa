#include "datasets/instance.hpp"

#include <charconv>

#include <cyclebench/random.hpp>

namespace cyclebench {

Node NodeNames::intern(const std::string& name) {
  const auto [entry, is_new] = nodes_.try_emplace(name, size());
  if (is_new) names_.push_back(name);
  return entry->second;
}

std::optional<Node> NodeNames::find(const std::string& name) const {
  if (numbered_ == 0) {
    const auto found = nodes_.find(name);
    return found == nodes_.end() ? std::nullopt : std::optional(found->second);
  }
  Node number = 0;
  std::from_chars(name.data(), name.data() + name.size(), number);
  if (number == 0 || number > numbered_ || std::to_string(number) != name) return std::nullopt;
  return number - 1;
}

std::string NodeNames::operator[](Node node) const {
  return numbered_ == 0 ? names_[node] : std::to_string(node + 1);
}

Graph closed(const Graph& graph, std::uint64_t seed) {
  GraphBuilder builder(graph.nodes());
  std::vector<bool> has_successor(graph.nodes());
  for (Arc arc = 0; arc < graph.arcs(); ++arc) {
    builder.add_arc(graph.tail(arc), graph.head(arc), graph.weight(arc), graph.transit(arc));
    has_successor[graph.tail(arc)] = true;
  }
  Random random(seed);
  for (Node node = 0; node < graph.nodes(); ++node) {
    if (!has_successor[node]) builder.add_arc(node, 0, random.between(-1000, 1000));
  }
  return builder.build();
}

}  // namespace cyclebench
