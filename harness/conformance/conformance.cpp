#include "harness/conformance/conformance.hpp"

#include <algorithm>
#include <sstream>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/frame/check/check.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/dimacs.hpp"
#include "harness/conformance/brute_force.hpp"

namespace cyclebench {
namespace {

void expect_equal(const std::optional<Rational>& got, const std::optional<Rational>& truth,
                  const std::string& what) {
  const auto text = [](const auto& value) { return value ? value->get_str() : "none"; };
  if (got != truth) throw Refuted(what + " is " + text(truth) + ", but it says " + text(got));
}

std::string at_node(const std::string& what, Node node) {
  return what + " of node " + std::to_string(node + 1);
}

std::string as_decimal(const Rational& x) { return exact_decimal(x).value_or(x.get_str()); }

Cycle from_least_arc(std::span<const Arc> arcs) {
  Cycle cycle(arcs.begin(), arcs.end());
  std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
  return cycle;
}

bool goes_whole(const Trial& trial, const Plugin& plugin) {
  return trial.whole && !trial.per_node && plugin.info.scope == Scope::cyclic_graph;
}

/// A trial's graph and its answer to one problem: by brute force if it is small enough, and else
/// from the plug-in named `reference`, checked.
struct Truth {
  Truth(const Trial& asked, Problem problem, const std::string& reference = Options().algorithm)
      : trial(asked), graph(asked.graph()) {
    try {
      if (!is_small()) {
        solve_and_check(problem, reference);
      } else if (problem == Problem::credit) {
        credits = brute_force::credits(trial);
      } else if (problem == Problem::negative_cycles) {
        cycles = brute_force::negative_cycles(trial);
      } else {
        optimum = brute_force::optimum(trial, problem);
      }
    } catch (const ZeroTransitCycle&) {
      // The optimum stays absent.
    }
  }

  bool is_small() const { return trial.nodes <= 11 && trial.arcs.size() <= 45; }

  void solve_and_check(Problem problem, const std::string& reference) {
    const bool has_ratio = problem == Problem::mean || problem == Problem::ratio;
    const Options options{.per_node = has_ratio && trial.per_node};
    const Request request{find_plugin(problem, reference), problem, options,
                          has_ratio && trial.maximum};
    if (problem == Problem::credit) {
      const Credits all = solve_credit(graph, request);
      check_credits(graph, all);
      for (Node node = 0; node < all.size(); ++node) credits.push_back(all[node]);
    } else if (problem == Problem::negative_cycles) {
      CycleFilter filter = trial.filter;
      filter.limit.reset();
      const CycleVisitor keep = [&](std::span<const Arc> arcs) {
        check_listed_cycle(graph, filter, arcs);
        cycles.push_back(from_least_arc(arcs));
        return true;
      };
      enumerate_cycles(graph, keep, filter, request);
      std::sort(cycles.begin(), cycles.end());
    } else {
      check_optimum(graph, problem, request.maximum,
                    optimum.emplace(solve_optimum(graph, request)));
    }
  }

  const Trial& trial;
  Graph graph;
  std::optional<CycleAnswer> optimum;
  std::vector<std::optional<Rational>> credits;
  std::vector<Cycle> cycles;
};

void judge_optimum(const Truth& known, const Request& request) {
  const Graph& graph = known.graph;
  if (!known.optimum) {
    try {
      solve_optimum(graph, request);
    } catch (const ZeroTransitCycle& refusal) {
      return verify_cycle(graph, refusal.cycle);
    }
    throw Refuted("a cycle of transit 0 was not refused");
  }
  const CycleAnswer& truth = *known.optimum;
  const CycleAnswer answer = solve_optimum(graph, request);
  if (!request.plugin.info.exact) return check_against_optimum(graph, request, answer, truth);
  const bool any_negative_will_do = request.problem == Problem::min_cycle && truth.value &&
                                    *truth.value < 0 && answer.value && *answer.value < 0;
  if (!any_negative_will_do) expect_equal(answer.value, truth.value, "the optimum");
  if (answer.per_node.size() != truth.per_node.size()) throw Refuted("some nodes have no entry");
  for (Node node = 0; node < truth.per_node.size(); ++node) {
    expect_equal(answer.per_node[node], truth.per_node[node], at_node("the value", node));
  }
  check_optimum(graph, request.problem, request.maximum, answer);
}

void judge_credits(const Truth& known, const Request& request) {
  const auto& [trial, graph, optimum, truth, cycles] = known;
  const Credits credits = solve_credit(graph, request);
  if (credits.size() != trial.nodes) throw Refuted("some nodes have no credit");
  for (Node node = 0; node < trial.nodes; ++node) {
    expect_equal(credits[node], truth[node], at_node("the credit", node));
    if (!request.plugin.suffices || (!known.is_small() && node % (trial.nodes / 4 + 1) != 0))
      continue;
    const Rational enough = truth[node].value_or(Rational(Integer(1) << 200));
    const Rational too_little = enough - Rational(1, 100);
    if (decide_credit(graph, node, enough, request) != truth[node].has_value() ||
        (too_little >= 0 && decide_credit(graph, node, too_little, request))) {
      throw Refuted(at_node("wrong decision about the credit", node));
    }
  }
  check_credits(graph, credits);
}

void judge_cycle_list(const Truth& known, const Request& request) {
  const Trial& trial = known.trial;
  const Graph& graph = known.graph;
  const std::vector<Cycle>& truth = known.cycles;
  std::vector<Cycle> listed;
  const CycleVisitor collect = [&](std::span<const Arc> arcs) {
    verify_cycle(graph, arcs);
    listed.push_back(from_least_arc(arcs));
    return true;
  };
  const CycleCount total = enumerate_cycles(graph, collect, trial.filter, request);
  std::sort(listed.begin(), listed.end());
  if (!std::includes(truth.begin(), truth.end(), listed.begin(), listed.end())) {
    throw Refuted("it lists a cycle twice, or one that does not belong: it has " +
                  std::to_string(listed.size()) + " entries, and there are " +
                  std::to_string(truth.size()) + " cycles");
  }
  const auto wanted = std::min<std::uint64_t>(truth.size(), trial.filter.limit.value_or(no_arc));
  if (listed.size() != wanted || total.count != wanted ||
      total.complete != (wanted == truth.size())) {
    throw Refuted("it lists " + std::to_string(listed.size()) + " of " +
                  std::to_string(truth.size()) + " cycles");
  }
}

Verdict judge_against(const Truth& known, const Plugin& plugin, Problem problem, Options options) {
  const Trial& trial = known.trial;
  const bool has_ratio = problem == Problem::mean || problem == Problem::ratio;
  options.per_node = has_ratio && trial.per_node && !plugin.info.heuristic;
  options.epsilon = trial.epsilon;
  options.parameters.insert(trial.parameters.begin(), trial.parameters.end());
  Request request{plugin, problem, options, has_ratio && trial.maximum};
  request.split = !goes_whole(trial, plugin);
  try {
    if (problem == Problem::credit) {
      judge_credits(known, request);
    } else if (problem == Problem::negative_cycles) {
      judge_cycle_list(known, request);
    } else {
      judge_optimum(known, request);
    }
    return {};
  } catch (const Unsupported& refusal) {
    return {plugin.info.never_refuses ? Verdict::Kind::wrong : Verdict::Kind::refused,
            refusal.what()};
  } catch (const std::bad_alloc&) {
    return {known.is_small() ? Verdict::Kind::wrong : Verdict::Kind::refused,
            "it runs out of memory"};
  } catch (const std::exception& error) {
    return {Verdict::Kind::wrong, error.what()};
  }
}

/// Adds the plug-in's verdict to the result, with the smallest graph if it is wrong.
void tally(const Truth& known, const Plugin& plugin, Problem problem, const Options& options,
           Conformance& result) {
  const Verdict::Kind kind = judge_against(known, plugin, problem, options).kind;
  if (kind != Verdict::Kind::wrong) {
    ++(kind == Verdict::Kind::right ? result.right : result.refused);
    return;
  }
  const auto verdict = [&](const Trial& trial) { return judge(plugin, problem, trial, options); };
  const Trial smallest =
      shrink(known.trial, [&](const Trial& other) { return verdict(other).kind == kind; });
  result.failure += "c " + verdict(smallest).reason + "\nc cyclebench solve " +
                    std::string(name_of(problem)) + " FILE --algorithm " + plugin.info.name +
                    question_flags(smallest, plugin, problem) + "\n" +
                    as_dimacs(smallest.graph(), problem == Problem::ratio);
}

}  // namespace

Verdict judge(const Plugin& plugin, Problem problem, const Trial& trial, const Options& options,
              const std::function<void()>& on_start) {
  // Other answers have certificates, but a list that is compared with itself cannot fail.
  const std::string usual = Options().algorithm;
  const Truth known(
      trial, problem,
      problem == Problem::negative_cycles && plugin.info.name == usual ? "tarjan" : usual);
  if (on_start) on_start();
  return judge_against(known, plugin, problem, options);
}

std::string question_flags(const Trial& trial, const Plugin& plugin, Problem problem) {
  std::ostringstream text;
  if (goes_whole(trial, plugin)) text << " --no-split";
  if (problem == Problem::mean || problem == Problem::ratio) {
    text << (trial.maximum ? " --max" : "")
         << (trial.per_node && !plugin.info.heuristic ? " --per-node" : "");
    if (plugin.info.approximates()) text << " --epsilon " << trial.epsilon;
  } else if (problem == Problem::negative_cycles) {
    if (trial.filter.limit) text << " --limit " << *trial.filter.limit;
    if (trial.filter.max_length) text << " --max-length " << *trial.filter.max_length;
    if (trial.filter.through) text << " --through " << *trial.filter.through + 1;
    if (trial.filter.below != 0) text << " --below=" << as_decimal(trial.filter.below);
  }
  return text.str();
}

Conformance run_conformance(const Plugin& plugin, Problem problem, std::uint64_t trials,
                            const Options& options, Node max_nodes) {
  Conformance result;
  for (std::uint64_t seed = 1; seed <= trials && result.failure.empty(); ++seed) {
    tally(Truth(random_trial(seed, max_nodes), problem), plugin, problem, options, result);
  }
  return result;
}

Conformance run_all_plugins(std::uint64_t trials, std::uint64_t first_seed) {
  Conformance result;
  for (std::uint64_t seed = first_seed; seed < first_seed + trials && result.failure.empty();
       ++seed) {
    const Trial trial = random_trial(seed);
    for (const Problem problem : all_problems) {
      const Truth known(trial, problem);
      for (const Plugin* plugin : plugins_for(problem)) {
        if (plugin->problem == problem && !plugin->info.peer)
          tally(known, *plugin, problem, {}, result);
      }
    }
  }
  return result;
}

}  // namespace cyclebench
