// The quick forms of wide numbers, against GMP.
#include <gtest/gtest.h>

#include <string>

#include <cyclebench/random.hpp>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/core/int256.hpp"

namespace cyclebench {
namespace {

/// Long runs of ones and zeros, which is where carries go wrong.
Integer drawn(Random& random, Int64 bits) {
  Integer value = 0;
  for (int i = 0; i < 3; ++i)
    value += random.between(-1, 1) * (Integer(1) << random.between(0, bits - 2));
  return value + (bits > 40 ? random.between(-1, 1) * random.between(0, Int64{1} << 38) : 0);
}

TEST(Int256, AgreesWithGmp) {
  Random random(1);
  for (int trial = 0; trial < 20000; ++trial) {
    const Int64 bits = random.between(3, 249);
    const Integer x = drawn(random, bits);
    const Integer y = drawn(random, 252 - bits);
    const Int256 a = Int256::from(x);
    const Int256 b = Int256::from(y);
    ASSERT_EQ((a + b).exact(), x + y);
    ASSERT_EQ((a - b).exact(), x - y);
    ASSERT_EQ((a * b).exact(), x * y);
    ASSERT_EQ(a < b, x < y);
    if (bits < 125) {
      ASSERT_EQ(Int256(to_int128(x)), a);
      ASSERT_EQ(to_integer(to_int128(x)), x);
    }
  }
}

std::string decimal(Random& random) {
  const auto digits = [&](Int64 most) {
    std::string run(random.between(0, most), '0');
    for (char& digit : run) digit = "0001255899"[random.below(10)];
    return run;
  };
  const std::string exponent = "e" + std::to_string(random.between(-40, 25));
  return (random.percent(30) ? "-" : "") + digits(4) + "0." + digits(20) +
         (random.percent(40) ? exponent : "");
}

TEST(ShortDecimals, AreReadAsLongOnesAre) {
  Random random(2);
  int read = 0;
  for (int trial = 0; trial < 20000; ++trial) {
    const std::string text = decimal(random);
    const auto quick = parse_short_decimal(text);
    if (!quick) continue;
    ++read;
    ASSERT_EQ(to_integer(quick->numerator), parse_decimal(text).get_num()) << text;
    ASSERT_EQ(to_integer(quick->denominator), parse_decimal(text).get_den()) << text;
  }
  EXPECT_GT(read, 10000);
  for (const char* text : {"", ".", "1e", "nan", "1e999", "18446744073709551617"}) {
    EXPECT_FALSE(parse_short_decimal(text)) << text;
  }
}

TEST(ShortDecimals, KeepTheirValuesInAGraph) {
  Random random(3);
  for (int trial = 0; trial < 2000; ++trial) {
    GraphBuilder builder;
    std::vector<std::pair<Rational, Rational>> numbers;
    for (Node tail = 4; tail-- > 0;) {
      const std::string weight = decimal(random);
      const std::string transit = random.percent(50) ? "1" : decimal(random);
      numbers.emplace_back(parse_decimal(weight), parse_decimal(transit));
      if (parse_short_decimal(weight) && parse_short_decimal(transit)) {
        builder.add_fractional_arc(tail, 0, *parse_short_decimal(weight),
                                   *parse_short_decimal(transit));
      } else {
        builder.add_arc(tail, 0, numbers.back().first, numbers.back().second);
      }
    }
    const Graph graph = builder.build();
    for (Arc arc = 0; arc < 4; ++arc) {
      ASSERT_EQ(std::pair(graph.weight(arc), graph.transit(arc)), numbers[arc]);
    }
  }
}

}  // namespace
}  // namespace cyclebench
