// Prints the minimum mean of a small graph, and its cycle's arcs.
#include <iostream>

#include <cyclebench/solve.hpp>

int main() {
  cyclebench::GraphBuilder builder;
  builder.add_arc(0, 1, 3);
  builder.add_arc(1, 0, cyclebench::Rational(-15, 2));
  builder.add_arc(1, 1, 1);
  const cyclebench::CycleAnswer answer = cyclebench::minimum_mean(builder.build());
  std::cout << *answer.value << " over arcs";
  for (const cyclebench::Arc arc : answer.cycle) std::cout << ' ' << arc;
  std::cout << '\n';
}
