// LEMON behind plain functions. LEMON 1.3.1 does not compile as C++20, so this header is C++17.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace cyclebench {

enum class LemonMethod { karp, hartmann_orlin, howard };

/// Builds LEMON's graph from arcs sorted by tail. The result runs the method, and returns the arcs
/// of its cycle.
std::function<std::vector<std::uint32_t>()> lemon_solver(
    LemonMethod method, std::uint32_t nodes, const std::vector<std::pair<int, int>>& arcs,
    const std::int64_t* weights);

}  // namespace cyclebench
