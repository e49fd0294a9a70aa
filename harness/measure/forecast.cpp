#include "harness/measure/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <utility>

#include "harness/measure/measure.hpp"
#include "harness/store/folder.hpp"
#include "harness/store/result_file.hpp"
#include "harness/system/installation.hpp"

namespace cyclebench {
namespace {

// A row has only the time of its solves. These were fitted to the rest of a whole run's time.
constexpr double seconds_to_start = 0.02;
constexpr double seconds_to_fork = 0.009;
constexpr double seconds_to_check_an_arc = 1.5e-7;
constexpr double seconds_to_load_an_arc = 3e-7;

/// What is known or guessed of a pair.
struct Solve {
  double arcs;
  double first_seconds;  // Infinite for a timeout, and 0 if the pair is skipped or refused.
  double seconds;
};

Solve solve_in(const Row& row) {
  const double first = outcome_of(row) == "timeout" ? INFINITY : number_in(row, "first_seconds");
  return {number_in(row, "arcs"), first, number_in(row, "seconds")};
}

class Reference {
 public:
  explicit Reference(const Experiment& experiment) {
    if (!experiment.shipped) return;
    for (const Row& row : read_rows(csv_path(resources() / "reference", experiment.name))) {
      by_key_.emplace(key_of(row), solve_in(row));
      if (row.at("status") != "ok") continue;
      by_size_[series_of(row)].emplace(number_in(row, "nodes"), solve_in(row));
    }
  }

  Solve solve_of(const Pair& pair) const {
    const Row row = blank_row(pair);
    if (const auto own = by_key_.find(key_of(row)); own != by_key_.end()) return own->second;
    const double size = pair.source->scale;
    const auto series = by_size_.find(series_of(row));
    if (series == by_size_.end()) return {size, size * 2e-6, size * 2e-6};
    auto similar = series->second.lower_bound(size);
    if (similar == series->second.end()) --similar;
    const double factor = size / std::max(similar->first, 1.0);
    const Solve& known = similar->second;
    return {factor * known.arcs, factor * known.first_seconds, factor * known.seconds};
  }

 private:
  static std::string series_of(const Row& row) {
    return row.at("label") + '\n' + row.at("problem") + '\n' + row.at("algorithm");
  }

  std::map<std::string, Solve> by_key_;
  std::map<std::string, std::map<double, Solve>> by_size_;  // By series, then by nodes.
};

/// `loading` is the pair's share in starting a worker.
Forecast forecast_of(const Solve& solve, const Limits& limits, double loading) {
  if (solve.first_seconds == 0) return {1, {loading}};
  if (solve.first_seconds > limits.seconds) return {1, {loading + seconds_to_fork, limits.seconds}};
  Cost sample{loading + seconds_to_fork + solve.first_seconds};
  if (solve.first_seconds < too_slow_to_repeat(limits))
    sample.add(solve.seconds > limits.min_seconds ? Cost{solve.seconds}
                                                  : Cost{0, limits.min_seconds});
  Cost first{seconds_to_fork + solve.first_seconds + solve.arcs * seconds_to_check_an_arc};
  first.add(sample);
  const double affordable = std::ceil(limits.repeat_seconds / std::max(solve.seconds, 1e-9));
  return {static_cast<int>(std::clamp<double>(affordable, 1, limits.rounds)), first, sample};
}

}  // namespace

Cost Forecast::take_step() {
  if (steps == 0) return {};
  --steps;
  return std::exchange(next, later);
}

std::map<const Pair*, Forecast> forecast(const Experiment& experiment,
                                         const std::vector<const Pair*>& pairs) {
  if (pairs.empty()) return {};
  const Reference reference(experiment);
  std::map<const Pair*, Forecast> all;
  for (const std::vector<const Pair*>& graph : by_graph(pairs)) {
    for (const Pair* pair : graph) {
      const Solve solve = reference.solve_of(*pair);
      const double loading = seconds_to_start + solve.arcs * seconds_to_load_an_arc;
      all[pair] = forecast_of(solve, pair->limits, loading / static_cast<double>(graph.size()));
    }
  }
  return all;
}

}  // namespace cyclebench
