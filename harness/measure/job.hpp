// One pair's solve and check, with the differences between the problems hidden.
#pragma once

#include <functional>

#include "algorithms/frame/context.hpp"
#include "harness/plan/pair_options.hpp"
#include "harness/plan/row.hpp"

namespace cyclebench {

struct Job {
  /// Solves from the loaded graph, and keeps the answer.
  std::function<void(Statistics*)> solve;
  /// The kept answer, as the cell `value` has it.
  std::function<std::string()> value;
  /// Checks the kept answer, and adds what it finds on the way. Throws Refuted.
  std::function<void(Row&, Statistics&)> check;
};

/// The job refers to its arguments.
Job make_job(const Graph& graph, Problem problem, const Plugin& plugin,
             const PairSettings& settings);

}  // namespace cyclebench
