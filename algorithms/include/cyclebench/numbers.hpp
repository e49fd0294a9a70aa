// Exact numbers: three widths of integer, and fractions over them.
#pragma once

#include <gmpxx.h>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <variant>
#include <vector>

namespace cyclebench {

using Int64 = std::int64_t;
__extension__ using Int128 = __int128;
using Integer = mpz_class;
/// Always in lowest terms. Prints as "-7/3" or "5".
using Rational = mpq_class;

/// Magnitudes below 2^safe_bits<Int> leave room for `infinity`.
template <class Int>
inline constexpr int safe_bits = 8 * static_cast<int>(sizeof(Int)) - 3;

/// Above every safe magnitude. The sum of two does not overflow. Not defined for Integer.
template <class Int>
inline constexpr Int infinity = (Int{1} << (safe_bits<Int> + 1)) - 1;

Integer to_integer(Int128 value);
Int128 to_int128(const Integer& value);

/// Converts between Int64, Int128 and Integer. The value must fit.
template <class To, class From>
To convert(const From& value) {
  if constexpr (std::is_same_v<To, Integer> && std::is_same_v<From, Int128>) {
    return to_integer(value);
  } else if constexpr (std::is_same_v<From, Integer> && !std::is_same_v<To, Integer>) {
    return static_cast<To>(to_int128(value));
  } else {
    return static_cast<To>(value);
  }
}

template <class Int>
Int magnitude(const Int& value) {
  return value < 0 ? Int(-value) : value;
}

/// The least b with |value| < 2^b.
int bit_length(Int128 value);
int bit_length(const Integer& value);
inline int bit_length(Int64 value) { return bit_length(Int128{value}); }

/// numerator / denominator in lowest terms.
Rational make_rational(const Integer& numerator, const Integer& denominator);

/// A fraction for hot loops: not reduced, with a positive denominator. Comparisons never overflow.
template <class Int>
struct Fraction {
  Int numerator = 0;
  Int denominator = 1;

  Rational reduced() const {
    return make_rational(convert<Integer>(numerator), convert<Integer>(denominator));
  }

  friend std::weak_ordering operator<=>(const Fraction& x, const Fraction& y) {
    if constexpr (!std::is_same_v<Int, Integer>) {
      Int128 left = 0;
      Int128 right = 0;
      if constexpr (std::is_same_v<Int, Int64>) {
        return Int128{x.numerator} * y.denominator <=> Int128{y.numerator} * x.denominator;
      } else if (!__builtin_mul_overflow(x.numerator, y.denominator, &left) &&
                 !__builtin_mul_overflow(y.numerator, x.denominator, &right)) {
        return left <=> right;
      }
    }
    return cmp(convert<Integer>(x.numerator) * convert<Integer>(y.denominator),
               convert<Integer>(y.numerator) * convert<Integer>(x.denominator)) <=> 0;
  }
  friend bool operator==(const Fraction& x, const Fraction& y) { return std::is_eq(x <=> y); }
};

/// A list of integers, all stored at one width.
struct Integers {
  std::variant<std::vector<Int64>, std::vector<Int128>, std::vector<Integer>> values;

  std::size_t size() const;
  Integer operator[](std::size_t index) const;
  /// As operator[], but reuses the storage of `out`.
  void read(std::size_t index, Integer& out) const;
  /// Appends a value, widening the list if it must.
  void push_back(const Integer& value);
};

}  // namespace cyclebench
