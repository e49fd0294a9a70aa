// NAME.run.json, beside NAME.csv: what was run, with which build, on which machine.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

struct RunRecord {
  /// title, scale, experiment and build (two fingerprints), shard, version, commit, compiler,
  /// flags, processor, started.
  std::map<std::string, std::string> facts;
  /// In a shard: the keys of all the experiment's rows, so that merging can name the missing ones.
  std::vector<std::string> pairs;
};

/// The record of a run that starts now. `shard` is "I/N" or empty.
RunRecord record_of(const Experiment& experiment, const std::string& shard);

std::filesystem::path record_path(const std::filesystem::path& folder, const std::string& name);
std::optional<RunRecord> read_record(const std::filesystem::path& path);
void write_record(const std::filesystem::path& path, const RunRecord& record);

/// In words, what keeps the rows of two runs from being mixed. Empty if nothing does.
std::string difference(const RunRecord& stored, const RunRecord& fresh);

}  // namespace cyclebench
