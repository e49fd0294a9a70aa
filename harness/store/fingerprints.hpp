// Fingerprints of what decides a row, by which a later run knows whether the row still stands.
#pragma once

#include <string>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

/// The cell `inputs`: of the pair's graph, with its file's content, and of how it is solved and
/// timed. More rounds or a longer time limit leave it as it is.
std::string inputs_of(const Pair& pair);

/// The cell `code`: that of the program around the plug-in, a hyphen, and the plug-in's own.
std::string code_of(const Plugin& plugin);

/// Of all the pairs that the file lists, with their limits and graphs.
std::string experiment_fingerprint(const Experiment& experiment);

}  // namespace cyclebench
