#include "harness/measure/measure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "algorithms/frame/check/verify.hpp"
#include "algorithms/frame/problems.hpp"
#include "harness/measure/cold_watch.hpp"
#include "harness/measure/job.hpp"
#include "harness/measure/timing.hpp"
#include "harness/plugins/program.hpp"
#include "harness/system/heap.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

/// Preparing and checking are not on trial, but must end too.
double patience(const Limits& limits) { return 120 + 10 * limits.seconds; }

/// For a program to start and to read its graph, which its own clock may leave out.
constexpr double seconds_to_start = 1;

struct TimedOut {};

std::string text_of(const std::map<std::string, double, std::less<>>& numbers) {
  Settings texts;
  for (auto [name, value] : numbers) {
    std::string key = name;
    std::replace_if(
        key.begin(), key.end(), [](char symbol) { return symbol == ' ' || symbol == '='; }, '_');
    texts[key] = value == std::floor(value) ? fmt::format("{:.0f}", value) : number_text(value);
  }
  return to_text(texts);
}

/// Phases from a solve as warm as the timed ones: the fastest of three.
void time_phases(const Job& job, Statistics& first) {
  for (int round = 0; round < 3; ++round) {
    Statistics warm;
    warm.clock = seconds_now;
    const double start = seconds_now();
    job.solve(&warm);
    warm.phases["total"] = seconds_now() - start;
    if (warm.phases["total"] < first.phases["total"]) first.phases = warm.phases;
  }
}

/// Starts the clock of the time limit.
void begin_solving(double seconds, const Channel& channel) {
  channel.send("note", "");
  channel.allow(seconds);
}

/// Returns how many repetitions fit, if each takes this long.
int begin_repeating(const Limits& limits, double seconds, const Channel& channel) {
  channel.send("note", "while repeating");
  channel.allow(patience(limits) + 2 * limits.repetitions * limits.min_seconds);
  return static_cast<int>(std::min<double>(limits.repetitions, limits.repeat_seconds / seconds));
}

/// If the solve takes much memory, up to two repetitions that still met new memory are made again.
std::vector<double> time_warm(const Job& job, int repetitions, double min_seconds, bool is_large) {
  keep_freed_memory();
  std::vector<double> times;
  for (int retries = is_large ? 2 : 0; std::ssize(times) < repetitions;) {
    const ColdWatch watch;
    const double seconds = time_repetitions([&] { job.solve(nullptr); }, 1, min_seconds)[0];
    if (retries > 0 && watch.was_cold()) {
      --retries;
    } else {
      times.push_back(seconds);
    }
  }
  return times;
}

/// Returns the time of each repetition, or of the first solve if there is time for none.
std::vector<double> time_in_process(const Job& job, const Limits& limits, const Channel& channel,
                                    Statistics& statistics, Row& row) {
  fix_heap_thresholds();
  statistics.clock = seconds_now;
  std::int64_t peak_bytes = 0;
  const auto first_solve = [&] {
    start_heap_measurement();
    job.solve(&statistics);
    peak_bytes = stop_heap_measurement();
  };
  begin_solving(limits.seconds, channel);
  const ColdWatch watch;
  std::vector<double> times = time_repetitions(first_solve, 1, 0);
  const bool is_large = peak_bytes > 1 << 20;
  const bool was_cold = is_large && watch.was_cold();
  row["peak_bytes"] = std::to_string(peak_bytes);
  const double first = statistics.phases["total"] = times[0];
  row["first_seconds"] = number_text(first);

  // A cold time must not stand beside the warm ones of faster rivals, whatever the budget.
  const int repetitions = std::max(begin_repeating(limits, first, channel), was_cold ? 1 : 0);
  if (repetitions > 0) times = time_warm(job, repetitions, limits.min_seconds, is_large);
  if (statistics.phases.size() > 1 && 50 * first < limits.repeat_seconds) {
    time_phases(job, statistics);
  }
  return times;
}

/// Each solve is a new process, so the first is no colder than the rest and counts among them.
std::vector<double> time_program(const Job& job, ProgramCost& cost, const Limits& limits,
                                 const Channel& channel, Statistics& statistics, Row& row) {
  const auto solve = [&](Statistics* observer) {
    cost = {};
    job.solve(observer);
    return std::max(cost.seconds, 1e-9);
  };
  begin_solving(limits.seconds + seconds_to_start, channel);
  const double start = seconds_now();
  std::vector<double> times{solve(&statistics)};
  if (times[0] > limits.seconds) throw TimedOut();
  statistics.phases["total"] = times[0];
  row["first_seconds"] = number_text(times[0]);
  row["peak_bytes"] = std::to_string(cost.peak_bytes);
  row["timed"] = cost.timed_itself ? "by itself" : "whole process";
  for (int left = begin_repeating(limits, seconds_now() - start, channel); left > 1; --left)
    times.push_back(solve(nullptr));
  return times;
}

void run_pair(const Graph& loaded, const Pair& pair, const Channel& channel, Row& row) {
  const Limits& limits = pair.limits;
  const PairSettings settings = settings_of(pair);
  const Graph graph = settings.shift_by_mean ? shifted_by_mean(loaded) : loaded;
  const Plugin plugin =
      prepared(graph, {*pair.plugin, pair.problem, settings.options, settings.maximum});
  const Job job = make_job(graph, pair.problem, plugin, settings);

  Statistics statistics;
  ProgramCost* const cost = program_cost(plugin);
  const std::vector<double> times = cost != nullptr
                                        ? time_program(job, *cost, limits, channel, statistics, row)
                                        : time_in_process(job, limits, channel, statistics, row);
  const auto [least, greatest] = std::minmax_element(times.begin(), times.end());
  row["seconds"] = number_text(median(times));
  row["spread"] = fmt::format("{:.3f}", (*greatest - *least) / median(times));
  row["repetitions"] = std::to_string(times.size());
  row["phases"] = text_of(statistics.phases);

  row["counters"] = text_of(statistics.counters);  // They may explain a wrong answer.

  channel.send("note", "while checking");
  channel.allow(patience(limits));
  job.check(row, statistics);
  row["counters"] = text_of(statistics.counters);
}

void run_and_report(const Graph& graph, const Pair& pair, const Channel& channel) {
  Row row{{"status", "ok"}, {"note", ""}};
  const auto fail = [&](const char* status, const std::string& note) {
    row["status"] = status;
    row["note"] = note;
  };
  channel.send("note", "while preparing");
  try {
    run_pair(graph, pair, channel, row);
  } catch (const TimedOut&) {
    fail("timeout", "");
  } catch (const Refuted& error) {
    fail("wrong", error.what());
  } catch (const TablesTooLarge& error) {
    fail("memory", error.what());
  } catch (const std::bad_alloc&) {
    fail("memory", "");
  } catch (const Unsupported& error) {
    fail("unsupported", error.what());
  } catch (const InvalidInput& error) {
    fail("unsupported", error.what());
  } catch (const std::exception& error) {
    fail("crash", error.what());
  }
  for (const auto& [column, cell] : row) channel.send(column, cell);
}

}  // namespace

std::string number_text(double value) { return fmt::format("{:.6g}", value); }

Row measure(const Graph& graph, const Pair& pair) {
  const auto work = [&](const Channel& channel) { run_and_report(graph, pair, channel); };
  Outcome outcome = run_isolated(work, patience(pair.limits), pair.limits.memory_bytes);
  if (outcome.end == Outcome::End::finished) return outcome.sent;
  const std::string& stage = outcome.sent["note"];
  if (outcome.end == Outcome::End::timed_out) return {{"status", "timeout"}, {"note", stage}};
  return {{"status", "crash"}, {"note", outcome.cause + (stage.empty() ? "" : " " + stage)}};
}

}  // namespace cyclebench
