// The three families of Yamada and Kinoshita, Section 6. Nothing in them is random.

#include <cyclebench/generator.hpp>

namespace cyclebench {
namespace {

void complete(Draft& draft) {
  const auto n = static_cast<Node>(draft.integer("n", 2, 1 << 12));
  const Rational p = draft.number("p");
  if (p <= 0) throw InvalidInput("p must be above 0");
  const Integer threshold = (n * p.get_den() + p.get_num() - 1) / p.get_num();
  for (Node i = 0; i < n; ++i) {
    for (Node j = 0; j < n; ++j) {
      if (i != j) draft.add_arc(i, j, (i > j ? i - j : j - i) > threshold ? -1 : 1);
    }
  }
}

void chord(Draft& draft) {
  const Node n = draft.size(4);
  const auto K = static_cast<Node>(draft.integer("K", 1, n));
  const auto p = static_cast<Node>(draft.integer("p", 1, n));
  for (Node i = 0; i < n; ++i) {
    for (Node step = 1; step <= K; ++step) draft.add_arc(i, (i + step) % n, 1);
    draft.add_arc(i, (i + n - p) % n, (i + 1) % 3 == 0 ? -1 : 1);
  }
}

void lattice(Draft& draft) {
  const auto rows = static_cast<Node>(draft.integer("rows", 1, 1 << 14));
  const auto columns = static_cast<Node>(draft.integer("n", 1, 1 << 14));
  for (Node node = 0; node < rows * columns; ++node) {
    const bool bottom = node / columns + 1 == rows;
    if (node % columns + 1 < columns) draft.add_arc(node, node + 1, bottom ? -1 : 1);
    if (!bottom) draft.add_arc(node, node + columns, 1);
  }
  draft.add_arc(rows * columns - 1, 0, 1);
}

const Family complete_family{"complete",
                             "K_n; an arc weighs -1 if |i - j| > ceil(n / p), else 1",
                             {{"n", "8"}, {"p", "2"}},
                             complete};
const Family chord_family{
    "chord",
    "A ring with K steps forward and a chord p back; every third chord weighs -1",
    {{"n", "20"}, {"K", "1"}, {"p", "3"}},
    chord};
const Family lattice_family{"lattice",
                            "A lattice of n columns with a feedback arc; the bottom row weighs -1",
                            {{"n", "10"}, {"rows", "5"}},
                            lattice};

}  // namespace
}  // namespace cyclebench
