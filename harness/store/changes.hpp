// What has changed between two runs of the same pairs.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "harness/plan/row.hpp"

namespace cyclebench {

/// One pair's row in both runs.
struct Match {
  std::string experiment;
  Row before;
  Row after;

  bool differs() const;
  /// A right answer has become another, a wrong one or a crash.
  bool value_changed() const;
  /// New time over old, if both runs solved it. For a new timeout, a lower bound.
  std::optional<double> ratio() const;
  /// How far the logarithm of that ratio may be off, by the spread of the repetitions.
  double noise() const;
};

struct Matches {
  std::vector<Match> both;
  std::size_t only_before = 0;
  std::size_t only_after = 0;
  std::vector<std::string> warnings{};
};

/// Each path is a folder of results, or one CSV file. Experiments are matched by name, unless each
/// side has just one. Throws InvalidInput if no pair is in both.
Matches match_runs(const std::filesystem::path& before, const std::filesystem::path& after);

/// The geometric mean of an algorithm's ratios, with a 95% interval.
struct Change {
  std::string algorithm;
  std::string problem;
  double ratio;
  double low;
  double high;
  std::size_t rows;
};

/// Over the pairs that both runs solved.
std::vector<Change> changes_in(const std::vector<Match>& matches);

}  // namespace cyclebench
