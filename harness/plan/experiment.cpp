#include "harness/plan/experiment.hpp"

#include <algorithm>
#include <map>

#include "datasets/formats/reading_flags.hpp"

namespace cyclebench {

Instance Source::load() const {
  if (file.empty()) {
    const Graph graph = generate(family, settings);
    return {graph, NodeNames(graph.nodes())};
  }
  Instance instance = read_graph(file.string(), read);
  const auto close = settings.find("closed");
  if (close != settings.end() && close->second == "1") {
    instance.graph = closed(instance.graph, instance.graph.arcs());
  }
  if (const auto seed = settings.find("seed"); seed != settings.end()) {
    // With the size in the seed, the files do not all begin with the same weights.
    instance.graph =
        redrawn(instance.graph, std::stoull(seed->second) << 32 | instance.graph.arcs());
  }
  return instance;
}

std::string Source::identity() const {
  std::string text = name + '\n' + family + '\n' + to_text(settings);
  if (file.empty()) return text;
  for (const std::string& flag : as_flags(read)) text += '\n' + flag;
  return text + (read.transits ? "\n1" : "\n0") + file.string();
}

std::vector<std::vector<const Pair*>> by_graph(const std::vector<const Pair*>& pairs) {
  std::vector<std::vector<const Pair*>> graphs;
  std::map<std::string, std::size_t> places;
  for (const Pair* pair : pairs) {
    const auto [place, is_new] = places.try_emplace(pair->source->identity(), graphs.size());
    if (is_new) graphs.emplace_back();
    graphs[place->second].push_back(pair);
  }
  std::stable_sort(graphs.begin(), graphs.end(), [](const auto& x, const auto& y) {
    return x[0]->source->scale < y[0]->source->scale;
  });
  return graphs;
}

std::string to_text(const Settings& settings) {
  std::string text;
  for (const auto& [key, value] : settings) text += (text.empty() ? "" : " ") + key + "=" + value;
  return text;
}

}  // namespace cyclebench
