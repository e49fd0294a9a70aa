#include "harness/store/changes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "harness/store/folder.hpp"
#include "harness/store/result_file.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

/// A solve that was too slow to repeat has no spread of its own.
constexpr double spread_of_one_solve = 0.1;

bool is_solved(const Row& row) { return row.at("status") == "ok"; }

double spread_of(const Row& row) {
  return number_in(row, "repetitions") > 1 ? std::log1p(number_in(row, "spread"))
                                           : spread_of_one_solve;
}

struct Run {
  std::vector<Row> rows;
  std::string processor;
};

std::map<std::string, Run> read_run(const fs::path& path) {
  const bool one_file = is_regular_file(path);
  const fs::path folder = one_file ? path.parent_path() : path;
  std::map<std::string, Run> run;
  for (const std::string& name :
       one_file ? std::vector{experiment_of(path)} : result_files_in(path)) {
    std::optional<RunRecord> record = read_record(record_path(folder, name));
    run[name] = {read_rows(one_file ? path : csv_path(folder, name)),
                 record ? record->facts["processor"] : ""};
  }
  if (run.empty()) throw InvalidInput(path.string() + " holds no results");
  return run;
}

/// The t within which 95% of Student's distribution lies, on both sides. With t = sqrt(degrees)
/// tan(angle), that share is a finite series in the angle's cosine, which bisection inverts.
double students_t(std::size_t degrees) {
  const bool odd = degrees % 2 == 1;
  const auto share_within = [&](double angle) {
    const double cosine = std::cos(angle);
    double sum = 0;
    double term = odd ? cosine : 1;
    for (std::size_t power = degrees % 2; power + 2 <= degrees; power += 2) {
      sum += term;
      term *= cosine * cosine * static_cast<double>(power + 1) / static_cast<double>(power + 2);
    }
    return odd ? (angle + std::sin(angle) * sum) * 2 / std::numbers::pi : std::sin(angle) * sum;
  };
  double angle = 0;
  for (double step = std::numbers::pi / 4; step > 1e-15; step /= 2) {
    if (share_within(angle + step) < 0.95) angle += step;
  }
  return std::sqrt(degrees) * std::tan(angle);
}

/// Student's interval over the pairs, but no narrower than the median pair's repetitions allow.
Change summarise(const std::vector<const Match*>& matches) {
  const auto n = static_cast<double>(matches.size());
  double mean = 0;
  for (const Match* match : matches) mean += std::log(*match->ratio()) / n;
  double squares = 0;
  std::vector<double> noises;
  for (const Match* match : matches) {
    squares += std::pow(std::log(*match->ratio()) - mean, 2);
    noises.push_back(match->noise());
  }
  std::sort(noises.begin(), noises.end());
  double margin = noises[(noises.size() - 1) / 2] / std::sqrt(n);
  if (n > 1) {
    const double t = students_t(matches.size() - 1);
    margin = std::max(margin, t * std::sqrt(squares / (n - 1) / n));
  }
  const Row& row = matches[0]->after;
  return {row.at("algorithm"),     row.at("problem"),       std::exp(mean),
          std::exp(mean - margin), std::exp(mean + margin), matches.size()};
}

}  // namespace

bool Match::differs() const {
  return outcome_of(before) != outcome_of(after) || before.at("value") != after.at("value");
}

bool Match::value_changed() const {
  if (is_solved(before) && (after.at("status") == "wrong" || after.at("status") == "crash"))
    return true;
  return !before.at("value").empty() && !after.at("value").empty() &&
         before.at("value") != after.at("value");
}

std::optional<double> Match::ratio() const {
  if (!is_solved(before) || !(is_solved(after) || outcome_of(after) == "timeout"))
    return std::nullopt;
  const double quotient =
      number_in(after, is_solved(after) ? "seconds" : "time_limit") / number_in(before, "seconds");
  return std::isnormal(quotient) ? std::optional(quotient) : std::nullopt;
}

double Match::noise() const { return std::hypot(spread_of(before), spread_of(after)); }

Matches match_runs(const fs::path& before, const fs::path& after) {
  std::map<std::string, Run> old_runs = read_run(before);
  const std::map<std::string, Run> new_runs = read_run(after);
  if (old_runs.size() == 1 && new_runs.size() == 1)
    old_runs = {{new_runs.begin()->first, old_runs.begin()->second}};
  Matches matches;
  for (const auto& run : old_runs) matches.only_before += run.second.rows.size();
  std::set<std::string> warnings;
  for (const auto& [name, run] : new_runs) {
    const Run& old_run = old_runs[name];
    std::map<std::string, const Row*> old_rows;
    for (const Row& row : old_run.rows) old_rows[key_of(row)] = &row;
    for (const Row& row : run.rows) {
      const auto found = old_rows.extract(key_of(row));
      if (!found) {
        ++matches.only_after;
        continue;
      }
      --matches.only_before;
      matches.both.push_back({name, *found.mapped(), row});
      for (const Row* each : {found.mapped(), &row}) {
        if (each->at("build").find("unoptimised") == std::string::npos) continue;
        warnings.insert(fmt::format("{} is unoptimised in {}", row.at("algorithm"),
                                    (each == &row ? after : before).string()));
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

std::vector<Change> changes_in(const std::vector<Match>& matches) {
  std::map<std::pair<std::string, std::string>, std::vector<const Match*>> solved;
  for (const Match& match : matches) {
    if (is_solved(match.after) && match.ratio())
      solved[{match.after.at("problem"), match.after.at("algorithm")}].push_back(&match);
  }
  std::vector<Change> changes;
  changes.reserve(solved.size());
  for (const auto& entry : solved) changes.push_back(summarise(entry.second));
  return changes;
}

}  // namespace cyclebench
