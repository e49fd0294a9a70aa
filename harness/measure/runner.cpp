#include "harness/measure/runner.hpp"

#include <fmt/core.h>

#include <csignal>
#include <set>

#include "harness/measure/measure.hpp"
#include "harness/measure/progress.hpp"
#include "harness/measure/timing.hpp"
#include "harness/measure/yardsticks.hpp"
#include "harness/plan/shards.hpp"
#include "harness/store/run_record.hpp"
#include "harness/system/files.hpp"
#include "harness/system/heap.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

fs::path csv_path(const RunOptions& options, const Experiment& experiment) {
  return options.out / (experiment.name + ".csv");
}

/// Makes the experiment's two files ready for more rows.
void open_results(const Experiment& experiment, const RunOptions& options) {
  const fs::path csv = csv_path(options, experiment);
  const fs::path record_file = record_path(options.out, experiment.name);
  const RunRecord fresh = record_of(experiment, options.shard);
  const std::optional<RunRecord> stored = read_record(record_file);
  if (!read_rows(csv, stored.has_value()).empty() || (!stored && exists(csv))) {
    const std::string change = stored ? difference(*stored, fresh) : "their run record is missing";
    if (change.empty()) return;
    const std::string trouble = csv.string() + " holds rows already, but " + change;
    if (options.if_changed == IfChanged::stop) {
      throw InvalidInput(trouble +
                         ". Choose another --out, or add --if-changed restart (which sets them "
                         "aside) or --if-changed resume (which keeps them)");
    }
    if (options.if_changed == IfChanged::resume) {
      fmt::print(stderr, "{}; keeping them.\n", trouble);
      return;
    }
    fs::path aside;
    for (int number = 1; aside.empty() || exists(aside / csv.filename()); ++number) {
      aside = options.out / "superseded" / std::to_string(number);
    }
    create_directories(aside);
    if (stored)
      copy_file(record_file, aside / record_file.filename(), fs::copy_options::overwrite_existing);
    rename(csv, aside / csv.filename());
    fmt::print(stderr, "{}; moved them to {}.\n", trouble, aside.string());
  }
  write_record(record_file, fresh);
  replace_file(csv, csv_header());
}

/// The graph of the pairs at hand, with the cells that describe it.
class Loaded {
 public:
  const Graph& graph_for(const Pair& pair, Row& row) {
    if (pair.source != source_) {
      graph_ = Graph();  // Two large graphs need not fit at once.
      graph_ = pair.source->load();
      source_ = pair.source;
      cells_ = {{"nodes", std::to_string(graph_.nodes())}, {"arcs", std::to_string(graph_.arcs())}};
      add("pass_seconds", pass_seconds(graph_));
      if (pair.problem == Problem::credit) add("dijkstra_seconds", dijkstra_seconds(graph_));
    }
    row.insert(cells_.begin(), cells_.end());
    return graph_;
  }

 private:
  void add(const char* column, std::optional<double> seconds) {
    if (seconds) cells_[column] = number_text(*seconds);
  }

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
                 const fs::path& csv, Progress& progress) {
  Timeouts timeouts;
  std::map<std::string, Row> stored;
  for (const Row& row : read_rows(csv)) stored[key_of(row)] = row;
  for (const Pair& pair : experiment.pairs) {
    const auto found = stored.find(key_of(blank_row(pair)));
    if (found != stored.end()) timeouts.note(pair, found->second);
  }

  fill_heap_holes();
  Loaded loaded;
  for (const Pair* pair : missing) {
    Row row = blank_row(*pair);
    progress.show(experiment.name + ", " + row["algorithm"] + " on " + row["instance"]);
    const Graph& graph = loaded.graph_for(*pair, row);
    row["time_limit"] = number_text(pair->limits.seconds);
    const Pair* const too_slow = timeouts.smaller(*pair);
    if (too_slow != nullptr) {
      row.insert(
          {{"status", "timeout"}, {"note", "skipped: timed out on " + too_slow->source->name}});
    } else {
      row.merge(measure(graph, *pair));
    }
    append_to_file(csv, csv_line(row));
    timeouts.note(*pair, row);
    progress.advance(expected_cost(*pair), too_slow != nullptr);
  }
}

/// Sums up the experiment's rows, and returns whether ours are all sound.
bool report(const Experiment& experiment, const fs::path& csv, double seconds,
            const Progress& progress) {
  bool sound = true;
  std::map<std::string, int> statuses;
  for (Row& row : read_rows(csv)) {
    ++statuses[row["status"]];
    if (row["status"] != "wrong" && row["status"] != "crash") continue;
    sound &= row["peer"] == "1";
    progress.say(fmt::format("{}: {} on {}{}: {}", row["status"], row["algorithm"], row["instance"],
                             row["peer"] == "1" ? " (a peer)" : "", row["note"]));
  }
  std::string counts;
  for (const auto& [status, count] : statuses) counts += fmt::format(" {} {},", count, status);
  progress.say(fmt::format("{}:{} {:.1f} s", experiment.name, counts, seconds));
  return sound;
}

/// The pairs of this shard that have no row in the folder yet.
std::vector<const Pair*> missing_pairs(const Experiment& experiment, const RunOptions& options) {
  const Shard shard = Shard::parse(options.shard);
  const std::vector<unsigned> shards = assign_shards(experiment, shard.count);
  std::set<std::string> done;
  for (const Row& row : read_rows(csv_path(options, experiment))) done.insert(key_of(row));
  std::vector<const Pair*> missing;
  for (std::size_t i = 0; i < experiment.pairs.size(); ++i) {
    const Pair& pair = experiment.pairs[i];
    if (shards[i] == shard.index && !done.contains(key_of(blank_row(pair))))
      missing.push_back(&pair);
  }
  return missing;
}

}  // namespace

bool is_finished(const Experiment& experiment, const RunOptions& options) {
  const std::optional<RunRecord> stored = read_record(record_path(options.out, experiment.name));
  return stored && difference(*stored, record_of(experiment, options.shard)).empty() &&
         missing_pairs(experiment, options).empty();
}

bool run_experiments(const std::vector<Experiment>& experiments, const RunOptions& options) {
  Shard::parse(options.shard);
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit then acts like a full disk.
  const FolderLock lock(options.out);
  prepare_timing();
  std::vector<std::vector<const Pair*>> missing;
  std::size_t pairs = 0;
  double cost = 0;
  for (const Experiment& experiment : experiments) {
    open_results(experiment, options);
    pairs += missing.emplace_back(missing_pairs(experiment, options)).size();
    for (const Pair* pair : missing.back()) cost += expected_cost(*pair);
  }

  Progress progress(pairs, cost);
  bool sound = true;
  for (std::size_t i = 0; i < experiments.size(); ++i) {
    const fs::path csv = csv_path(options, experiments[i]);
    const double start = seconds_now();
    run_missing(experiments[i], missing[i], csv, progress);
    sound &= report(experiments[i], csv, seconds_now() - start, progress);
  }
  return sound;
}

}  // namespace cyclebench
