// The approximation of Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin
// (Sections 4 and 5), over any exact product of matrices with small entries.
#pragma once

#include <functional>

#include <cyclebench/blocks/min_plus.hpp>
#include <cyclebench/plugin.hpp>

namespace cyclebench {

using ExactSquare = std::function<Matrix<Int64>(const Matrix<Int64>&)>;

/// The walks have t = 2^log_t arcs, and a scaled entry is at most R = 2^log_R.
struct Precision {
  int log_t;
  int log_R;
};
Precision precision_for(Node nodes, const Integer& max_weight, const Context& context);

/// For a strongly connected graph with minimum mean mu. The value and the cycle's mean both lie
/// between mu and (1 + epsilon) mu. With the parameter value_only it keeps two matrices instead of
/// all, and returns no cycle (Theorem 13). With the parameter witnesses it keeps the midpoints too
/// (Remark 15), which makes the entries of each exact product n times as large.
Optimum approximate_mean(const Weighted<Int64>& graph, const ExactSquare& square,
                         const Context& context);
/// Refuses: the powers' entries would pass 128 bits.
Optimum approximate_mean(const Weighted<Int128>& graph, const ExactSquare& square,
                         const Context& context);

}  // namespace cyclebench
