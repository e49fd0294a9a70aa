#include "harness/store/changes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/families.hpp"
#include "harness/store/folder.hpp"
#include "harness/store/result_file.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

// Rows from before there were rounds come from one process each. They show little of their noise,
// and on small graphs the processor had learnt them.
constexpr double spread_of_one_solve = 0.1;
constexpr double unseen_without_rounds = 1.12;
constexpr double unseen_between_methods = 3;

bool has_rounds(const Entry& entry) { return !entry.row.at("rounds").empty(); }

double margin_of(const Entry& entry) {
  const Row& row = entry.row;
  if (number_in(row, "low") > 0)
    return std::log(number_in(row, "high") / number_in(row, "low")) / 2;
  return number_in(row, "repetitions") > 1 ? std::log1p(number_in(row, "spread"))
                                           : spread_of_one_solve;
}

Observed observed(const Entry& entry, const Quantity& quantity) {
  const auto which = quantity.name() == "first_seconds" ? &Sample::first_seconds : &Sample::seconds;
  return {*quantity.in(entry.row), number_in(entry.row, "gauge_seconds"), margin_of(entry),
          entry.times(which), entry.times(&Sample::gauge_seconds)};
}

Change change_of(const std::vector<const Match*>& matches, const Quantity& quantity) {
  std::vector<Compared> pairs;
  double unseen = unseen_factor;
  for (const Match* match : matches) {
    pairs.push_back({observed(match->before, quantity), observed(match->after, quantity)});
    if (has_rounds(match->before) != has_rounds(match->after)) unseen = unseen_between_methods;
    if (has_rounds(match->before) || has_rounds(match->after)) continue;
    unseen = std::max(unseen, unseen_without_rounds);
    pairs.back().before.gauge = number_in(match->before.row, "pass_seconds");
    pairs.back().after.gauge = number_in(match->after.row, "pass_seconds");
  }
  return quantity.is_time() ? change_in_time(pairs, unseen) : change_in_count(pairs);
}

struct Run {
  std::vector<Entry> entries;
  std::string processor;
};

std::map<std::string, Run> read_run(const fs::path& given) {
  const fs::path path = untagged(given);
  const std::string tag = given.string().substr(path.string().size());
  const bool one_file = is_regular_file(path);
  const fs::path folder = one_file ? path.parent_path() : path;
  std::map<std::string, Run> run;
  for (const std::string& name :
       one_file ? std::vector{experiment_of(path)} : result_files_in(path)) {
    std::optional<RunRecord> record = read_record(record_path(folder, name));
    run[name].processor = record ? record->facts["processor"] : "";
    for (Entry& entry : read_entries(one_file ? path : csv_path(folder, name))) {
      std::string& algorithm = entry.row["algorithm"];
      if (!algorithm.ends_with(tag)) continue;
      algorithm.resize(algorithm.size() - tag.size());
      run[name].entries.push_back(std::move(entry));
    }
  }
  if (run.empty()) throw InvalidInput(path.string() + " holds no results");
  return run;
}

constexpr std::array measured_columns{"seconds", "first_seconds", "cpu_seconds", "peak_bytes"};

Numbers quantities_in(const Row& row) {
  Numbers all;
  for (const auto& [name, count] : numbers_in(row, "counters"))
    all[name] = all["counter." + name] = count;
  for (const auto& [name, seconds] : numbers_in(row, "phases")) all["phase." + name] = seconds;
  for (const char* column : measured_columns) {
    if (!row.at(column).empty()) all[column] = number_in(row, column);
  }
  return all;
}

}  // namespace

std::optional<double> Quantity::in(const Row& row) const {
  if (row.at("status") != "ok") return std::nullopt;
  const Numbers all = quantities_in(row);
  const auto found = all.find(name_);
  if (found == all.end() || !std::isfinite(found->second) || found->second < 0) return std::nullopt;
  return is_time() && found->second == 0 ? std::nullopt : std::optional(found->second);
}

bool Match::differs() const {
  return outcome_of(before.row) != outcome_of(after.row) ||
         before.row.at("value") != after.row.at("value");
}

bool Match::value_changed() const {
  const std::string& status = after.row.at("status");
  if (before.is_solved() && (status == "wrong" || status == "crash")) return true;
  const std::string& old_value = before.row.at("value");
  const std::string& new_value = after.row.at("value");
  return !old_value.empty() && !new_value.empty() && old_value != new_value;
}

std::optional<double> Match::timeout_ratio() const {
  const std::optional<double> seconds = Quantity("seconds").in(before.row);
  if (!seconds || outcome_of(after.row) != "timeout") return std::nullopt;
  return number_in(after.row, "time_limit") / *seconds / std::exp(margin_of(before));
}

fs::path untagged(const fs::path& run) {
  const std::size_t at = run.string().rfind('@');
  if (exists(run) || at == std::string::npos) return run;
  const fs::path start = run.string().substr(0, at);
  return exists(start) ? start : run;
}

Matches match_runs(const fs::path& before, const fs::path& after) {
  std::map<std::string, Run> old_runs = read_run(before);
  const std::map<std::string, Run> new_runs = read_run(after);
  if (old_runs.size() == 1 && new_runs.size() == 1)
    old_runs = {{new_runs.begin()->first, old_runs.begin()->second}};
  Matches matches;
  for (const auto& run : old_runs) matches.only_before += run.second.entries.size();
  std::set<std::string> warnings;
  for (const auto& [name, run] : new_runs) {
    const Run& old_run = old_runs[name];
    std::map<std::string, const Entry*> old_entries;
    for (const Entry& entry : old_run.entries) old_entries[key_of(entry.row)] = &entry;
    for (const Entry& entry : run.entries) {
      const auto found = old_entries.extract(key_of(entry.row));
      if (!found) {
        ++matches.only_after;
        continue;
      }
      --matches.only_before;
      const Entry& old = *found.mapped();
      matches.both.push_back({name, old, entry});
      for (const Entry* each : {&old, &entry}) {
        if (each->row.at("build").find("unoptimised") == std::string::npos) continue;
        warnings.insert(fmt::format("{} is unoptimised in {}", entry.row.at("algorithm"),
                                    (each == &entry ? after : before).string()));
      }
      if (old.is_solved() && entry.is_solved() && has_rounds(old) != has_rounds(entry)) {
        warnings.insert(
            "one run was measured without rounds, which can make a small graph three times as "
            "fast; run it again to compare times");
      }
    }
    if (!old_run.processor.empty() && !run.processor.empty() &&
        old_run.processor != run.processor) {
      warnings.insert(
          fmt::format("the processors differ: {}, then {}", old_run.processor, run.processor));
    }
  }
  if (matches.both.empty()) {
    throw InvalidInput(fmt::format("{} and {} have no algorithm on the same graph in common",
                                   before.string(), after.string()));
  }
  matches.warnings.assign(warnings.begin(), warnings.end());
  return matches;
}

std::vector<AlgorithmChange> changes_in(const std::vector<Match>& matches,
                                        const Quantity& quantity) {
  std::map<std::pair<std::string, std::string>, std::vector<const Match*>> groups;
  for (const Match& match : matches) {
    const Row& row = match.after.row;
    if (quantity.in(match.before.row) && quantity.in(row))
      groups[{row.at("problem"), row.at("algorithm")}].push_back(&match);
  }
  if (groups.empty() && quantity.name() != "seconds") {
    Numbers known;
    for (const Match& match : matches) known.merge(quantities_in(match.after.row));
    known.erase(quantity.name());
    throw InvalidInput("no pair has " + quote(quantity.name()) + " in both runs; " +
                       suggestion(quantity.name(), names_in(known)));
  }
  std::vector<AlgorithmChange> changes;
  changes.reserve(groups.size());
  for (const auto& [key, own] : groups)
    changes.push_back({key.second, key.first, own.size(), change_of(own, quantity)});
  return changes;
}

}  // namespace cyclebench
