#include <fmt/format.h>

#include "harness/commands/commands.hpp"
#include "harness/conformance/conformance.hpp"

namespace cyclebench {

int stress_command(const Arguments& arguments) {
  constexpr std::uint64_t batch = 50000;
  const std::uint64_t all = arguments.trials.value_or(4000);
  Conformance total;
  for (std::uint64_t done = 0; done < all && total.failure.empty();) {
    const std::uint64_t trials = std::min(batch, all - done);
    const Conformance result = run_all_plugins(trials, arguments.seed + done);
    done += trials;
    total = {total.right + result.right, total.refused + result.refused, result.failure};
    fmt::print(stderr, "up to graph {}: {} answers right, {} refused\n", done, total.right,
               total.refused);
  }
  fmt::print("{}", total.failure.empty() ? "all plug-ins agree\n" : total.failure);
  return total.failure.empty() ? 0 : 1;
}

}  // namespace cyclebench
