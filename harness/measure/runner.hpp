// Running experiments into a folder, and going on where an earlier run stopped.
#pragma once

#include <functional>
#include <vector>

#include "harness/store/folder.hpp"

namespace cyclebench {

struct RunResult {
  std::vector<Row> last_rows;  // Of the last experiment's pairs, stored and new.
  bool sound = true;           // No plug-in of ours, unlike the peers, was wrong or crashed.
};

/// Calls `after` at the end of each experiment that got new rows, and of the last one.
RunResult run_experiments(const std::vector<Experiment>& experiments, const RunOptions& options,
                          const std::function<void()>& after = {});

}  // namespace cyclebench
