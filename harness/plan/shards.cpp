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

}  // namespace

// Costliest first, each to the shard with the least so far. The guess knows nothing of an
// algorithm's speed, so each algorithm is also spread evenly by itself. Plug-ins that join come
// last, so that they move no other pair to another shard.
std::vector<unsigned> assign_shards(const Experiment& experiment, unsigned count) {
  const std::vector<Pair>& pairs = experiment.pairs;
  std::vector<std::size_t> order(pairs.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t x, std::size_t y) {
    if (pairs[x].joined != pairs[y].joined) return pairs[y].joined;
    return expected_cost(pairs[x]) > expected_cost(pairs[y]);
  });

  // Small experiments would all begin with the first shard; the name picks where each begins.
  const unsigned start = std::accumulate(experiment.name.begin(), experiment.name.end(), 0U);
  std::vector<double> total(count);
  std::map<const Plugin*, std::vector<double>> by_plugin;
  std::vector<unsigned> shards(pairs.size());
  for (const std::size_t i : order) {
    std::vector<double>& own = by_plugin.try_emplace(pairs[i].plugin, count).first->second;
    unsigned best = start % count;
    for (unsigned step = 1; step < count; ++step) {
      const unsigned shard = (start + step) % count;
      if (total[shard] + own[shard] < total[best] + own[best]) best = shard;
    }
    own[best] += expected_cost(pairs[i]);
    total[best] += expected_cost(pairs[i]);
    shards[i] = best + 1;
  }
  return shards;
}

}  // namespace cyclebench
