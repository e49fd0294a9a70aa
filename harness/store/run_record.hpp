// NAME.run.json, beside NAME.csv: what was run, with which build, on which machine.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

struct PluginRecord {
  std::string fingerprint;  // Of its own code.
  std::string build;
  std::string display_name;
};

struct RunRecord {
  /// title, scale, experiment and build (two fingerprints), shard, version, commit, compiler,
  /// flags, processor, started; file and source, the experiment's path and text; planned, the
  /// number of rows that the file has once the latest run is finished.
  std::map<std::string, std::string> facts;
  /// In a shard: the keys of all the experiment's rows, so that merging can name the missing ones.
  std::vector<std::string> pairs;
  std::map<std::string, PluginRecord> plugins{};
};

/// The record of a run that starts now. `shard` is "I/N" or empty.
RunRecord record_of(const Experiment& experiment, const std::string& shard);

std::filesystem::path record_path(const std::filesystem::path& folder, const std::string& name);
std::optional<RunRecord> read_record(const std::filesystem::path& path);
void write_record(const std::filesystem::path& path, const RunRecord& record);

/// In words, what keeps the rows of two runs from being mixed. Empty if nothing does.
std::string difference(const RunRecord& stored, const RunRecord& fresh, bool with_build = true);

/// Appends those keys that the record's pairs lack.
void add_pairs(RunRecord& record, const std::vector<std::string>& keys);

}  // namespace cyclebench
