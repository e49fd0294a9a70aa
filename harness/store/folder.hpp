// A folder of results: which rows may stay when a run comes back to it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/store/entry.hpp"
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
  bool retry = false;     // The crashed and timed-out pairs are measured again.
  std::string command{};  // For the run record.
};

std::filesystem::path csv_path(const std::filesystem::path& folder, const std::string& name);

/// The names of the folder's result files, in order. Throws InvalidInput if there is no such
/// folder.
std::vector<std::string> result_files_in(const std::filesystem::path& folder);

struct OpenResults {
  std::filesystem::path csv;
  std::vector<Entry> entries;      // Those that stay.
  std::vector<const Pair*> pairs;  // Of this shard.
  bool was_finished;               // The run before this one came to its end.
};

/// Makes the experiment's files ready for more rows and samples.
OpenResults open_results(const Experiment& experiment, const RunOptions& options);

/// Notes in the run record that the experiment has come to its end.
void close_results(const Experiment& experiment, const RunOptions& options, double disturbed);

/// Whether a pair may take another sample. It must be solved, with this very code and these inputs,
/// have had fewer rounds than this, and have time left.
bool has_rounds_left(const Entry& entry, const Pair& pair, int rounds);

/// Whether a run would find nothing to do.
bool is_finished(const Experiment& experiment, const RunOptions& options);

/// A new folder superseded/N that has no results of this experiment yet.
std::filesystem::path make_room_aside(const std::filesystem::path& folder, const std::string& name);

}  // namespace cyclebench
