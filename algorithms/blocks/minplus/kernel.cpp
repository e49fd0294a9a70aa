// A tile of c stays in registers while it runs down a packed panel of b and a packed strip of a,
// which stay in the cache. Highway compiles this file once for each instruction set.
#include "algorithms/blocks/minplus/kernel.hpp"

#include <algorithm>
#include <type_traits>

// Scalable vectors cannot be kept in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/blocks/minplus/kernel.cpp"
#include <hwy/foreach_target.h>  // Must come before highway.h.

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace cyclebench::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

constexpr bool has_32_registers = HWY_ARCH_ARM_A64 || (HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3);
constexpr std::size_t tile_rows = has_32_registers ? 6 : 4;
constexpr std::size_t tile_vectors = has_32_registers ? 4 : 2;
constexpr std::size_t block_depth = 512;

/// x86 broadcasts 32 bits straight from memory but 16 only through a shuffle, so a's 16-bit entries
/// are packed twice over.
template <class Lane>
using Packed =
    std::conditional_t<sizeof(Lane) == 2 && HWY_TARGET != HWY_SCALAR, std::uint32_t, Lane>;

/// Keeps a vector in its register, and the work on it in order. GCC otherwise spills the tile.
template <class Vector>
HWY_INLINE void pin([[maybe_unused]] Vector& vector) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2 && !HWY_COMPILER_CLANG
  asm volatile("" : "+v"(vector.raw));
#endif
}

template <class Lane>
HWY_NOINLINE void run_tile(const Packed<Lane>* HWY_RESTRICT strip, const Lane* HWY_RESTRICT panel,
                           std::size_t depth, Lane* HWY_RESTRICT c, std::size_t stride) {
  const hn::ScalableTag<Lane> d;
  const hn::ScalableTag<Packed<Lane>> packed;
  const std::size_t lanes = hn::Lanes(d);
  using Vector = hn::Vec<decltype(d)>;
  Vector best[tile_rows][tile_vectors];
#pragma GCC unroll 32
  for (std::size_t t = 0; t < tile_rows * tile_vectors; ++t) {
    best[t / tile_vectors][t % tile_vectors] =
        hn::LoadU(d, c + t / tile_vectors * stride + t % tile_vectors * lanes);
  }
  // The tile below comes next. The padding rows keep these addresses inside the matrix.
  for (std::size_t t = 0; t < tile_rows * tile_vectors; ++t) {
    __builtin_prefetch(c + (tile_rows + t / tile_vectors) * stride + t % tile_vectors * lanes, 1);
  }
  std::size_t k = 0;
  do {
    Vector right[tile_vectors];
#pragma GCC unroll 8
    for (std::size_t j = 0; j < tile_vectors; ++j)
      right[j] = hn::Load(d, panel + (k * tile_vectors + j) * lanes);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < tile_rows; ++i) {
      const auto left = hn::BitCast(d, hn::Set(packed, strip[k * tile_rows + i]));
#pragma GCC unroll 8
      for (std::size_t j = 0; j < tile_vectors; ++j) {
        best[i][j] = hn::Min(best[i][j], hn::Add(left, right[j]));
        pin(best[i][j]);
      }
    }
  } while (++k < depth);
#pragma GCC unroll 32
  for (std::size_t t = 0; t < tile_rows * tile_vectors; ++t) {
    hn::StoreU(best[t / tile_vectors][t % tile_vectors], d,
               c + t / tile_vectors * stride + t % tile_vectors * lanes);
  }
}

/// The rows of c from `begin`, a multiple of the tile's, up to `end`.
template <class Lane>
void run_rows(const LaneMatrix<Lane>& a, const LaneMatrix<Lane>& b, LaneMatrix<Lane>& c,
              std::size_t begin, std::size_t end) {
  constexpr std::size_t width = tile_vectors * hn::MaxLanes(hn::ScalableTag<Lane>());
  constexpr Packed<Lane> twice =
      sizeof(Packed<Lane>) > sizeof(Lane) ? static_cast<Packed<Lane>>(0x10001) : 1;
  HWY_ALIGN Lane panel[block_depth * width];
  std::vector<Packed<Lane>> strips((end - begin + tile_rows) * block_depth);
  for (std::size_t k0 = 0; k0 < a.n; k0 += block_depth) {
    const std::size_t depth = std::min(block_depth, a.n - k0);
    for (std::size_t i = begin; i < end; i += tile_rows) {
      Packed<Lane>* strip = &strips[(i - begin) * block_depth];
      const Lane* rows = a[i] + k0;
      for (std::size_t k = 0; k < depth; ++k) {
        for (std::size_t row = 0; row < tile_rows; ++row)
          strip[k * tile_rows + row] = rows[row * a.stride + k] * twice;
      }
    }
    for (std::size_t j = 0; j < a.n; j += width) {
      for (std::size_t k = 0; k < depth; ++k) std::copy_n(b[k0 + k] + j, width, panel + k * width);
      for (std::size_t i = begin; i < end; i += tile_rows)
        run_tile<Lane>(&strips[(i - begin) * block_depth], panel, depth, c[i] + j, c.stride);
    }
  }
}

template <class Lane>
double run_registers(std::size_t rounds) {
  const hn::ScalableTag<Lane> d;
  constexpr std::size_t chains = tile_rows * tile_vectors;
  const auto step = hn::Set(d, static_cast<Lane>(rounds));
  auto cap = hn::Set(d, static_cast<Lane>(rounds * 31));
  hn::Vec<decltype(d)> value[chains];
#pragma GCC unroll 32
  for (std::size_t i = 0; i < chains; ++i) value[i] = hn::Set(d, static_cast<Lane>(rounds + i));
  for (std::size_t round = 0; round < rounds; ++round) {
#pragma GCC unroll 32
    for (std::size_t i = 0; i < chains; ++i) value[i] = hn::Min(cap, hn::Add(value[i], step));
  }
#pragma GCC unroll 32
  for (std::size_t i = 0; i < chains; ++i) cap = hn::Xor(cap, value[i]);
  [[maybe_unused]] const volatile Lane keep = hn::GetLane(cap);
  return static_cast<double>(rounds * chains * hn::Lanes(d));
}

// Highway dispatches to plain functions, so the lane's size travels as a number.
void Rows(std::size_t lane_bytes, const void* a, const void* b, void* c, std::size_t begin,
          std::size_t end) {
  const auto run = [&]<class Lane>(Lane) HWY_ATTR {
    using Matrix = LaneMatrix<Lane>;
    run_rows(*static_cast<const Matrix*>(a), *static_cast<const Matrix*>(b),
             *static_cast<Matrix*>(c), begin, end);
  };
  if (lane_bytes == 2) run(std::uint16_t{});
  if (lane_bytes == 4) run(std::uint32_t{});
  if (lane_bytes == 8) run(std::uint64_t{});
}

double Registers(std::size_t lane_bytes, std::size_t rounds) {
  if (lane_bytes == 2) return run_registers<std::uint16_t>(rounds);
  return lane_bytes == 4 ? run_registers<std::uint32_t>(rounds)
                         : run_registers<std::uint64_t>(rounds);
}

const char* InstructionSet() { return hwy::TargetName(HWY_TARGET); }

}  // namespace cyclebench::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cyclebench {

HWY_EXPORT(Rows);
HWY_EXPORT(Registers);
HWY_EXPORT(InstructionSet);

const char* min_plus_instruction_set() { return HWY_DYNAMIC_DISPATCH(InstructionSet)(); }

template <class Lane>
void min_plus_accumulate(const LaneMatrix<Lane>& a, const LaneMatrix<Lane>& b, LaneMatrix<Lane>& c,
                         unsigned threads) {
  constexpr std::size_t multiple = LaneMatrix<Lane>::row_multiple;
  const std::size_t share = (a.n / threads + multiple) / multiple * multiple;
#pragma omp parallel for num_threads(threads) schedule(static) if (threads > 1 && a.n >= 128)
  for (std::size_t begin = 0; begin < a.n; begin += share) {
    HWY_DYNAMIC_DISPATCH(Rows)(sizeof(Lane), &a, &b, &c, begin, std::min(begin + share, a.n));
  }
}

template <class Lane>
double min_plus_in_registers(std::size_t rounds) {
  return HWY_DYNAMIC_DISPATCH(Registers)(sizeof(Lane), rounds);
}

#define CYCLEBENCH_INSTANTIATE(Lane)                                                  \
  template void min_plus_accumulate(const LaneMatrix<Lane>&, const LaneMatrix<Lane>&, \
                                    LaneMatrix<Lane>&, unsigned);                     \
  template double min_plus_in_registers<Lane>(std::size_t)
CYCLEBENCH_INSTANTIATE(std::uint16_t);
CYCLEBENCH_INSTANTIATE(std::uint32_t);
CYCLEBENCH_INSTANTIATE(std::uint64_t);

}  // namespace cyclebench
#endif
