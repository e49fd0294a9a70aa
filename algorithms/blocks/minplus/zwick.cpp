#include <algorithm>
#include <vector>

#include "algorithms/blocks/minplus/cycle_extraction.hpp"
#include "algorithms/blocks/minplus/zwick.hpp"
#include "algorithms/blocks/paths/find_cycle.hpp"

namespace cyclebench {
namespace {

[[noreturn]] void refuse_width() {
  throw Unsupported(
      "the approximation would need integers of more than 128 bits here; the algorithm 'auto' "
      "takes any size");
}

/// Zwick's approx-min-plus with R = 2^log_R. At each scale 2^r, entries up to 2^r are rounded up to
/// multiples of 2^r / R and multiplied exactly. Scales below the least entry find nothing, and
/// those above the greatest only round more coarsely.
///
/// Remark 15: `witness`, if given, gets each entry's midpoint from the scale that won. For that the
/// entry in column j is multiplied by n and gains j, so that a sum's remainder tells its midpoint.
template <class Int>
Matrix<Int> approx_min_plus(const Matrix<Int>& F, int log_R, const ExactSquare& square,
                            const Context& context, std::vector<Node>* witness) {
  const auto [least, greatest] = F.range();
  const auto n = static_cast<Int64>(F.n);
  Matrix<Int> result(F.n);
  Matrix<Int64> scaled(F.n);
  for (int r = std::max(log_R, bit_length(least - 1));
       r <= std::max(log_R, bit_length(greatest - 1)); ++r) {
    const int shift = r - log_R;
    std::transform(F.entries.begin(), F.entries.end(), scaled.entries.begin(), [&](Int a) {
      return a > Int{1} << r ? infinity<Int64>
                             : static_cast<Int64>((a + (Int{1} << shift) - 1) >> shift);
    });
    for (Int64 i = 0; witness != nullptr && i < n * n; ++i) {
      if (Int64& entry = scaled.entries[i]; entry != infinity<Int64>) entry = entry * n + i % n;
    }
    Matrix<Int64> product = square(scaled);
    context.count("products");
    for (Int64 i = 0; witness != nullptr && i < n * n; ++i) {
      Int64& entry = product.entries[i];
      if (entry == infinity<Int64>) continue;
      const auto midpoint = static_cast<Node>((entry - i % n) % n);
      entry = (entry - i % n) / n;
      if (Int{entry} << shift < result.entries[i]) (*witness)[i] = midpoint;
    }
    for (std::size_t i = 0; i < result.entries.size(); ++i) {
      if (product.entries[i] != infinity<Int64>)
        result.entries[i] = std::min(result.entries[i], Int{product.entries[i]} << shift);
    }
  }
  return result;
}

/// The paper's analysis loses a factor 7.
Rational inner_epsilon(const Context& context) { return context.epsilon() / 7; }

/// Algorithm 1 and Lemma 11.
template <class Int>
Optimum approximate(const Weighted<Int64>& graph, Precision precision, const ExactSquare& square,
                    const Context& context) {
  const auto [log_t, log_R] = precision;
  const Rational epsilon = inner_epsilon(context);
  const bool value_only = context.parameter("value_only").value_or(0) != 0;
  const bool with_witnesses = !value_only && context.parameter("witnesses").value_or(0) != 0;
  if (with_witnesses && log_R + bit_length(Int64{graph.nodes()}) + 2 > safe_bits<Int64>)
    throw Unsupported("with so small an epsilon, the witnesses do not fit into 64 bits");
  const std::size_t entries = std::size_t{graph.nodes()} * graph.nodes();
  const std::size_t kept = value_only ? 0 : sizeof(Int) + (with_witnesses ? sizeof(Node) : 0);
  context.require_memory(static_cast<double>(entries) *
                         static_cast<double>(5 * sizeof(Int) + log_t * kept));
  Powers<Int> powers;
  std::vector<Matrix<Int>>& F = powers.F;
  F.push_back(weight_matrix<Int>(graph));
  for (int s = 0; s < log_t; ++s) {
    F.push_back(
        approx_min_plus(F.back(), log_R, square, context,
                        with_witnesses ? &powers.witnesses.emplace_back(entries) : nullptr));
    context.count_max("matrices", static_cast<double>(F.size()));
    if (value_only) F.erase(F.begin());
  }
  const Rational delta(convert<Integer>(F.back().range().first));
  const int log_segments = bit_length(Integer(2 * graph.nodes() / epsilon));
  return {Rational(delta / ((1 - epsilon) * (Integer(1) << log_t))),
          value_only ? Cycle() : extract_cycle(graph, powers, log_segments, context)};
}

}  // namespace

Precision precision_for(Node nodes, const Integer& max_weight, const Context& context) {
  const Rational epsilon = inner_epsilon(context);
  const int log_t = bit_length(Integer(Integer(nodes) * nodes * max_weight / epsilon));
  // ln(1 + e) >= e / (1 + e), so this R is at least the paper's 4 log t / ln(1 + e).
  return {log_t, bit_length(Integer(4 * log_t * (1 + epsilon) / epsilon))};
}

Optimum approximate_mean(const Weighted<Int64>& graph, const ExactSquare& square,
                         const Context& context) {
  if (*std::min_element(graph.weight.begin(), graph.weight.end()) < 0) {
    throw Unsupported(
        "this approximation takes no negative weights, because rounding each entry up bounds the "
        "relative error only when nothing cancels; the algorithm 'treewidth-approx' takes them, "
        "and 'auto' is exact");
  }
  // Proposition 12.
  if (Cycle zero = find_cycle(graph, [&](Arc arc) { return graph.weight[arc] == 0; });
      !zero.empty())
    return {Rational(0), std::move(zero)};
  const Precision precision = precision_for(graph.nodes(), graph.max_weight, context);
  const int bits = precision.log_t + bit_length(graph.max_weight) + 3;
  if (bits > safe_bits<Int128>) refuse_width();
  return bits <= safe_bits<Int64> ? approximate<Int64>(graph, precision, square, context)
                                  : approximate<Int128>(graph, precision, square, context);
}

Optimum approximate_mean(const Weighted<Int128>&, const ExactSquare&, const Context&) {
  refuse_width();
}

}  // namespace cyclebench
