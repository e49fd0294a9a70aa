// merge: join the folders of shards into one.
#include <fmt/core.h>

#include <map>
#include <set>

#include "harness/commands/commands.hpp"
#include "harness/store/result_file.hpp"
#include "harness/store/run_record.hpp"
#include "harness/system/files.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

/// One experiment's rows from several folders.
class Merged {
 public:
  void add(const fs::path& folder, const std::string& name) {
    RunRecord record = *read_record(record_path(folder, name));
    if (record_.facts.empty()) record_ = record;
    if (record.facts["experiment"] != record_.facts["experiment"]) {
      throw InvalidInput(
          fmt::format("{} holds another version of the experiment {} than the folders "
                      "before it",
                      folder.string(), name));
    }
    if (record_.pairs.empty()) record_.pairs = record.pairs;
    for (const char* fact : {"processor", "commit", "compiler"})
      seen_[fact].insert(record.facts[fact]);
    for (Row& row : read_rows(folder / (name + ".csv"))) {
      const auto [kept, is_new] = rows_.try_emplace(key_of(row), row);
      if (is_new) order_.push_back(kept->first);
      if (is_new ||
          (kept->second["status"] == row["status"] && kept->second["value"] == row["value"])) {
        continue;
      }
      fmt::print(stderr, "clashing row in {}: {}: '{} {}' is kept, but {} has '{} {}'\n", name,
                 kept->first, kept->second["status"], kept->second["value"], folder.string(),
                 row["status"], row["value"]);
      sound_ = false;
    }
  }

  /// Returns whether no row is missing or clashes.
  bool write(const fs::path& out, const std::string& name) {
    std::string csv = csv_header();
    for (const std::string& key : record_.pairs.empty() ? order_ : record_.pairs) {
      if (rows_.contains(key)) {
        csv += csv_line(rows_[key]);
      } else {
        fmt::print(stderr, "missing row in {}: {}\n", name, key);
        sound_ = false;
      }
    }
    for (const auto& [fact, values] : seen_) {
      std::string all;
      for (const std::string& value : values) all += (all.empty() ? "" : "; ") + value;
      record_.facts[fact] = all;
      if (values.size() > 1) fmt::print(stderr, "warning: {} mixes {}s: {}\n", name, fact, all);
    }
    record_.facts["shard"] = "";
    write_record(record_path(out, name), record_);
    replace_file(out / (name + ".csv"), csv);
    fmt::print("{}: {} rows\n", name, rows_.size());
    return sound_;
  }

 private:
  RunRecord record_;
  std::map<std::string, Row> rows_;
  std::vector<std::string> order_;
  std::map<std::string, std::set<std::string>> seen_;
  bool sound_ = true;
};

}  // namespace

int merge_command(const Arguments& arguments) {
  std::map<std::string, Merged> experiments;
  for (const fs::path folder : arguments.words) {
    if (!is_directory(folder)) throw InvalidInput(folder.string() + ": no such folder");
    for (const auto& entry : fs::directory_iterator(folder)) {
      const std::string name = entry.path().stem().stem().string();
      if (entry.path() == record_path(folder, name)) experiments[name].add(folder, name);
    }
  }
  if (experiments.empty()) throw InvalidInput("the folders hold no results");
  const FolderLock lock(arguments.out);
  bool sound = true;
  for (auto& [name, merged] : experiments) {
    // Rows that the target holds already are merged too, so none is overwritten unseen.
    if (exists(record_path(arguments.out, name))) merged.add(arguments.out, name);
    sound &= merged.write(arguments.out, name);
  }
  return sound ? 0 : 1;
}

}  // namespace cyclebench
