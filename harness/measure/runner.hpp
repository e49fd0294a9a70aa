// Running experiments into a folder, and going on where an earlier run stopped.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

/// What to do with rows that come from another experiment or build.
enum class IfChanged {
  stop,     // Explain, and throw InvalidInput.
  restart,  // Move them to superseded/ in the folder.
  resume,   // Keep them, and add the missing ones.
};

struct RunOptions {
  std::filesystem::path out;
  std::string shard{};  // "I/N", or empty.
  IfChanged if_changed = IfChanged::stop;
};

/// Whether the folder has a row for every pair of the shard, from this experiment and build.
bool is_finished(const Experiment& experiment, const RunOptions& options);

/// Whether every plug-in of ours, unlike the peers, got through without a wrong answer or a crash.
bool run_experiments(const std::vector<Experiment>& experiments, const RunOptions& options);

}  // namespace cyclebench
