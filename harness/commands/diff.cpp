// diff: two runs, before and after.
#include <fmt/format.h>

#include <cmath>

#include <nlohmann/json.hpp>

#include "datasets/formats/text/escape.hpp"
#include "harness/commands/commands.hpp"
#include "harness/commands/plot.hpp"
#include "harness/output/table.hpp"
#include "harness/store/changes.hpp"
#include "harness/system/files.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

constexpr std::size_t most_rows_told = 40;

/// Why the comparison fails: changed values, and times that pass the limit beyond noise.
std::vector<std::string> failures(const Matches& matches, const std::vector<Change>& changes,
                                  std::optional<double> limit) {
  std::vector<std::string> reasons;
  std::map<std::string, int> values;
  std::map<std::string, int> timeouts;
  for (const Match& match : matches.both) {
    const std::string& name = match.after.at("algorithm");
    if (match.value_changed()) ++values[name];
    if (limit && match.after.at("status") == "timeout" &&
        match.ratio() > *limit * std::exp(match.noise()))
      ++timeouts[name];
  }
  for (const auto& [name, count] : values)
    reasons.push_back(fmt::format("{} has {} changed value{}", name, count, count == 1 ? "" : "s"));
  for (const auto& [name, count] : timeouts)
    reasons.push_back(fmt::format("{} has {} new timeout{}", name, count, count == 1 ? "" : "s"));
  for (const Change& change : changes) {
    if (!limit || change.low <= *limit) continue;
    reasons.push_back(fmt::format("{} ({}) takes more than {} times as long", change.algorithm,
                                  change.problem, *limit));
  }
  return reasons;
}

void print_as_json(const Matches& matches, const std::vector<Change>& changes) {
  Json all{{"algorithms", Json::array()},
           {"changed", Json::array()},
           {"only_old", matches.only_before},
           {"only_new", matches.only_after}};
  for (const Change& change : changes) {
    all["algorithms"].push_back({{"algorithm", change.algorithm},
                                 {"problem", change.problem},
                                 {"ratio", change.ratio},
                                 {"low", change.low},
                                 {"high", change.high},
                                 {"rows", change.rows}});
  }
  const auto side = [](const Row& row) {
    return Json{{"status", outcome_of(row)}, {"value", row.at("value")}};
  };
  for (const Match& match : matches.both) {
    if (!match.differs()) continue;
    Json entry{{"experiment", match.experiment}};
    for (const char* column : {"label", "instance", "problem", "algorithm", "options"})
      entry[column] = match.after.at(column);
    entry["old"] = side(match.before);
    entry["new"] = side(match.after);
    all["changed"].push_back(entry);
  }
  fmt::print("{}\n", all.dump(1, ' ', false, Json::error_handler_t::replace));
}

void print_as_text(const Matches& matches, const std::vector<Change>& changes) {
  Table times{{"algorithm", "problem", "rows", "new / old", "95% interval"}};
  for (const Change& change : changes) {
    times.push_back({printable(change.algorithm), change.problem, std::to_string(change.rows),
                     fmt::format("{:.3f}", change.ratio),
                     fmt::format("{:.3f} to {:.3f}", change.low, change.high),
                     change.low > 1    ? "slower"
                     : change.high < 1 ? "faster"
                                       : "a tie"});
  }
  print_table(times);

  const auto side = [](const Row& row) {
    return row.at("status") == "ok"
               ? row.at("value")
               : outcome_of(row) + (row.at("value").empty() ? "" : " " + row.at("value"));
  };
  Table rows{{"row", "old", "new"}};
  for (const bool values : {true, false}) {
    for (const Match& match : matches.both) {
      if (!match.differs() || match.value_changed() != values) continue;
      rows.push_back({printable(match.experiment + ": " + key_of(match.after)),
                      printable(side(match.before)), printable(side(match.after))});
    }
  }
  const std::size_t changed = rows.size() - 1;
  fmt::print("\n{} of {} rows changed their value or status{}\n", changed, matches.both.size(),
             changed == 0 ? "." : ":");
  rows.resize(std::min(rows.size(), most_rows_told + 1));
  if (changed != 0) print_table(rows);
  if (changed > most_rows_told)
    fmt::print("... and {} more; --json lists all\n", changed - most_rows_told);
  if (matches.only_before + matches.only_after != 0) {
    fmt::print("Not compared: {} rows only in the old run, and {} only in the new.\n",
               matches.only_before, matches.only_after);
  }
}

/// The points are written even where there is no Python to draw them.
void draw(const Matches& matches, const fs::path& results, const Arguments& arguments) {
  const fs::path folder = arguments.out.empty() ? results : fs::path(arguments.out);
  std::string points = "panel,series,x,y,low,high\n";
  for (const Match& match : matches.both) {
    if (!match.ratio()) continue;
    const bool solved = match.after.at("status") == "ok";
    const std::string& y = match.after.at(solved ? "seconds" : "time_limit");
    points += fmt::format("{0},{1},{2},{3},{3},{4}\n", csv_field(match.after.at("problem")),
                          csv_field(match.after.at("algorithm")), match.before.at("seconds"), y,
                          solved ? y : "inf");
  }
  try {
    create_directories(folder / "figures");
    replace_file(folder / "figures/diff.csv", points);
  } catch (const std::system_error& error) {
    fmt::print(stderr, "note: no figure is drawn: {}; choose a folder with --out\n",
               printable(error.what()));
    return;
  }
  if (try_plots({"--diff=" + folder.string(), "--style=" + arguments.style, "--", results})) {
    fmt::print(arguments.json ? stderr : stdout, "Wrote {}\n",
               (folder / "figures/diff.png").string());
  }
}

}  // namespace

int diff_command(const Arguments& arguments) {
  const fs::path after = arguments.words.at(1);
  const Matches matches = match_runs(arguments.words.at(0), after);
  for (const std::string& warning : matches.warnings)
    fmt::print(stderr, "warning: {}\n", printable(warning));
  const std::vector<Change> changes = changes_in(matches.both);
  (arguments.json ? print_as_json : print_as_text)(matches, changes);
  if (!changes.empty())
    draw(matches, is_directory(after) ? after : absolute(after).parent_path(), arguments);
  const std::vector<std::string> reasons = failures(matches, changes, arguments.fail_above);
  std::fflush(stdout);
  for (const std::string& reason : reasons)
    fmt::print(stderr, "cyclebench: {}\n", printable(reason));
  return reasons.empty() ? 0 : 1;
}

}  // namespace cyclebench
