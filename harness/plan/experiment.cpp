#include "harness/plan/experiment.hpp"

namespace cyclebench {

Graph Source::load() const {
  if (file.empty()) return generate(family, settings);
  const Graph graph = read_graph(file.string(), read).graph;
  const auto close = settings.find("closed");
  return close != settings.end() && close->second == "1" ? closed(graph, graph.arcs()) : graph;
}

std::string to_text(const Settings& settings) {
  std::string text;
  for (const auto& [key, value] : settings) text += (text.empty() ? "" : " ") + key + "=" + value;
  return text;
}

}  // namespace cyclebench
