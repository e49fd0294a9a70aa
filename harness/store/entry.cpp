#include "harness/store/entry.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/statistics/estimates.hpp"

namespace cyclebench {

std::vector<double> Entry::times(double Sample::*which) const {
  std::vector<double> all;
  for (const Sample& sample : samples) {
    if (!sample.is_control()) all.push_back(sample.*which / sample.drift);
  }
  return all;
}

void Entry::summarise(double usual_noise) {
  const std::vector<double> all = times();
  if (all.empty() || !is_solved()) return;
  const auto [seconds, low, high] = estimate(all, usual_noise);
  const auto [least, greatest] = std::minmax_element(all.begin(), all.end());
  row["seconds"] = number_text(seconds);
  row["low"] = number_text(low);
  row["high"] = number_text(high);
  row["spread"] = fmt::format("{:.3f}", (*greatest - *least) / seconds);
  row["rounds"] = row["repetitions"] = std::to_string(all.size());
  row["first_seconds"] = number_text(median(times(&Sample::first_seconds)));
  row["cpu_seconds"] = number_text(median(times(&Sample::cpu_seconds)));
  row["gauge_seconds"] = number_text(median(times(&Sample::gauge_seconds)));

  std::vector<double> drifts;
  for (const Sample& sample : samples) {
    if (sample.drift != 1) drifts.push_back(sample.drift);
  }
  if (!drifts.empty()) row["drift"] = number_text(median(drifts));

  // Timing the phases slows a solve, so they are measured apart, and give only shares of the time.
  Numbers phases = numbers_in(row, "phases");
  const double total = phases["total"];
  for (auto& phase : phases) phase.second = total > 0 ? phase.second / total * seconds : seconds;
  row["phases"] = to_text(phases);
}

double usual_noise_of(const std::vector<Entry>& entries) {
  std::vector<std::vector<double>> all;
  all.reserve(entries.size());
  for (const Entry& entry : entries) all.push_back(entry.times());
  return pooled_noise(all);
}

}  // namespace cyclebench
