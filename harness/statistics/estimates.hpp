// From a pair's samples to a time with its 95% interval. Noise multiplies a time, so all of this
// works on logarithms.
#pragma once

#include <cstddef>
#include <vector>

namespace cyclebench {

/// A median varies about this many times as much as a mean.
inline constexpr double median_over_mean = 1.25;

double median(std::vector<double> values);
double mean(const std::vector<double>& values);
/// The unbiased estimate. It is 0 for fewer than two values.
double variance(const std::vector<double>& values);

/// The t within which 95% of Student's distribution lies, on both sides.
double students_t(std::size_t degrees);

/// The standard deviation of a sample's logarithm, pooled over those pairs that have several.
double pooled_noise(const std::vector<std::vector<double>>& samples_by_pair);

struct Estimate {
  double value;
  double low;
  double high;
};

/// The median, with Student's interval. A few samples say little of their own noise, so the `usual`
/// noise of other pairs counts as much as four more of them would.
Estimate estimate(const std::vector<double>& samples, double usual);

}  // namespace cyclebench
