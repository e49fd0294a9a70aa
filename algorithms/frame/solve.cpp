// The public functions: look the algorithm up by name, and hand over.
#include <cyclebench/solve.hpp>

#include "algorithms/frame/plugin_input.hpp"
#include "algorithms/frame/registry.hpp"

namespace cyclebench {
namespace {

Request request(Problem problem, const Options& options, bool maximum = false) {
  if (options.threads == 0) throw InvalidInput("the number of threads must be at least 1");
  return {find_plugin(problem, options.algorithm), problem, options, maximum};
}

}  // namespace

CycleAnswer minimum_mean(const Graph& graph, const Options& options) {
  return solve_optimum(graph, request(Problem::mean, options));
}

CycleAnswer maximum_mean(const Graph& graph, const Options& options) {
  return solve_optimum(graph, request(Problem::mean, options, true));
}

CycleAnswer minimum_ratio(const Graph& graph, const Options& options) {
  return solve_optimum(graph, request(Problem::ratio, options));
}

CycleAnswer maximum_ratio(const Graph& graph, const Options& options) {
  return solve_optimum(graph, request(Problem::ratio, options, true));
}

CycleAnswer minimum_cycle(const Graph& graph, const Options& options) {
  return solve_optimum(graph, request(Problem::min_cycle, options));
}

Credits minimum_credit(const Graph& graph, const Options& options) {
  return solve_credit(graph, request(Problem::credit, options));
}

bool credit_suffices(const Graph& graph, Node node, const Rational& credit,
                     const Options& options) {
  return decide_credit(graph, node, credit, request(Problem::credit, options));
}

CycleCount negative_cycles(const Graph& graph, const CycleVisitor& visit, const CycleFilter& filter,
                           const Options& options) {
  return enumerate_cycles(graph, visit, filter, request(Problem::negative_cycles, options));
}

Plugin prepared(const Graph& graph, const Request& request) {
  if (!request.plugin.bind || request.options.per_node) return request.plugin;
  return with_plugin_input(graph, request,
                           [&](const auto& view) { return request.plugin.bind(view); });
}

}  // namespace cyclebench
