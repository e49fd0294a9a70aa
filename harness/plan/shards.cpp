#include "harness/plan/shards.hpp"

#include <algorithm>
#include <cstdio>
#include <map>
#include <numeric>

namespace cyclebench {

Shard Shard::parse(const std::string& text) {
  Shard shard;
  if (text.empty()) return shard;
  if (text.find_first_not_of("0123456789/") != std::string::npos ||
      std::sscanf(text.c_str(), "%5u/%5u", &shard.index, &shard.count) != 2 || shard.index < 1 ||
      shard.index > shard.count) {
    throw InvalidInput("--shard takes I/N, with I from 1 to N");
  }
  return shard;
}

namespace {

/// A rough guess in seconds, which is the same on every machine, as the shards must be.
double expected_cost(const Pair& pair) {
  return 0.02 + std::min(pair.limits.seconds, pair.source->scale * 1e-5);
}

// By the graph's identity. The costliest graph comes first, and each goes to the shard with the
// least so far. Only the pairs that the file lists count, so that plug-ins that join or are left
// out move no graph.
std::map<std::string, unsigned> assign_shards(const Experiment& experiment, unsigned count) {
  std::map<std::string, double> costs;
  for (const Pair& pair : experiment.pairs) costs[pair.source->identity()] = 0;
  for (const Pair& pair : experiment.listed) costs[pair.source->identity()] += expected_cost(pair);
  std::vector<std::pair<std::string, double>> graphs(costs.begin(), costs.end());
  std::stable_sort(graphs.begin(), graphs.end(),
                   [](const auto& x, const auto& y) { return x.second > y.second; });

  // Small experiments would all begin with the first shard; the name picks where each begins.
  const unsigned start = std::accumulate(experiment.name.begin(), experiment.name.end(), 0U);
  std::vector<double> total(count);
  std::map<std::string, unsigned> shard_of;
  for (const auto& [graph, cost] : graphs) {
    unsigned best = start % count;
    for (unsigned step = 1; step < count; ++step) {
      if (total[(start + step) % count] < total[best]) best = (start + step) % count;
    }
    total[best] += std::max(cost, 0.02);
    shard_of[graph] = best + 1;
  }
  return shard_of;
}

}  // namespace

std::vector<const Pair*> pairs_in_shard(const Experiment& experiment, const std::string& text) {
  const Shard shard = Shard::parse(text);
  const auto shard_of = assign_shards(experiment, shard.count);
  std::vector<const Pair*> pairs;
  for (const Pair& pair : experiment.pairs) {
    if (shard_of.at(pair.source->identity()) == shard.index) pairs.push_back(&pair);
  }
  return pairs;
}

}  // namespace cyclebench
