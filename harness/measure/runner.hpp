// Running experiments into a folder, and going on where an earlier run stopped.
#pragma once

#include <vector>

#include "harness/store/folder.hpp"

namespace cyclebench {

/// Whether every plug-in of ours, unlike the peers, got through without a wrong answer or a crash.
bool run_experiments(const std::vector<Experiment>& experiments, const RunOptions& options);

}  // namespace cyclebench
