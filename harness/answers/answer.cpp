#include "harness/answers/answer.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/blocks/core/second_core.hpp"
#include "algorithms/frame/check/check.hpp"
#include "algorithms/frame/check/prove.hpp"
#include "algorithms/frame/questions.hpp"
#include "algorithms/frame/registry.hpp"

namespace cyclebench {
namespace {

template <class Work>
double seconds_for(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

Objective objective_of(const Answer& answer) {
  return {answer.problem == Problem::ratio, answer.maximum, answer.question.allow_zero_transit};
}

/// The bottlenecks' potentials prove the value too, which saves a pass over the arcs.
void add_bottlenecks(const Graph& graph, Hint hint, Answer& answer) {
  const Question& question = answer.question;
  const Objective objective = objective_of(answer);
  const Rational& value = *answer.optimum.value;
  // With values per node, a certificate's potentials belong to those.
  Certificate proof = answer.certificate && !answer.per_node
                          ? *answer.certificate
                          : prove_ratio(graph, objective, {value}, std::move(hint));
  if (question.check) verify_reached(graph, objective, answer.optimum, proof);
  answer.bottlenecks =
      prove_bottlenecks(graph, objective, value, std::move(proof), question.potentials);
  auto verifying = on_second_core(question.eigenvector && graph.arcs() >= 1 << 16, [&] {
    if (!question.check) return;
    verify_bottlenecks(graph, objective, value, answer.bottlenecks,
                       question.critical || question.eigenvector);
  });
  if (question.eigenvector)
    answer.eigenvector = prove_eigenvector(graph, objective, value, answer.bottlenecks);
  verifying.get();
  if (question.check && question.eigenvector)
    verify_eigenvector(graph, objective, value, answer.bottlenecks.critical, answer.eigenvector);
}

/// The potentials of a min-cycle. Those of its certificate save most of their search.
void add_potentials(const Graph& graph, Answer& answer) {
  const std::optional<Certificate>& proof = answer.certificate;
  const bool has_guess = proof && proof->scale == graph.data().weight_scale;
  Solution solution = solution_for(graph, has_guess ? proof->potential : Integers());
  if (!solution.contradiction.empty()) {
    if (!answer.question.only_potentials) throw Refuted("the graph has a negative cycle");
    answer.optimum = {weight_of(graph, solution.contradiction), std::move(solution.contradiction)};
    if (answer.question.check) verify_min_cycle(graph, answer.optimum, {});
    return;
  }
  answer.bottlenecks.potentials = std::move(solution.potentials);
  if (answer.question.check)
    verify_bottlenecks(graph, {false, false}, 0, answer.bottlenecks, false);
}

void answer_optimum(const Graph& graph, const Request& request, Answer& answer) {
  const Question& question = answer.question;
  const Plugin plugin = question.allow_zero_transit ? request.plugin : prepared(graph, request);
  Statistics unread;
  Statistics& statistics = request.statistics != nullptr ? *request.statistics : unread;
  Hint hint{graph.nodes()};
  const bool wants_bottlenecks = request.problem != Problem::min_cycle &&
                                 (question.critical || question.potentials || question.eigenvector);
  if (question.check || wants_bottlenecks) statistics.hint = &hint;
  answer.seconds = seconds_for([&] {
    answer.optimum = (question.allow_zero_transit ? solve_with_constraints : solve_optimum)(
        graph, {plugin, request.problem, request.options, request.maximum, true, &statistics,
                request.split});
  });
  statistics.hint = nullptr;
  if (plugin.info.approximates()) answer.epsilon = request.options.epsilon;
  answer.heuristic = plugin.info.heuristic;
  const bool has_bottlenecks = wants_bottlenecks && answer.optimum.value;
  if (!question.check) {
    if (answer.optimum.value) verify_cycle(graph, answer.optimum.cycle);  // So that it prints.
  } else if (!plugin.info.exact) {
    check_approximation(graph, request, answer.optimum);
  } else if (question.allow_zero_transit) {
    answer.certificate = prove_ratio(graph, objective_of(answer), answer.optimum, hint);
    verify_ratio(graph, objective_of(answer), answer.optimum, *answer.certificate);
  } else if (!has_bottlenecks || question.certificate || answer.per_node) {
    answer.certificate = check_optimum(
        graph, request.problem, request.maximum, answer.optimum,
        has_bottlenecks ? hint : std::exchange(hint, {}),
        question.certificate ? std::optional(request.options.memory_limit) : std::nullopt);
  }
  if (has_bottlenecks) add_bottlenecks(graph, std::move(hint), answer);
}

/// What the plug-in says, beside the checked answer of `auto`. Empty if they agree.
std::string contrast(const Graph& graph, const Request& request, const Answer& answer) {
  if (request.plugin.info.name == "auto") return "";
  Question question = answer.question;
  question.query.reset();
  const Answer truth =
      answer_to(graph, {find_plugin(request.problem, "auto"), request.problem, {}, request.maximum},
                question);
  const auto both = [&](const std::optional<Rational>& said, const std::optional<Rational>& right,
                        const std::string& where) -> std::string {
    if (said == right) return "";
    return "; " + request.plugin.info.name + " gave " + (said ? said->get_str() : "none") + where +
           ", and the true value is " + (right ? right->get_str() : "none");
  };
  if (!truth.credits) return both(answer.optimum.value, truth.optimum.value, "");
  for (Node node = 0;
       answer.credits && node < std::min<std::size_t>(graph.nodes(), answer.credits->size());
       ++node) {
    if ((*answer.credits)[node] == (*truth.credits)[node]) continue;
    return both((*answer.credits)[node], (*truth.credits)[node],
                " for node number " + std::to_string(node + 1));
  }
  return "";
}

/// The two questions about cycles that need no plug-in, only the search for potentials.
void answer_by_potentials(const Graph& graph, const Request& request, Answer& answer) {
  if (request.plugin.info.name != "auto") {
    throw InvalidInput(
        "the cycle through a node, and the potentials alone, are found by 'auto' and not by " +
        request.plugin.info.name);
  }
  const std::optional<Node> node = answer.question.through;
  Certificate& proof = answer.certificate.emplace();
  answer.seconds = seconds_for([&] {
    node ? void(answer.optimum = cycle_through(graph, *node, proof))
         : add_potentials(graph, answer);
  });
  if (node && answer.question.check) verify_cycle_through(graph, *node, answer.optimum, proof);
}

void answer_credit(const Graph& given, const Request& request, Answer& answer) {
  const Question& question = answer.question;
  const std::optional<Question::Query>& query = question.query;
  const Graph graph = question.shift_by_mean ? shifted_by_mean(given) : given;
  answer.seconds = seconds_for([&] {
    if (query) {
      answer.holds = decide_credit(graph, query->node, query->credit, request);
    } else {
      answer.credits = solve_credit(graph, request);
    }
  });
  if (!question.check) return;

  // One query is checked against all the credits, which have a proof.
  const Credits credits = answer.credits ? *answer.credits : minimum_credit(graph);
  Certificate proof = check_credits(graph, credits);
  if (query) check_decision(credits, query->node, query->credit, answer.holds);
  if (!question.certificate) return;
  answer.credits = credits;
  answer.certificate = std::move(proof);
  if (!question.shift_by_mean) return;
  answer.shift = std::make_unique<Answer>(answer_to(
      given, {find_plugin(Problem::mean, "auto"), Problem::mean, {}}, {.certificate = true}));
}

}  // namespace

void require_fitting(const Options& options, const Plugin& plugin) {
  const auto& known = plugin.info.parameters;
  for (const auto& parameter : options.parameters) {
    if (std::find(known.begin(), known.end(), parameter.first) != known.end()) continue;
    throw InvalidInput(plugin.info.name + " has no parameter " + quote(parameter.first) +
                       (known.empty() ? "" : "; " + suggestion(parameter.first, known)));
  }
  Context(options).epsilon();
}

Answer answer_to(const Graph& graph, const Request& request, const Question& question) {
  Answer answer{request.problem, question, request.plugin.info.name, request.maximum,
                request.options.per_node};
  if (question.through && question.only_potentials)
    throw InvalidInput(
        "ask for the cycle through a node, or for the potentials alone, but not both");
  answer.question.potentials |= question.only_potentials;
  try {
    if (request.problem == Problem::credit) {
      answer_credit(graph, request, answer);
    } else if (question.through || question.only_potentials) {
      answer_by_potentials(graph, request, answer);
    } else {
      answer_optimum(graph, request, answer);
    }
  } catch (const Refuted& error) {
    const bool has_answered = answer.seconds != 0;
    throw Refuted(error.what() + (has_answered ? contrast(graph, request, answer) : ""));
  }
  if (request.problem == Problem::min_cycle && question.potentials && !question.only_potentials &&
      !answer.is_negative())
    add_potentials(graph, answer);
  if (!question.certificate) answer.certificate.reset();
  return answer;
}

}  // namespace cyclebench
