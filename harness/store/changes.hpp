// What has changed between two runs of the same pairs.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "harness/statistics/change.hpp"
#include "harness/store/entry.hpp"

namespace cyclebench {

/// What is compared: a column, or a counter or phase by its name.
class Quantity {
 public:
  explicit Quantity(std::string name) : name_(std::move(name)) {}

  const std::string& name() const { return name_; }
  bool is_time() const { return name_.ends_with("seconds") || name_.starts_with("phase."); }
  /// None unless the pair was solved and has it.
  std::optional<double> in(const Row& row) const;

 private:
  std::string name_;
};

/// One pair in both runs.
struct Match {
  std::string experiment;
  Entry before;
  Entry after;

  bool differs() const;
  /// A right answer has become another, a wrong one or a crash.
  bool value_changed() const;
  /// If a solved pair now times out: the new limit over the top of its old time's interval.
  std::optional<double> timeout_ratio() const;
};

struct Matches {
  std::vector<Match> both;
  std::size_t only_before = 0;
  std::size_t only_after = 0;
  std::vector<std::string> warnings{};
};

/// Each path is a folder of results, or one CSV file. PATH@TAG takes only the plug-ins with that
/// tag, by their names without it. Experiments are matched by name, unless each side has just one.
/// Throws InvalidInput if no pair is in both.
Matches match_runs(const std::filesystem::path& before, const std::filesystem::path& after);

/// The path without its @TAG.
std::filesystem::path untagged(const std::filesystem::path& run);

struct AlgorithmChange {
  std::string algorithm;
  std::string problem;
  std::size_t rows;
  Change change;
};

/// Over the pairs that have the quantity in both runs. Throws InvalidInput if that is a counter or
/// a column that no solved pair has.
std::vector<AlgorithmChange> changes_in(const std::vector<Match>& matches,
                                        const Quantity& quantity);

}  // namespace cyclebench
