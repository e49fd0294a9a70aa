// Weights and transits as a program prints its floating-point numbers: decimals of up to 17 digits,
// whose common denominator makes integers of 70 bits or so.
#include <cmath>

#include <cyclebench/generator.hpp>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/frame/families.hpp"

namespace cyclebench {
namespace {

void floats(Draft& draft) {
  std::vector<std::string> others = names_in(families());
  std::erase(others, "floats");
  Settings settings;
  for (const char* key : {"n", "seed", "transit"}) settings[key] = draft.number(key).get_str();
  const Graph whole = generate(draft.choice("of", others), settings);

  const auto blurred = [&](const Rational& number, double unit) {
    const double fraction = std::ldexp(draft.random.between(0, (Int64{1} << 53) - 1), -53);
    return shortest_decimal((number.get_d() + fraction) / unit);
  };
  draft.ensure_nodes(whole.nodes());
  for (Arc arc = 0; arc < whole.arcs(); ++arc) {
    const Rational weight = blurred(whole.weight(arc), 1000);
    Rational transit = whole.transit(arc);
    if (whole.has_transits() && transit != 0) transit = blurred(transit, 10);
    draft.add_exact_arc(whole.tail(arc), whole.head(arc), weight, transit);
  }
}

const Family floats_family{"floats",
                           "The family `of`, with printed floats for its weights and transits",
                           {{"n", "1024"}, {"of", "random"}},
                           floats};

}  // namespace
}  // namespace cyclebench
