// The largest graph that is read or generated.
#pragma once

#include <cstdint>

namespace cyclebench {

inline constexpr std::int64_t max_nodes = std::int64_t{1} << 28;
inline constexpr std::int64_t max_arcs = std::int64_t{1} << 30;

}  // namespace cyclebench
