#include "harness/store/folder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>
#include <set>

#include "harness/plan/shards.hpp"
#include "harness/store/result_file.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

/// The plug-ins of this run whose stored rows come from other code.
std::set<std::string> stale_plugins(const RunRecord& stored, const RunRecord& fresh,
                                    const std::vector<Row>& rows) {
  std::set<std::string> stale;
  for (const Row& row : rows) {
    const auto before = stored.plugins.find(row.at("algorithm"));
    const auto now = fresh.plugins.find(row.at("algorithm"));
    if (before != stored.plugins.end() && now != fresh.plugins.end() &&
        before->second.fingerprint != now->second.fingerprint) {
      stale.insert(now->first);
    }
  }
  return stale;
}

bool only_joiners_are_missing(const Experiment& experiment, const RunOptions& options,
                              const std::vector<Row>& rows) {
  const std::vector<const Pair*> missing = missing_pairs(experiment, options.shard, rows);
  const auto is_joined = [](const Pair& pair) { return pair.joined; };
  return std::any_of(experiment.pairs.begin(), experiment.pairs.end(), is_joined) &&
         std::all_of(missing.begin(), missing.end(),
                     [&](const Pair* pair) { return is_joined(*pair); });
}

/// Whether the rows are to be set aside. Throws if the user has not said what to do with them.
bool must_go(const fs::path& csv, const std::string& change, IfChanged policy) {
  const std::string trouble = csv.string() + " holds rows already, but " + change;
  if (policy == IfChanged::stop) {
    throw InvalidInput(trouble +
                       ". Choose another --out, or add --if-changed restart (which sets them "
                       "aside) or --if-changed resume (which keeps them)");
  }
  fmt::print(stderr, "{}{}", trouble, policy == IfChanged::resume ? "; keeping them.\n" : "");
  return policy == IfChanged::restart;
}

/// The copy is a folder of results like any other, which `plot` and `diff` read.
void copy_aside(const fs::path& folder, const std::string& name) {
  const fs::path aside = make_room_aside(folder, name);
  if (exists(record_path(folder, name))) {
    copy_file(record_path(folder, name), record_path(aside, name),
              fs::copy_options::overwrite_existing);
  }
  const fs::path stored = stored_form(csv_path(folder, name));
  copy_file(stored, aside / stored.filename());
  fmt::print(stderr, "; moved them to {}.\n", aside.string());
}

/// The record of rows that stay, brought up to date in all that does not describe those rows.
RunRecord continued(RunRecord stored, const RunRecord& fresh, const std::vector<Row>& rows) {
  for (const char* fact : {"file", "source", "title", "planned"})
    stored.facts[fact] = fresh.facts.at(fact);
  std::set<std::string> measured;
  for (const Row& row : rows) measured.insert(row.at("algorithm"));
  for (const auto& [name, plugin] : fresh.plugins) {
    if (!measured.contains(name)) stored.plugins[name] = plugin;
  }
  add_pairs(stored, fresh.pairs);
  return stored;
}

}  // namespace

fs::path csv_path(const fs::path& folder, const std::string& name) {
  return folder / (name + ".csv");
}

std::vector<std::string> result_files_in(const fs::path& folder) {
  if (!is_directory(folder)) throw InvalidInput(folder.string() + ": no such folder");
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(folder)) {
    const std::string name = experiment_of(entry.path());
    if (entry.path() != stored_form(csv_path(folder, name))) continue;
    std::string header;
    std::getline(std::ifstream(entry.path()), header);
    if (exists(record_path(folder, name)) || header.find("format,instance,") != std::string::npos)
      names.push_back(name);
  }
  std::sort(names.begin(), names.end());
  return names;
}

fs::path make_room_aside(const fs::path& folder, const std::string& name) {
  for (int number = 1;; ++number) {
    fs::path aside = folder / "superseded" / std::to_string(number);
    if (exists(stored_form(csv_path(aside, name)))) continue;
    create_directories(aside);
    return aside;
  }
}

std::vector<Row> open_results(const Experiment& experiment, const RunOptions& options) {
  const fs::path csv = csv_path(options.out, experiment.name);
  const fs::path record_file = record_path(options.out, experiment.name);
  RunRecord fresh = record_of(experiment, options.shard);
  const std::optional<RunRecord> stored = read_record(record_file);
  std::vector<Row> rows = read_rows(csv);
  if (!stored) {
    if (exists(stored_form(csv))) {
      if (!must_go(csv, "their run record is missing", options.if_changed)) {
        write_rows(csv, rows);
        return rows;
      }
      copy_aside(options.out, experiment.name);
    }
    rows.clear();
  } else if (!rows.empty()) {
    const std::string change = difference(*stored, fresh);
    const std::set<std::string> stale = stale_plugins(*stored, fresh, rows);
    const bool tolerated = options.adding && options.if_changed == IfChanged::stop &&
                           stale.empty() && difference(*stored, fresh, false).empty() &&
                           only_joiners_are_missing(experiment, options, rows);
    if (!change.empty()) {
      if (must_go(csv, change, tolerated ? IfChanged::resume : options.if_changed)) {
        copy_aside(options.out, experiment.name);
        rows.clear();
      }
    } else if (!stale.empty() &&
               must_go(csv,
                       fmt::format("those of {} come from another build", fmt::join(stale, ", ")),
                       options.if_changed)) {
      copy_aside(options.out, experiment.name);
      std::erase_if(rows, [&](const Row& row) { return stale.contains(row.at("algorithm")); });
    }
  }
  const std::size_t missing = missing_pairs(experiment, options.shard, rows).size();
  fresh.facts["planned"] = std::to_string(rows.size() + missing);
  if (rows.empty()) {
    // First, so that a kill here leaves no old row under the new record.
    fs::remove(stored_form(csv));
    write_record(record_file, fresh);
    write_rows(csv, rows);
    return rows;
  }
  const std::string& processor = fresh.facts.at("processor");
  RunRecord record = continued(*stored, fresh, rows);
  if (record.facts["processor"].find(processor) == std::string::npos && missing != 0) {
    record.facts["processor"] += "; " + processor;
    fmt::print(stderr, "warning: {} mixes processors: {}\n", experiment.name,
               record.facts["processor"]);
  }
  write_rows(csv, rows);
  write_record(record_file, record);
  return rows;
}

std::vector<const Pair*> missing_pairs(const Experiment& experiment, const std::string& shard_text,
                                       const std::vector<Row>& rows) {
  const Shard shard = Shard::parse(shard_text);
  const std::vector<unsigned> shards = assign_shards(experiment, shard.count);
  std::set<std::string> done;
  for (const Row& row : rows) done.insert(key_of(row));
  std::vector<const Pair*> missing;
  for (std::size_t i = 0; i < experiment.pairs.size(); ++i) {
    const Pair& pair = experiment.pairs[i];
    if (shards[i] == shard.index && !done.contains(key_of(pair))) missing.push_back(&pair);
  }
  return missing;
}

bool is_finished(const Experiment& experiment, const RunOptions& options) {
  const std::optional<RunRecord> stored = read_record(record_path(options.out, experiment.name));
  if (!stored) return false;
  const RunRecord fresh = record_of(experiment, options.shard);
  const std::vector<Row> rows = read_rows(csv_path(options.out, experiment.name));
  return difference(*stored, fresh).empty() && stale_plugins(*stored, fresh, rows).empty() &&
         missing_pairs(experiment, options.shard, rows).empty();
}

}  // namespace cyclebench
