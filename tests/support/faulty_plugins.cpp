// Plug-ins that crash, hang, eat memory, or answer wrongly.
#include <unistd.h>

#include <cstdlib>
#include <vector>

#include <cyclebench/plugin.hpp>

namespace cyclebench {
namespace {

const MeanPlugin crashes{{.name = "crashes"}, [](const auto&) -> Rational { std::abort(); }};
const MeanPlugin hangs{{.name = "hangs"}, [](const auto&) -> Rational {
                         while (true) pause();
                       }};
const MeanPlugin eats{{.name = "eats"}, [](const auto&) -> Rational {
                        for (std::vector<std::vector<char>> heap;;) heap.emplace_back(1 << 24);
                      }};
const MeanPlugin lies{{.name = "lies"}, [](const auto&) { return Rational(0); }};

}  // namespace
}  // namespace cyclebench
