// Random numbers that are the same on every platform.
#pragma once

#include <cstdint>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// The standard fixes the engine's output but not its distributions, so those are written here.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Uniform from `least` to `greatest`, both included.
  Int64 between(Int64 least, Int64 greatest) {
    const auto span = static_cast<std::uint64_t>(greatest) - static_cast<std::uint64_t>(least) + 1;
    if (span == 0) return static_cast<Int64>(engine_());
    const std::uint64_t biased = -span % span;
    std::uint64_t draw = engine_();
    while (draw < biased) draw = engine_();
    return static_cast<Int64>(static_cast<std::uint64_t>(least) + draw % span);
  }

  /// Uniform from 0 to count - 1.
  Node below(std::size_t count) {
    return static_cast<Node>(between(0, static_cast<Int64>(count) - 1));
  }

  bool percent(Int64 chance) { return between(0, 99) < chance; }

  std::vector<Node> permutation(Node size) {
    std::vector<Node> order(size);
    std::iota(order.begin(), order.end(), 0);
    for (Node i = size; i > 1; --i) std::swap(order[i - 1], order[below(i)]);
    return order;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace cyclebench
