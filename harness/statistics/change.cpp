#include "harness/statistics/change.hpp"

#include <algorithm>
#include <cmath>

#include "harness/statistics/estimates.hpp"

namespace cyclebench {
namespace {

/// An interval that holds 1 is a tie if it lies within this factor.
constexpr double widest_tie = 1.15;

std::vector<double> centred_logarithms(std::vector<double> values) {
  for (double& value : values) value = std::log(value);
  const double centre = mean(values);
  for (double& value : values) value -= centre;
  return values;
}

/// A time goes with the gauge to this power, give or take `margin`.
struct Sensitivity {
  double power;
  double margin;
};

// Code that waits for memory follows the gauge hardly at all, and a tight loop more than fully. So
// without evidence the power is from 0 to 1.5. Samples that met a slow core narrow that down.
Sensitivity sensitivity_of(const std::vector<Compared>& pairs) {
  constexpr Sensitivity unknown{0.75, 0.75};
  constexpr double least_margin = 0.3;
  double xx = 0;
  double xy = 0;
  double yy = 0;
  double degrees = -1;
  for (const Compared& pair : pairs) {
    for (const Observed* side : {&pair.before, &pair.after}) {
      if (side->gauges.size() < 2) continue;
      const std::vector<double> x = centred_logarithms(side->gauges);
      const std::vector<double> y = centred_logarithms(side->samples);
      for (std::size_t i = 0; i < x.size(); ++i) {
        xx += x[i] * x[i];
        xy += x[i] * y[i];
        yy += y[i] * y[i];
      }
      degrees += static_cast<double>(x.size() - 1);
    }
  }
  // Small changes of the gauge are mostly its own noise, and would flatten the slope.
  if (degrees < 4 || xx < 0.2) return unknown;
  const double weight = xx * degrees / std::max(yy - xy * xy / xx, 1e-9);
  const double prior_weight = std::pow(2 / unknown.margin, 2);
  return {(weight * xy / xx + prior_weight * unknown.power) / (weight + prior_weight),
          std::max(2 / std::sqrt(weight + prior_weight), least_margin)};
}

/// The 95% margin of one run's mean. What a round's pairs have in common does not average out over
/// the pairs, so the rounds are the independent draws. A pair with one sample adds its own margin.
double margin_of_run(const std::vector<Compared>& pairs, Observed Compared::*run, double power) {
  std::vector<double> sums;  // By round, of the deviations that the gauge does not explain.
  double squares = 0;
  for (const Compared& pair : pairs) {
    const Observed& side = pair.*run;
    const std::size_t rounds = side.gauges.size();
    if (rounds < 2) {
      squares += side.margin * side.margin;
      continue;
    }
    sums.resize(std::max(sums.size(), rounds));
    const std::vector<double> x = centred_logarithms(side.gauges);
    const std::vector<double> y = centred_logarithms(side.samples);
    for (std::size_t round = 0; round < rounds; ++round)
      sums[round] += (y[round] - power * x[round]) / static_cast<double>(rounds);
  }
  if (!sums.empty()) {
    // The other run has as many degrees of freedom again.
    const double t = median_over_mean * students_t(2 * (sums.size() - 1));
    squares += t * t * variance(sums) * static_cast<double>(sums.size());
  }
  return std::sqrt(squares) / static_cast<double>(pairs.size());
}

}  // namespace

std::string_view Change::verdict() const {
  if (low > 1) return "slower";
  if (high < 1) return "faster";
  return low * widest_tie >= 1 && high <= widest_tie ? "tie" : "cannot tell";
}

Change change_in_time(const std::vector<Compared>& pairs, double unseen) {
  const Sensitivity sensitivity = sensitivity_of(pairs);
  std::vector<double> changes;
  std::vector<double> drifts;
  for (const auto& [before, after] : pairs) {
    drifts.push_back(before.gauge > 0 && after.gauge > 0 ? std::log(after.gauge / before.gauge)
                                                         : 0);
    changes.push_back(std::log(after.value / before.value) - sensitivity.power * drifts.back());
  }
  const std::size_t count = pairs.size();
  const double over_pairs =
      count < 2 ? 0
                : students_t(count - 1) * std::sqrt(variance(changes) / static_cast<double>(count));
  const double over_rounds = std::hypot(margin_of_run(pairs, &Compared::before, sensitivity.power),
                                        margin_of_run(pairs, &Compared::after, sensitivity.power));
  const double margin = std::max({over_pairs, over_rounds, std::log(unseen)}) +
                        sensitivity.margin * std::abs(mean(drifts));
  const double change = mean(changes);
  return {std::exp(change), std::exp(change - margin), std::exp(change + margin),
          std::exp(sensitivity.power * mean(drifts))};
}

Change change_in_count(const std::vector<Compared>& pairs) {
  std::vector<double> changes;
  for (const auto& [before, after] : pairs) {
    const double one = before.value == 0 || after.value == 0 ? 1 : 0;
    changes.push_back(std::log((after.value + one) / (before.value + one)));
  }
  // A peak of memory moves by a few bytes with the addresses of its blocks.
  constexpr double rounding = 1.005;
  const double ratio = std::exp(mean(changes));
  return {ratio, ratio / rounding, ratio * rounding};
}

}  // namespace cyclebench
