// A folder of results: which rows may stay when a run comes back to it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/plan/row.hpp"
#include "harness/store/run_record.hpp"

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
  /// The user has asked to add plug-ins. If nothing else is left to measure, rows of another build
  /// then draw a warning and do not stop the run.
  bool adding = false;
};

std::filesystem::path csv_path(const std::filesystem::path& folder, const std::string& name);

/// The names of the folder's result files, in order. Throws InvalidInput if there is no such
/// folder.
std::vector<std::string> result_files_in(const std::filesystem::path& folder);

/// Makes the experiment's two files ready for more rows, and returns the rows that stay.
std::vector<Row> open_results(const Experiment& experiment, const RunOptions& options);

/// The pairs of this shard that have none of these rows.
std::vector<const Pair*> missing_pairs(const Experiment& experiment, const std::string& shard,
                                       const std::vector<Row>& rows);

/// Whether the folder has a row for every pair of the shard, from this experiment and build.
bool is_finished(const Experiment& experiment, const RunOptions& options);

/// A new folder superseded/N that has no results of this experiment yet.
std::filesystem::path make_room_aside(const std::filesystem::path& folder, const std::string& name);

}  // namespace cyclebench
