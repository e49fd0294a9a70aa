#include "harness/conformance/conformance.hpp"

#include <algorithm>
#include <sstream>

#include "algorithms/check/check.hpp"
#include "algorithms/core/decimal.hpp"
#include "algorithms/core/registry.hpp"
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

void judge_optimum(const Trial& trial, const Graph& graph, const Request& request) {
  CycleAnswer truth;
  try {
    truth = brute_force::optimum(trial, request.problem);
  } catch (const ZeroTransitCycle&) {
    try {
      solve_optimum(graph, request);
    } catch (const ZeroTransitCycle& refusal) {
      return verify_cycle(graph, refusal.cycle);
    }
    throw Refuted("a cycle of transit 0 was not refused");
  }
  const CycleAnswer answer = solve_optimum(graph, request);
  if (!request.plugin.info.exact) return check_within_epsilon(graph, request, answer, truth);
  const bool any_negative_will_do = request.problem == Problem::min_cycle && truth.value &&
                                    *truth.value < 0 && answer.value && *answer.value < 0;
  if (!any_negative_will_do) expect_equal(answer.value, truth.value, "the optimum");
  if (answer.per_node.size() != truth.per_node.size()) throw Refuted("some nodes have no entry");
  for (Node node = 0; node < truth.per_node.size(); ++node) {
    expect_equal(answer.per_node[node], truth.per_node[node], at_node("the value", node));
  }
  check_optimum(graph, request.problem, request.maximum, answer);
}

void judge_credits(const Trial& trial, const Graph& graph, const Request& request) {
  const auto truth = brute_force::credits(trial);
  const Credits credits = solve_credit(graph, request);
  if (credits.size() != trial.nodes) throw Refuted("some nodes have no credit");
  for (Node node = 0; node < trial.nodes; ++node) {
    expect_equal(credits[node], truth[node], at_node("the credit", node));
    if (!request.plugin.suffices) continue;
    const Rational enough = truth[node].value_or(Rational(Integer(1) << 200));
    const Rational too_little = enough - Rational(1, 100);
    if (decide_credit(graph, node, enough, request) != truth[node].has_value() ||
        (too_little >= 0 && decide_credit(graph, node, too_little, request))) {
      throw Refuted(at_node("wrong decision about the credit", node));
    }
  }
  check_credits(graph, credits);
}

void judge_cycle_list(const Trial& trial, const Graph& graph, const Request& request) {
  const std::vector<Cycle> truth = brute_force::negative_cycles(trial);
  std::vector<Cycle> listed;
  const CycleVisitor collect = [&](std::span<const Arc> arcs) {
    verify_cycle(graph, arcs);
    Cycle& cycle = listed.emplace_back(arcs.begin(), arcs.end());
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
    return true;
  };
  const CycleCount total = enumerate_cycles(graph, collect, trial.filter, request);
  std::sort(listed.begin(), listed.end());
  if (!std::includes(truth.begin(), truth.end(), listed.begin(), listed.end())) {
    throw Refuted("it lists a cycle twice, or one that does not belong");
  }
  const auto wanted = std::min<std::uint64_t>(truth.size(), trial.filter.limit.value_or(no_arc));
  if (listed.size() != wanted || total.count != wanted ||
      total.complete != (wanted == truth.size())) {
    throw Refuted("it lists " + std::to_string(listed.size()) + " of " +
                  std::to_string(truth.size()) + " cycles");
  }
}

Trial without_node(Trial trial, Node node) {
  std::erase_if(trial.arcs,
                [&](const TrialArc& arc) { return arc.tail == node || arc.head == node; });
  const auto renumber = [&](Node& other) { other -= other > node ? 1 : 0; };
  for (TrialArc& arc : trial.arcs) {
    renumber(arc.tail);
    renumber(arc.head);
  }
  if (trial.filter.through == node) trial.filter.through.reset();
  if (trial.filter.through) renumber(*trial.filter.through);
  --trial.nodes;
  return trial;
}

/// Gives the arcs of `node` to `other`.
Trial merged(Trial trial, Node node, Node other) {
  for (TrialArc& arc : trial.arcs) {
    if (arc.tail == node) arc.tail = other;
    if (arc.head == node) arc.head = other;
  }
  return without_node(trial, node);
}

std::vector<Trial> simpler_trials(const Trial& trial) {
  std::vector<Trial> list;
  const auto copy = [&]() -> Trial& { return list.emplace_back(trial); };
  for (Node node = 0; node < trial.nodes; ++node) list.push_back(without_node(trial, node));
  for (Arc arc = 0; arc < trial.arcs.size(); ++arc) {
    auto& arcs = copy().arcs;
    arcs.erase(arcs.begin() + arc);
  }
  for (Node node = 0; node < trial.nodes; ++node) {
    for (Node other = 0; other < node; ++other) list.push_back(merged(trial, node, other));
  }
  if (trial.per_node) copy().per_node = false;
  if (trial.filter.limit) copy().filter.limit.reset();
  if (trial.filter.max_length) copy().filter.max_length.reset();
  if (trial.filter.through) copy().filter.through.reset();
  if (trial.filter.below != 0) copy().filter.below = 0;
  if (trial.maximum) {
    Trial& minimum = copy();
    minimum.maximum = false;
    for (TrialArc& arc : minimum.arcs) arc.weight = -arc.weight;
  }
  for (Arc arc = 0; arc < trial.arcs.size(); ++arc) {
    const Rational& weight = trial.arcs[arc].weight;
    if (trial.arcs[arc].transit != 1) copy().arcs[arc].transit = 1;
    if (weight == 0) continue;
    copy().arcs[arc].weight = 0;
    if (abs(weight) != 1) copy().arcs[arc].weight = sgn(weight);
    if (abs(weight) > 3) copy().arcs[arc].weight = Integer(weight / 2);
  }
  return list;
}

}  // namespace

Verdict judge(const Plugin& plugin, Problem problem, const Trial& trial, Options options) {
  const bool has_ratio = problem == Problem::mean || problem == Problem::ratio;
  options.per_node = has_ratio && trial.per_node;
  options.epsilon = trial.epsilon;
  const Request request{plugin, problem, options, has_ratio && trial.maximum};
  const Graph graph = trial.graph();
  try {
    if (problem == Problem::credit) {
      judge_credits(trial, graph, request);
    } else if (problem == Problem::negative_cycles) {
      judge_cycle_list(trial, graph, request);
    } else {
      judge_optimum(trial, graph, request);
    }
    return {};
  } catch (const Unsupported& refusal) {
    return {plugin.info.name == "auto" ? Verdict::Kind::wrong : Verdict::Kind::refused,
            refusal.what()};
  } catch (const std::exception& error) {
    return {Verdict::Kind::wrong, error.what()};
  }
}

Trial shrink(Trial trial, const std::function<bool(const Trial&)>& fails) {
  while (true) {
    const std::vector<Trial> candidates = simpler_trials(trial);
    const auto found = std::find_if(candidates.begin(), candidates.end(), fails);
    if (found == candidates.end()) return trial;
    trial = *found;
  }
}

std::string describe(const Trial& trial, const Plugin& plugin, Problem problem) {
  const auto decimal = [](const Rational& x) { return exact_decimal(x).value_or(x.get_str()); };
  std::ostringstream text;
  text << "c cyclebench solve " << name_of(problem) << " FILE --algorithm " << plugin.info.name;
  if (problem == Problem::mean || problem == Problem::ratio) {
    text << (trial.maximum ? " --max" : "") << (trial.per_node ? " --per-node" : "");
    if (!plugin.info.exact) text << " --epsilon " << trial.epsilon;
  } else if (problem == Problem::negative_cycles) {
    if (trial.filter.limit) text << " --limit " << *trial.filter.limit;
    if (trial.filter.max_length) text << " --max-length " << *trial.filter.max_length;
    if (trial.filter.through) text << " --through " << *trial.filter.through + 1;
    if (trial.filter.below != 0) text << " --below=" << decimal(trial.filter.below);
  }
  text << "\np sp " << trial.nodes << ' ' << trial.arcs.size() << '\n';
  for (const TrialArc& arc : trial.arcs) {
    text << "a " << arc.tail + 1 << ' ' << arc.head + 1 << ' ' << decimal(arc.weight);
    text << (problem == Problem::ratio ? " " + decimal(arc.transit) : "") << '\n';
  }
  return text.str();
}

Conformance run_conformance(const Plugin& plugin, Problem problem, std::uint64_t trials,
                            std::uint64_t first_seed, const Options& options, Node max_nodes) {
  Conformance result;
  const auto verdict = [&](const Trial& trial) { return judge(plugin, problem, trial, options); };
  for (std::uint64_t seed = first_seed; seed < first_seed + trials; ++seed) {
    const Trial trial = random_trial(seed, max_nodes);
    const Verdict::Kind kind = verdict(trial).kind;
    if (kind == Verdict::Kind::wrong) {
      const Trial smallest =
          shrink(trial, [&](const Trial& other) { return verdict(other).kind == kind; });
      result.failure = "c seed " + std::to_string(seed) + ": " + verdict(smallest).reason + "\n" +
                       describe(smallest, plugin, problem);
      break;
    }
    ++(kind == Verdict::Kind::right ? result.right : result.refused);
  }
  return result;
}

}  // namespace cyclebench
