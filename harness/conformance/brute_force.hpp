// Answers straight from the definitions, by listing every cycle. For graphs of a dozen nodes.
#pragma once

#include <optional>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "harness/conformance/trial.hpp"

namespace cyclebench::brute_force {

/// Every elementary cycle, starting at its least arc.
std::vector<Cycle> all_cycles(const Trial& trial);

/// The value of mean, ratio or min-cycle, and the values per node if the trial asks for them.
/// Throws ZeroTransitCycle where no ratio exists.
CycleAnswer optimum(const Trial& trial, Problem problem);

std::vector<std::optional<Rational>> credits(const Trial& trial);

/// The negative cycles that pass the trial's filter, whatever its limit. Sorted.
std::vector<Cycle> negative_cycles(const Trial& trial);

}  // namespace cyclebench::brute_force
