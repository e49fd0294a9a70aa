// Finding an unknown fraction by asking on which side of a guess it lies.
#pragma once

#include <functional>

#include <cyclebench/numbers.hpp>

namespace cyclebench {

/// The sign of (the unknown - the guess).
using Comparison = std::function<int(const Rational& guess)>;

/// The fraction with the least denominator from `low` to `high`, both included.
Rational simplest_between(const Rational& low, const Rational& high);

/// Finds a/b with O(log ab) comparisons, none with a numerator or denominator past 4 times its own.
Rational search_rational(const Comparison& compare);

/// An interval that holds the unknown.
struct Bracket {
  Rational low;
  Rational high;

  /// From -2^k to 2^k for the least 2^k > bound, so that midpoints keep small denominators.
  static Bracket around_zero(const Integer& bound);
  void halve(const Comparison& compare);
  /// Halves until only one fraction with so small a denominator is left, and returns it.
  Rational finish(const Comparison& compare, const Integer& max_denominator);
};

}  // namespace cyclebench
