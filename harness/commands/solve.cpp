#include <fmt/format.h>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/frame/context.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text/escape.hpp"
#include "harness/answers/print.hpp"
#include "harness/commands/inputs.hpp"
#include "harness/commands/list_cycles.hpp"
#include "harness/output/picture.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

void reject_misplaced_flags(const Arguments& given, Problem problem, const Plugin& plugin) {
  const auto only_for = [](bool used, bool fits, const char* flags, const char* where) {
    if (used && !fits) throw InvalidInput(fmt::format("use {} only with {}", flags, where));
  };
  only_for(given.maximum || given.options.per_node,
           problem == Problem::mean || problem == Problem::ratio, "--max and --per-node",
           "mean and ratio");
  const bool has_value =
      (problem == Problem::mean || problem == Problem::ratio) && plugin.info.exact;
  const bool is_min_cycle = problem == Problem::min_cycle;
  only_for(given.no_split, problem != Problem::credit && problem != Problem::negative_cycles,
           "--no-split", "mean, ratio and min-cycle");
  only_for(given.critical || given.eigenvector, has_value, "--critical and --eigenvector",
           "exact algorithms for mean and ratio");
  only_for(given.potentials, has_value || (is_min_cycle && plugin.info.exact), "--potentials",
           "exact algorithms for mean, ratio and min-cycle");
  only_for(given.only_potentials, is_min_cycle, "--only-potentials", "min-cycle");
  only_for(given.allow_zero_transit, has_value && problem == Problem::ratio, "--allow-zero-transit",
           "exact algorithms for ratio");
  only_for(!given.through.empty(), is_min_cycle || problem == Problem::negative_cycles, "--through",
           "min-cycle and negative-cycles");
  only_for(given.shift_by_mean || !given.node.empty(), problem == Problem::credit,
           "--shift-by-mean, --node and --credit", "credit");
  only_for(given.count || given.filter.limit || given.filter.max_length || given.best ||
               !given.below.empty(),
           problem == Problem::negative_cycles,
           "--count, --limit, --max-length, --best and --below", "negative-cycles");
  only_for(given.certificate, problem != Problem::negative_cycles && plugin.info.exact,
           "--certificate", "exact algorithms for mean, ratio, min-cycle and credit");
  std::error_code ignored;
  if (std::filesystem::equivalent(given.draw, given.file, ignored)) {
    throw InvalidInput("--draw would overwrite the graph file");
  }
}

void solve_and_print(const Arguments& given, const Instance& instance, const Request& request,
                     double load_seconds) {
  Question question{!given.no_check,          given.certificate,    given.critical,
                    given.potentials,         given.shift_by_mean,  given.eigenvector,
                    given.allow_zero_transit, given.only_potentials};
  if (!given.through.empty()) question.through = named_node(instance, given.through);
  if (!given.node.empty())
    question.query = {named_node(instance, given.node), parse_number(given.credit)};
  Answer answer = answer_to(instance.graph, request, question);
  answer.load_seconds = load_seconds;
  const bool as_json = given.json || given.certificate;
  Output out(Output::standard_output);
  (as_json ? print_json : print_text)(out, instance, answer);
  out.flush();
  if (request.problem == Problem::min_cycle && answer.is_negative() &&
      !answer.question.potentials) {
    fmt::print(stderr,
               "note: another cycle may be lighter; 'solve negative-cycles --best 1' searches for "
               "the lightest\n");
  }
  if (!as_json) {
    tell_of_check(given.no_check                  ? "not checked"
                  : request.plugin.info.heuristic ? "checked that the cycle has this value"
                  : request.plugin.info.exact     ? "checked against a certificate"
                                                  : "checked against a certified optimum");
  }
  if (!given.draw.empty()) write_drawing(given.draw, instance.graph, drawing(instance, answer));
}

}  // namespace

int solve_command(const Arguments& arguments) {
  const Problem problem = problem_named(arguments.problem);
  const Plugin& plugin = find_plugin(problem, arguments.options.algorithm);
  reject_misplaced_flags(arguments, problem, plugin);
  const Options options = options_for(arguments, plugin);
  const double start = seconds_now();
  const Instance instance = load_instance(arguments, problem == Problem::ratio);
  const double load_seconds = seconds_now() - start;
  instance.account.require_fit(problem == Problem::ratio, arguments.maximum);
  require_drawable(arguments.draw, instance.graph);
  Statistics statistics;
  const Request request{plugin,
                        problem,
                        options,
                        arguments.maximum,
                        true,
                        arguments.counters ? &statistics : nullptr,
                        !arguments.no_split};
  try {
    if (problem == Problem::negative_cycles) {
      list_cycles(arguments, instance, request);
    } else {
      solve_and_print(arguments, instance, request, load_seconds);
    }
  } catch (const ZeroTransitCycle& error) {
    throw InvalidInput(
        fmt::format("{}: {}: {}; with --allow-zero-transit such cycles are constraints",
                    arguments.file, error.what(), cycle_text(instance, error.cycle)));
  } catch (const ViolatedConstraint& error) {
    throw InvalidInput(fmt::format("{}: {} and weight {}: {}", arguments.file, error.what(),
                                   readable(weight_of(instance.graph, error.cycle)),
                                   cycle_text(instance, error.cycle)));
  } catch (const NegativeTransit& error) {
    throw InvalidInput(fmt::format("{}: arc {}, {} -> {}, has the negative transit {}",
                                   arguments.file, error.arc + 1,
                                   instance.names[instance.graph.tail(error.arc)],
                                   instance.names[instance.graph.head(error.arc)],
                                   readable(instance.graph.transit(error.arc))));
  }
  for (const auto& [name, value] : statistics.counters)
    fmt::print(stderr, "{}={}\n", printable(name), value);
  return 0;
}

}  // namespace cyclebench
