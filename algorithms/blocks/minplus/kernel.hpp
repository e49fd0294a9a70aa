// The min-plus product on vector lanes, for the best instruction set that the processor has.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace cyclebench {

/// A square matrix of std::uint16_t, std::uint32_t or std::uint64_t, padded to whole tiles.
template <class Lane>
struct LaneMatrix {
  /// Two infinities add up without overflow.
  static constexpr Lane infinite = std::numeric_limits<Lane>::max() / 2;
  /// Two finite entries add up to a finite one.
  static constexpr Lane max_entry = infinite / 2;
  static constexpr std::size_t row_multiple = 12;
  static constexpr std::size_t column_multiple = 256 / sizeof(Lane);

  explicit LaneMatrix(std::size_t size)
      : n(size),
        stride((n + column_multiple - 1) / column_multiple * column_multiple + 64 / sizeof(Lane)),
        entries((n + row_multiple) * stride, infinite) {}

  Lane* operator[](std::size_t row) { return &entries[row * stride]; }
  const Lane* operator[](std::size_t row) const { return &entries[row * stride]; }

  std::size_t n;
  std::size_t stride;  // One cache line more than it needs, so that rows fall into different sets.
  std::vector<Lane> entries;
};

/// c = min(c, a * b), entry by entry. All three have one size, and c is neither a nor b.
template <class Lane>
void min_plus_accumulate(const LaneMatrix<Lane>& a, const LaneMatrix<Lane>& b, LaneMatrix<Lane>& c,
                         unsigned threads);

/// The kernel's add and min instructions on registers alone, as the ceiling to measure it against.
/// Returns how many lanes went through one add and one min.
template <class Lane>
double min_plus_in_registers(std::size_t rounds);

/// Highway's name for the instructions that the kernel uses here, such as AVX2 or NEON.
const char* min_plus_instruction_set();

}  // namespace cyclebench
