// The intervals and verdicts, on seeded samples from a made-up machine.
#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <random>
#include <vector>

#include "harness/statistics/change.hpp"
#include "harness/statistics/estimates.hpp"

namespace cyclebench {
namespace {

constexpr int trials = 400;

/// All its numbers are logarithms, or chances.
struct Machine {
  double noise = 0.05;     // Of each sample by itself.
  double round_noise = 0;  // Shared by the pairs of a round, and unseen by the gauge.
  double outliers = 0;     // The chance that a sample takes twice as long.
  double slow_runs = 0;    // The chance that nearly all of a run meets slow cores.
  double sensitivity = 1;  // Of the algorithm to a slow core, beside the gauge's.
  std::mt19937_64 random{1};

  double normal(double deviation) { return deviation * std::normal_distribution()(random); }
  bool happens(double chance) { return std::bernoulli_distribution(chance)(random); }

  std::vector<Observed> run(std::size_t pairs, int rounds, double seconds) {
    const double slow_cores = slow_runs == 0 ? 0 : happens(slow_runs) ? 0.95 : 0.08;
    std::vector<Observed> all(pairs);
    for (int round = 0; round < rounds; ++round) {
      const double shared = normal(round_noise);
      for (Observed& pair : all) {
        const double slowness = happens(slow_cores) ? 0.35 : 0;
        pair.gauges.push_back(std::exp(slowness + normal(0.01)));
        pair.samples.push_back(seconds * (happens(outliers) ? 2 : 1) *
                               std::exp(sensitivity * slowness + shared + normal(noise)));
      }
    }
    for (Observed& pair : all) {
      const Estimate found = estimate(pair.samples, noise);
      pair.value = found.value;
      pair.margin = std::log(found.high / found.value);
      pair.gauge = median(pair.gauges);
    }
    return all;
  }

  /// The share of each verdict.
  std::map<std::string_view, double> verdicts(double factor, std::size_t pairs = 18,
                                              int rounds = 5) {
    std::map<std::string_view, double> shares;
    for (int trial = 0; trial < trials; ++trial) {
      const std::vector<Observed> before = run(pairs, rounds, 1);
      const std::vector<Observed> after = run(pairs, rounds, factor);
      std::vector<Compared> compared;
      for (std::size_t i = 0; i < pairs; ++i) compared.push_back({before[i], after[i]});
      shares[change_in_time(compared).verdict()] += 1.0 / trials;
    }
    return shares;
  }

  double false_alarms(std::size_t pairs = 18, int rounds = 5) {
    auto shares = verdicts(1, pairs, rounds);
    return shares["faster"] + shares["slower"];
  }
};

TEST(Statistics, StudentsQuantilesAreThePublishedOnes) {
  const std::map<std::size_t, double> table{
      {1, 12.706}, {2, 4.303}, {5, 2.571}, {8, 2.306}, {120, 1.980}};
  for (const auto& [degrees, t] : table) EXPECT_NEAR(students_t(degrees), t, 0.0005);
}

TEST(Statistics, AnIntervalHoldsTheTrueTimeAndIsNoWiderThanItMustBe) {
  for (const int rounds : {1, 2, 3, 5, 15}) {
    Machine machine{.noise = 0.1};
    std::vector<std::vector<double>> samples;
    for (const Observed& pair : machine.run(trials, rounds, 7)) samples.push_back(pair.samples);
    for (const Observed& pair : machine.run(50, 5, 0.001)) samples.push_back(pair.samples);
    const double noise = pooled_noise(samples);
    EXPECT_NEAR(noise, 0.1, 0.015);
    int held = 0;
    for (int i = 0; i < trials; ++i) {
      const Estimate found = estimate(samples[i], noise);
      held += found.low <= 7 && 7 <= found.high ? 1 : 0;
      EXPECT_LT(std::log(found.high / found.low), 1.2 / std::sqrt(rounds));
    }
    EXPECT_GE(held, 0.93 * trials) << rounds << " rounds";
  }
}

TEST(Statistics, AnOutlierWidensTheIntervalAndLeavesTheTime) {
  const Estimate calm = estimate({10, 10.1, 9.9, 10, 10}, 0.01);
  const Estimate wild = estimate({10, 10.1, 9.9, 10, 30}, 0.01);
  EXPECT_EQ(wild.value, calm.value);
  EXPECT_GT(wild.high, 1.2 * calm.high);
}

TEST(Statistics, UnchangedCodeIsSeldomCalledFasterOrSlower) {
  EXPECT_LE(Machine{}.false_alarms(), 0.05);
  EXPECT_LE(Machine{.noise = 0.2}.false_alarms(1), 0.06);
  EXPECT_LE(Machine{.noise = 0.2}.false_alarms(1, 1), 0.05);
  EXPECT_LE(Machine{.round_noise = 0.15}.false_alarms(), 0.05);
  EXPECT_LE(Machine{.outliers = 0.3}.false_alarms(), 0.05);
  for (const double sensitivity : {0.0, 0.7, 1.4}) {
    Machine machine{.slow_runs = 0.5, .sensitivity = sensitivity};
    EXPECT_LE(machine.false_alarms(), 0.05) << sensitivity;
    EXPECT_LE(machine.false_alarms(3, 2), 0.05) << sensitivity;
  }
}

TEST(Statistics, AQuarterMoreWorkIsFound) {
  for (Machine machine : {Machine{}, Machine{.round_noise = 0.05}, Machine{.outliers = 0.1},
                          Machine{.slow_runs = 0.5}, Machine{.slow_runs = 0.5, .sensitivity = 0}}) {
    EXPECT_GE(machine.verdicts(1.25)["slower"], 0.9);
    EXPECT_GE(machine.verdicts(0.8)["faster"], 0.9);
  }
}

TEST(Statistics, ATieNeedsANarrowInterval) {
  EXPECT_GE(Machine{}.verdicts(1)["tie"], 0.95);
  EXPECT_GE(Machine{.round_noise = 0.4}.verdicts(1)["cannot tell"], 0.9);
}

TEST(Statistics, AChangeThatTheMachineMayHaveCausedCannotBeTold) {
  const auto change = [](double seconds, double gauge) {
    return change_in_time({{{1, 1, 0.01}, {seconds, gauge, 0.01}}}).verdict();
  };
  EXPECT_EQ(change(1.3, 1), "slower");
  EXPECT_EQ(change(1.3, 1.3), "cannot tell");
  EXPECT_EQ(change(1, 1.3), "cannot tell");
  EXPECT_EQ(change(2, 1.3), "slower");
}

TEST(Statistics, CountsHaveNoNoise) {
  EXPECT_EQ(change_in_count({{{100}, {102}}}).verdict(), "slower");
  EXPECT_EQ(change_in_count({{{0}, {0}}, {{7}, {7}}}).verdict(), "tie");
  EXPECT_DOUBLE_EQ(change_in_count({{{99}, {0}}}).ratio, 0.01);
}

}  // namespace
}  // namespace cyclebench
