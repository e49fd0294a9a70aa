// Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin, Sections 4 and 5: approximate D^t by
// Zwick's scaled products. Here the small exact products run on the vector kernel.
#include "algorithms/blocks/minplus/zwick.hpp"
#include "algorithms/blocks/core/papers.hpp"

namespace cyclebench {
namespace {

const MeanPlugin plugin{
    {.name = "zwick",
     .summary = "Scaled min-plus squaring on the vector kernel",
     .time = "O(n^3 log^2(nW/epsilon))",
     .space = "O(n^2 log(nW/epsilon))",
     .reference = approximation_paper,
     .exact = false,
     .threaded = true,
     .parameters = {"value_only", "witnesses"},
     .bits = [](Bits) { return 0; },
     .display_name = "Zwick"},
    [](const auto& graph, const Context& context) {
      return approximate_mean(
          graph, [&](const Matrix<Int64>& A) { return min_plus_product(A, A, context.threads()); },
          context);
    }};

}  // namespace
}  // namespace cyclebench
