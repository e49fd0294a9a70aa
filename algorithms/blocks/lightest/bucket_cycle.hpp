// Orlin and Sedeño-Noda's lightest cycle in O(nm) time.
#pragma once

#include <cyclebench/plugin.hpp>

namespace cyclebench {

/// In a graph with a cycle: the lightest cycle under the weights w - value t, or a negative one.
/// Its ratio is at most the value if any is. The arcs and buckets looked at are added to `work`.
Cycle cycle_by_buckets(const AnyWeighted& graph, const Rational& value, double& work);

}  // namespace cyclebench
