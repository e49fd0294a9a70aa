#include "harness/measure/runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <set>

#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text/escape.hpp"
#include "harness/measure/measure.hpp"
#include "harness/measure/progress.hpp"
#include "harness/measure/timing.hpp"
#include "harness/measure/yardsticks.hpp"
#include "harness/plan/shards.hpp"
#include "harness/plugins/origin.hpp"
#include "harness/store/result_file.hpp"
#include "harness/system/files.hpp"
#include "harness/system/heap.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

constexpr int most_failures_told = 10;  // Per algorithm and experiment.

void fill_in(Row& row, const Row& cells) {
  for (const auto& [column, cell] : cells) row[column] = cell;
}

/// The graph of the pairs at hand, with the cells that describe it.
class LoadedGraph {
 public:
  /// Each of the readers' notes is told once, however often its file is loaded.
  LoadedGraph(const Progress& progress, std::set<std::string>& told)
      : progress_(progress), told_(told) {}

  const Graph& graph_for(const Pair& pair, Row& row) {
    if (pair.source != source_) {
      graph_ = Graph();  // Two large graphs need not fit at once.
      load(*pair.source);
      source_ = pair.source;
      cells_ = {{"nodes", std::to_string(graph_.nodes())}, {"arcs", std::to_string(graph_.arcs())}};
      add("pass_seconds", pass_seconds(graph_));
      if (pair.problem == Problem::credit) add("dijkstra_seconds", dijkstra_seconds(graph_));
    }
    fill_in(row, cells_);
    return graph_;
  }

 private:
  void load(const Source& source) {
    const Instance instance = source.load();
    graph_ = instance.graph;
    for (const std::string& note : instance.notes) {
      if (told_.insert(note).second) progress_.say("note: " + printable(note));
    }
  }

  void add(const char* column, std::optional<double> seconds) {
    if (seconds) cells_[column] = number_text(*seconds);
  }

  const Progress& progress_;
  std::set<std::string>& told_;
  std::shared_ptr<const Source> source_;
  Graph graph_;
  Row cells_;
};

/// Per series, the smallest pair that timed out.
class Timeouts {
 public:
  void note(const Pair& pair, const Row& row) {
    if (row.at("status") == "timeout" && smaller(pair) == nullptr) first_[pair.series] = &pair;
  }
  const Pair* smaller(const Pair& pair) const {
    const auto found = first_.find(pair.series);
    return found != first_.end() && found->second->size < pair.size ? found->second : nullptr;
  }

 private:
  std::map<std::string, const Pair*> first_;
};

void run_missing(const Experiment& experiment, const std::vector<const Pair*>& missing,
                 const fs::path& csv, std::vector<Row>& rows, Progress& progress,
                 std::set<std::string>& notes_told) {
  Timeouts timeouts;
  std::map<std::string, Row> stored;
  for (const Row& row : rows) stored[key_of(row)] = row;
  for (const Pair& pair : experiment.pairs) {
    const auto found = stored.find(key_of(pair));
    if (found != stored.end()) timeouts.note(pair, found->second);
  }

  fill_heap_holes();
  LoadedGraph loaded(progress, notes_told);
  for (const Pair* pair : missing) {
    const double start = seconds_now();
    Row row = blank_row(*pair);
    progress.show(experiment.name + ", " + row["algorithm"] + " on " + row["instance"]);
    const Graph& graph = loaded.graph_for(*pair, row);
    row["time_limit"] = number_text(pair->limits.seconds);
    const Pair* const too_slow = timeouts.smaller(*pair);
    if (const std::string library = missing_library(*pair->plugin); !library.empty()) {
      row["status"] = "unsupported";
      row["note"] = "skipped: built without " + library;
      const std::string note =
          quote(row["algorithm"]) + " is not run: it " + needs_library(library);
      if (notes_told.insert(note).second) progress.say("note: " + note);
    } else if (too_slow != nullptr) {
      row["status"] = "timeout";
      row["note"] = "skipped: timed out on " + too_slow->source->name;
    } else {
      fill_in(row, measure(graph, *pair));
    }
    append_row(csv, row);
    timeouts.note(*pair, row);
    progress.advance(seconds_now() - start, outcome_of(row) == "not run");
    rows.push_back(std::move(row));
  }
}

/// Sums up the experiment's rows, and returns whether ours are all sound.
bool report(const Experiment& experiment, const std::vector<Row>& rows, double seconds,
            const Progress& progress) {
  bool sound = true;
  std::map<std::string, int> statuses;
  std::map<std::string, int> failures;
  for (const Row& row : rows) {
    ++statuses[outcome_of(row)];
    if (row.at("status") != "wrong" && row.at("status") != "crash") continue;
    sound &= row.at("peer") == "1";
    if (++failures[row.at("algorithm")] == most_failures_told + 1)
      progress.say(row.at("algorithm") + " has more such rows; see the CSV");
    if (failures[row.at("algorithm")] > most_failures_told) continue;
    progress.say(fmt::format("{}: {} on {}{}: {}", row.at("status"), row.at("algorithm"),
                             row.at("instance"), row.at("peer") == "1" ? " (a peer)" : "",
                             printable(row.at("note"))));
  }
  std::string counts;
  for (const auto& [status, count] : statuses) counts += fmt::format(" {} {},", count, status);
  progress.say(fmt::format("{}:{} {:.1f} s", experiment.name, counts, seconds));
  return sound;
}

}  // namespace

RunResult run_experiments(const std::vector<Experiment>& experiments, const RunOptions& options,
                          const std::function<void()>& after) {
  Shard::parse(options.shard);
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit then acts like a full disk.
  const FolderLock lock(options.out);
  prepare_timing();
  std::vector<std::vector<Row>> rows;
  std::vector<std::vector<const Pair*>> missing;
  std::set<const Plugin*> plugins;
  std::vector<Cost> costs;
  std::vector<bool> pauses;
  for (const Experiment& experiment : experiments) {
    rows.push_back(open_results(experiment, options));
    missing.push_back(missing_pairs(experiment, options.shard, rows.back()));
    pauses.push_back(after && (!missing.back().empty() || &experiment == &experiments.back()));
    for (const Cost& cost : forecast(experiment, missing.back())) costs.push_back(cost);
    for (const Pair& pair : experiment.pairs) plugins.insert(pair.plugin);
  }
  for (const Plugin* plugin : plugins) warn_if_unoptimised(*plugin);

  Progress progress(std::move(costs), std::count(pauses.begin(), pauses.end(), true));
  std::set<std::string> notes_told;
  RunResult result;
  for (std::size_t i = 0; i < experiments.size(); ++i) {
    const double start = seconds_now();
    run_missing(experiments[i], missing[i], csv_path(options.out, experiments[i].name), rows[i],
                progress, notes_told);
    result.last_rows = rows_of(experiments[i], std::move(rows[i]));
    result.sound &= report(experiments[i], result.last_rows, seconds_now() - start, progress);
    if (!pauses[i]) continue;
    const double end = seconds_now();
    after();
    progress.paused(seconds_now() - end);
  }
  return result;
}

}  // namespace cyclebench
