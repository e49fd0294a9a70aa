// `solve negative-cycles`: each cycle is checked and printed as it is found.
#pragma once

#include "algorithms/frame/problems.hpp"
#include "datasets/instance.hpp"
#include "harness/commands/commands.hpp"

namespace cyclebench {

/// Ctrl-C ends the list as a limit would, and then the process.
void list_cycles(const Arguments& given, const Instance& instance, const Request& request);

}  // namespace cyclebench
