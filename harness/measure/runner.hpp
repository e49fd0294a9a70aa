// Running experiments into a folder, and going on where an earlier run stopped.
#pragma once

#include <vector>

#include "harness/store/folder.hpp"

namespace cyclebench {

struct RunResult {
  std::vector<Row> last_rows;  // Of the last experiment's pairs, stored and new.
  bool sound = true;           // No plug-in of ours, unlike the peers, was wrong or crashed.
};

RunResult run_experiments(const std::vector<Experiment>& experiments, const RunOptions& options);

}  // namespace cyclebench
