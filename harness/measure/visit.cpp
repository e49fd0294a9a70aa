#include "harness/measure/visit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>

#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text/escape.hpp"
#include "harness/measure/gauge.hpp"
#include "harness/measure/measure.hpp"
#include "harness/plugins/program.hpp"
#include "harness/statistics/estimates.hpp"
#include "harness/store/fingerprints.hpp"
#include "harness/store/result_file.hpp"
#include "harness/system/files.hpp"
#include "harness/system/installation.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

/// A sample is disturbed if other work had its core for more than this share of the time.
constexpr double most_waited = 0.1;
constexpr std::size_t recent_samples = 31;

}  // namespace

std::filesystem::path log_path(const std::filesystem::path& csv, const Row& row) {
  std::string name = (row.at("algorithm") + " on " + row.at("instance")).substr(0, 100);
  std::replace_if(
      name.begin(), name.end(), [](unsigned char each) { return std::isalnum(each) == 0; }, '-');
  return csv.parent_path() / "logs" / experiment_of(csv) /
         fmt::format("{}-{}.txt", name, fingerprint(key_of(row)).substr(10));
}

void Visitor::visit(const std::vector<const Pair*>& pairs) {
  pairs_ = pairs;
  stamp_ = time_stamp();
  position_ = 0;
  graph_cells_.clear();
  drifts_.clear();
  for (const Pair* pair : pairs) {
    const double start = seconds_now();
    const Entry* const before = schedule_.entry_of(*pair);
    progress_.show(fmt::format("{}, round {}, {} on {}", experiment_of(schedule_.csv()),
                               before == nullptr ? 1 : before->times().size() + 1,
                               printable(pair->plugin->info.name), printable(pair->source->name)));
    before == nullptr ? begin(*pair) : go_on(*pair, *schedule_.entry_of(*pair));
    const Entry& entry = *schedule_.entry_of(*pair);
    if (outcome_of(entry.row) != "not run") progress_.advance(*pair, seconds_now() - start);
    if (!has_rounds_left(entry, *pair, pair->limits.rounds)) progress_.finish(*pair);
  }
  worker_.reset();
}

Worker& Visitor::worker_for(const Pair& pair) {
  if (worker_ && worker_->is_alive()) return *worker_;
  files_.require_unchanged(pair.source->file);
  worker_.emplace(*pair.source);
  for (const std::string& note : worker_->notes()) progress_.say_once("note: " + printable(note));
  return *worker_;
}

void Visitor::begin(const Pair& pair) {
  Row row = blank_row(pair);
  row["inputs"] = inputs_of(pair);
  row["code"] = code_of(*pair.plugin);
  if (!graph_cells_[pair.problem].contains("nodes"))
    graph_cells_[pair.problem] = worker_for(pair).describe_graph(pair.problem);
  take_cells(graph_cells_[pair.problem], row);

  std::optional<Sample> sample;
  if (const std::string library = missing_library(*pair.plugin); !library.empty()) {
    row["status"] = "unsupported";
    row["note"] = "skipped: built without " + library;
    progress_.say_once("note: " + quote(row["algorithm"]) + " is not run: it " +
                       needs_library(library));
  } else if (const Pair* const too_slow = schedule_.smaller_timeout(pair)) {
    row["status"] = "timeout";
    row["note"] = "skipped: timed out on " + too_slow->source->name;
  } else {
    if (program_of(*pair.plugin) != nullptr) remove(log_path(schedule_.csv(), row));
    take_cells(worker_for(pair).inspect(pair), row);
    files_.require_unchanged(pair.source->file);
    if (row["status"] == "ok") sample = take_sample(pair, row, 1);
  }
  Entry& entry = schedule_.add(row);
  if (sample) {
    Entry first{row, {*sample}};
    first.summarise(usual_noise_of({}));
    entry.row = first.row;
  }
  append_row(schedule_.csv(), entry.row);
  if (sample) append_sample(schedule_.csv(), entry, *sample);
}

void Visitor::go_on(const Pair& pair, Entry& entry) {
  const int round = static_cast<int>(entry.times().size()) + 1;
  if (const std::optional<Sample> sample = take_sample(pair, entry.row, round))
    return append_sample(schedule_.csv(), entry, *sample);
  entry.row["note"] += fmt::format("{}in round {}", entry.row["note"].empty() ? "" : ", ", round);
  for (const char* column : {"seconds", "low", "high"}) entry.row[column] = "";
  write_rows(schedule_.csv(), schedule_.entries());
}

/// The rival whose time is nearest decides the pair's rank. Null if the pair has not come late.
const Pair* Visitor::nearest_control(const Pair& pair, double seconds) {
  const Pair* nearest = nullptr;
  double least = INFINITY;
  for (const Pair* rival : schedule_.controls_for(pair)) {
    const double theirs = number_in(schedule_.entry_of(*rival)->row, "seconds");
    const double distance = std::abs(std::log(theirs / seconds));
    if (distance >= least || std::count(pairs_.begin(), pairs_.end(), rival) != 0) continue;
    nearest = rival;
    least = distance;
  }
  return nearest;
}

/// A control is sampled once in a visit, for as long as its own time for repeating lasts.
double Visitor::drift_beside(const Pair& pair, double seconds) {
  const Pair* const control = nearest_control(pair, seconds);
  if (control == nullptr) return 1;
  const auto [drift, is_new] = drifts_.try_emplace(control, 1);
  if (!is_new || control_seconds_[control] > control->limits.repeat_seconds) return drift->second;
  Entry& entry = *schedule_.entry_of(*control);
  Row row = entry.row;
  if (const std::optional<Sample> sample = take_sample(*control, row, 0)) {
    append_sample(schedule_.csv(), entry, *sample);
    control_seconds_[control] += sample->seconds;
    drift->second = sample->seconds / number_in(row, "seconds");
  }
  return drift->second;
}

/// Above 1 if it waited for its core, or if that was clearly slower than it has been of late.
double Visitor::disturbance(const Row& cells) const {
  if (cells.at("status") != "ok") return 0;
  return std::max(number_in(cells, "waited") / most_waited,
                  (number_in(cells, "gauge_seconds") / median(gauges_) - 1) / (clear_factor - 1));
}

/// If it fails, the row says why.
std::optional<Sample> Visitor::take_sample(const Pair& pair, Row& row, int round) {
  const double too_slow = round > 1 ? INFINITY : too_slow_to_repeat(pair.limits);
  const auto attempt = [&] { return worker_for(pair).sample(pair, row.at("value"), too_slow); };
  Row cells = attempt();
  if (cells.at("status") == "ok") {
    ++samples_;
    disturbed_ += number_in(cells, "waited") > most_waited ? 1 : 0;
    gauges_.push_back(number_in(cells, "gauge_seconds"));
    if (gauges_.size() > recent_samples) gauges_.erase(gauges_.begin());
  }
  if (disturbance(cells) > 1) {
    Row again = attempt();
    if (disturbance(again) < disturbance(cells)) cells = again;
  }
  files_.require_unchanged(pair.source->file);
  if (cells.at("status") != "ok") {
    for (const char* column : {"seconds", "first_seconds", "cpu_seconds", "gauge_seconds"})
      cells.erase(column);
    take_cells(cells, row);
    return std::nullopt;
  }
  const double seconds = number_in(cells, "seconds");
  const double drift = round == 0 ? 1 : drift_beside(pair, seconds);
  return Sample{round,
                stamp_,
                ++position_,
                seconds,
                number_in(cells, "first_seconds"),
                number_in(cells, "cpu_seconds"),
                number_in(cells, "gauge_seconds"),
                std::round(number_in(cells, "waited") * 1000) / 1000,
                drift};
}

void Visitor::take_cells(Row cells, Row& row) {
  if (const auto log = cells.extract("log")) {
    const std::filesystem::path file = log_path(schedule_.csv(), row);
    create_directories(file.parent_path());
    replace_file(file, log.mapped());
  }
  for (const auto& [column, cell] : cells) {
    if (row.contains(column)) row[column] = cell;
  }
}

}  // namespace cyclebench
