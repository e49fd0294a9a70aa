
#include <cyclebench/blocks/rational_search.hpp>

namespace cyclebench {
namespace {

/// A fraction on the Stern-Brocot tree. The denominator 0 stands for infinity.
using Point = Fraction<Integer>;

Point advanced(const Point& from, const Point& towards, const Integer& steps) {
  return {from.numerator + steps * towards.numerator,
          from.denominator + steps * towards.denominator};
}

}  // namespace

// The continued fractions of the two ends agree up to some term; the simplest one stops there.
Rational simplest_between(const Rational& low, const Rational& high) {
  Rational from = low;
  Rational to = high;
  Point before{0, 1};
  Point last{1, 0};
  for (Integer term;;) {
    mpz_cdiv_q(term.get_mpz_t(), from.get_num_mpz_t(), from.get_den_mpz_t());
    if (term <= to) return advanced(before, last, term).reduced();
    --term;
    before = advanced(before, last, term);
    std::swap(before, last);
    from = 1 / (from - term);
    to = 1 / (to - term);
    std::swap(from, to);
  }
}

// Each run of steps in one direction down the Stern-Brocot tree is measured by an exponential and
// then a binary search. The first run finds the whole part.
Rational search_rational(const Comparison& compare) {
  int side = compare(0);
  if (side == 0) return 0;
  Point near{0, 1};
  Point far{side, 0};
  for (;; side = -side) {
    Integer short_of = 0;  // This many steps from `near` stay on its side,
    Integer beyond = 0;    // and this many pass the unknown, once that is known.
    while (beyond == 0 || beyond - short_of > 1) {
      const Integer steps =
          beyond == 0 ? Integer(2 * short_of + 1) : Integer((short_of + beyond) / 2);
      Rational guess = advanced(near, far, steps).reduced();
      const int sign = compare(guess);
      if (sign == 0) return guess;
      (sign == side ? short_of : beyond) = steps;
    }
    const Point passed = advanced(near, far, beyond);
    far = advanced(near, far, short_of);
    near = passed;
  }
}

Bracket Bracket::around_zero(const Integer& bound) {
  const Rational power(Integer(1) << bit_length(bound));
  return {-power, power};
}

void Bracket::halve(const Comparison& compare) {
  const Rational middle = (low + high) / 2;
  const int sign = compare(middle);
  if (sign >= 0) low = middle;
  if (sign <= 0) high = middle;
}

Rational Bracket::finish(const Comparison& compare, const Integer& max_denominator) {
  const Rational gap = make_rational(1, max_denominator * max_denominator);
  while (high - low >= gap) halve(compare);
  return simplest_between(low, high);
}

}  // namespace cyclebench
