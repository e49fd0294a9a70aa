// The plug-ins that need a library which this build lacks. Each keeps what the rows of an
// experiment say about it.
#include "algorithms/frame/registry.hpp"

namespace cyclebench {
namespace {

[[maybe_unused]] const bool registered = [] {
#ifndef CYCLEBENCH_HAS_FLINT
  register_absent("FLINT", Problem::mean,
                  {.name = "sankowski",
                   .parameters = {"seed", "random_bits", "max_work"},
                   .display_name = "Sankowski"});
  register_absent("FLINT", Problem::mean,
                  {.name = "zwick-strassen",
                   .exact = false,
                   .parameters = {"value_only", "leaf", "max_work"},
                   .display_name = "Zwick (Strassen)"});
#endif
#ifndef CYCLEBENCH_HAS_LEMON
  for (const auto& [name, shown] : {std::pair{"lemon-karp", "LEMON Karp"},
                                    {"lemon-hartmann-orlin", "LEMON Hartmann-Orlin"},
                                    {"lemon-howard", "LEMON Howard"}}) {
    register_absent("LEMON", Problem::mean, {.name = name, .peer = true, .display_name = shown});
  }
#endif
  return true;
}();

}  // namespace
}  // namespace cyclebench
