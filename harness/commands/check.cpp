// check and stress: the conformance suite from the command line.
#include <fmt/core.h>

#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/registry.hpp"
#include "harness/commands/commands.hpp"
#include "harness/conformance/conformance.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

constexpr double seconds_per_trial = 5;
constexpr std::size_t memory_bytes = std::size_t{2} << 30;

/// A crash or a hang is a wrong answer too.
Verdict judge_isolated(const Plugin& plugin, Problem problem, const Trial& trial, double seconds) {
  const auto work = [&](const Channel& channel) {
    const Verdict verdict = judge(plugin, problem, trial);
    if (verdict.kind == Verdict::Kind::wrong) channel.send("reason", verdict.reason);
  };
  Outcome outcome = run_isolated(work, seconds, memory_bytes);
  if (outcome.end == Outcome::End::died)
    return {Verdict::Kind::wrong, "it crashes: " + outcome.cause};
  if (outcome.end == Outcome::End::timed_out) return {Verdict::Kind::wrong, "it does not finish"};
  return outcome.sent.empty() ? Verdict{} : Verdict{Verdict::Kind::wrong, outcome.sent["reason"]};
}

bool check_plugin(const Plugin& plugin, Problem problem, const Arguments& arguments) {
  const auto work = [&](const Channel& channel) {
    std::uint64_t right = 0;
    for (std::uint64_t seed = arguments.seed; seed < arguments.seed + arguments.trials; ++seed) {
      channel.send("seed", std::to_string(seed));
      channel.allow(seconds_per_trial);
      const Verdict::Kind kind = judge(plugin, problem, random_trial(seed)).kind;
      if (kind == Verdict::Kind::wrong) return;
      right += kind == Verdict::Kind::right ? 1 : 0;
    }
    channel.send("right", std::to_string(right));
  };
  Outcome outcome = run_isolated(work, seconds_per_trial, memory_bytes);
  if (outcome.sent.contains("right")) {
    const std::uint64_t right = std::stoull(outcome.sent["right"]);
    fmt::print("{} ({}): right on {} graphs, and refused {}\n", plugin.info.name, name_of(problem),
               right, arguments.trials - right);
    return right != 0;
  }
  const auto verdict = [&](const Trial& trial) {
    return judge_isolated(plugin, problem, trial, 0.5);
  };
  const Trial smallest =
      shrink(random_trial(std::stoull(outcome.sent["seed"])),
             [&](const Trial& trial) { return verdict(trial).kind == Verdict::Kind::wrong; });
  fmt::print("c {} is wrong on this graph: {}\n{}", plugin.info.name, verdict(smallest).reason,
             describe(smallest, plugin, problem));
  return false;
}

}  // namespace

int check_command(const Arguments& arguments) {
  bool found = false;
  for (const Problem problem : all_problems) {
    for (const Plugin* plugin : plugins_for(problem)) {
      if (plugin->info.name != arguments.name) continue;
      found = true;
      if (!check_plugin(*plugin, problem, arguments)) return 1;
    }
  }
  if (!found)
    throw InvalidInput("no algorithm is named " + quote(arguments.name) + "; see cyclebench list");
  return 0;
}

int stress_command(const Arguments& arguments) {
  constexpr std::uint64_t batch = 50000;
  Conformance total;
  for (std::uint64_t done = 0; done < arguments.trials && total.failure.empty();) {
    const std::uint64_t trials = std::min(batch, arguments.trials - done);
    const Conformance result = run_all_plugins(trials, arguments.seed + done);
    done += trials;
    total = {total.right + result.right, total.refused + result.refused, result.failure};
    fmt::print(stderr, "up to graph {}: {} answers right, {} refused\n", done, total.right,
               total.refused);
  }
  fmt::print("{}", total.failure.empty() ? "all plug-ins agree\n" : total.failure);
  return total.failure.empty() ? 0 : 1;
}

}  // namespace cyclebench
