// The approximation of Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin
// (Sections 4 and 5), over any exact product of matrices with small entries.
#pragma once

#include <functional>

#include <cyclebench/blocks/min_plus.hpp>
#include <cyclebench/plugin.hpp>

namespace cyclebench {

using ExactSquare = std::function<Matrix<Int64>(const Matrix<Int64>&)>;

/// For a strongly connected graph with minimum mean mu. The value and the cycle's mean both lie
/// between mu and (1 + epsilon) mu.
Optimum approximate_mean(const Weighted<Int64>& graph, const ExactSquare& square,
                         const Context& context);
/// Refuses: the powers' entries would pass 128 bits.
Optimum approximate_mean(const Weighted<Int128>& graph, const ExactSquare& square,
                         const Context& context);

}  // namespace cyclebench
