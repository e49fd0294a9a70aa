// Putting a plug-in that may crash or hang through many trials, each under a time limit.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "harness/conformance/conformance.hpp"

namespace cyclebench {

struct Examination {
  const Plugin& plugin;
  Problem problem;
  Options options;
  double seconds;  // For one trial.
};

struct Findings {
  std::uint64_t right = 0;
  /// By the reason with its numbers blanked: the first such reason in full, and how often.
  std::map<std::string, std::pair<std::string, std::uint64_t>> refusals{};
  /// The trial at which it stopped, because it was wrong or too slow there.
  std::optional<std::uint64_t> stop{};
  Verdict verdict{};

  std::uint64_t refused() const;
};

/// Goes through the trials from `first` up to `end` in one child process, and adds to the findings.
void examine(const Examination& examination, const std::function<Trial(std::uint64_t)>& trial,
             std::uint64_t first, std::uint64_t end, Findings& findings);

/// In a process of its own. A crash is a wrong answer.
Verdict judge_alone(const Examination& examination, const Trial& trial);

}  // namespace cyclebench
