// Measuring one pair in a process of its own.
#pragma once

#include "harness/plan/row.hpp"

namespace cyclebench {

/// The cells that the run decides: status, value, times, memory, counters and note.
Row measure(const Graph& graph, const Pair& pair);

/// Six significant digits.
std::string number_text(double value);

}  // namespace cyclebench
