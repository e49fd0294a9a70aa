// The bag sweep with each improvement remembered, so that the lightest cycle can be traced back.
#pragma once

#include <cyclebench/plugin.hpp>

namespace cyclebench {

/// In a graph with a cycle: the lightest cycle under the weights w - value t, or a negative one.
/// Its ratio is at most the value if any is, so this serves as Info::recover_cycle.
Cycle cycle_by_sweep(const AnyWeighted& graph, const Rational& value, const Context& context);

}  // namespace cyclebench
