#include "harness/statistics/estimates.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace cyclebench {
namespace {

constexpr std::size_t borrowed_degrees = 4;
/// Where no pair has two samples.
constexpr double assumed_noise = 0.15;

double variance_of_logarithms(std::vector<double> samples) {
  for (double& sample : samples) sample = std::log(sample);
  return variance(samples);
}

}  // namespace

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

double mean(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double variance(const std::vector<double>& values) {
  if (values.size() < 2) return 0;
  const double centre = mean(values);
  double squares = 0;
  for (const double value : values) squares += (value - centre) * (value - centre);
  return squares / static_cast<double>(values.size() - 1);
}

// With t = sqrt(degrees) tan(angle), the share within t is a finite series in the angle's cosine,
// which bisection inverts.
double students_t(std::size_t degrees) {
  const bool odd = degrees % 2 == 1;
  const auto share_within = [&](double angle) {
    const double cosine = std::cos(angle);
    double sum = 0;
    double term = odd ? cosine : 1;
    for (std::size_t power = degrees % 2; power + 2 <= degrees; power += 2) {
      sum += term;
      term *= cosine * cosine * static_cast<double>(power + 1) / static_cast<double>(power + 2);
    }
    return odd ? (angle + std::sin(angle) * sum) * 2 / std::numbers::pi : std::sin(angle) * sum;
  };
  double angle = 0;
  for (double step = std::numbers::pi / 4; step > 1e-15; step /= 2) {
    if (share_within(angle + step) < 0.95) angle += step;
  }
  return std::sqrt(degrees) * std::tan(angle);
}

double pooled_noise(const std::vector<std::vector<double>>& samples_by_pair) {
  std::vector<double> variances;
  for (const std::vector<double>& samples : samples_by_pair) {
    if (samples.size() > 1) variances.push_back(variance_of_logarithms(samples));
  }
  return variances.empty() ? assumed_noise : std::sqrt(mean(variances));
}

Estimate estimate(const std::vector<double>& samples, double usual) {
  const auto count = static_cast<double>(samples.size());
  const std::size_t degrees = samples.size() - 1 + borrowed_degrees;
  const double squares =
      (count - 1) * variance_of_logarithms(samples) + borrowed_degrees * usual * usual;
  const double error = (count > 2 ? median_over_mean : 1) *
                       std::sqrt(squares / static_cast<double>(degrees) / count);
  const double factor = std::exp(students_t(degrees) * error);
  const double middle = median(samples);
  return {middle, middle / factor, middle * factor};
}

}  // namespace cyclebench
