#include "harness/system/heap.hpp"

#include <gmp.h>
#include <malloc.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <functional>
#include <new>
#include <utility>

#include "algorithms/blocks/core/buffer.hpp"

#ifdef CYCLEBENCH_HAS_FLINT
#include <flint/flint.h>
#endif

namespace {

std::atomic<bool> measuring{false};
std::atomic<std::int64_t> held{0};
std::atomic<std::int64_t> peak{0};

void note(void* block, int sign) {
  if (!measuring.load(std::memory_order_relaxed)) return;
  const std::int64_t now = held += sign * static_cast<std::int64_t>(malloc_usable_size(block));
  for (std::int64_t seen = peak; seen < now && !peak.compare_exchange_weak(seen, now);) {
  }
}

void* acquired(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  note(block, 1);
  return block;
}

void* allocate(std::size_t bytes) { return acquired(std::malloc(std::max<std::size_t>(bytes, 1))); }

void release(void* block, std::size_t /*bytes*/ = 0) {
  note(block, -1);
  std::free(block);
}

void* reallocate(void* block, std::size_t /*before*/, std::size_t bytes) {
  note(block, -1);
  return acquired(std::realloc(block, bytes));
}

// GMP's own functions also use malloc, so numbers made before this runs stay valid.
const bool gmp_is_counted = (mp_set_memory_functions(allocate, reallocate, release), true);

#ifdef CYCLEBENCH_HAS_FLINT
const bool flint_is_counted = [] {
  __flint_set_memory_functions(
      allocate,
      [](std::size_t count, std::size_t size) { return acquired(std::calloc(count, size)); },
      [](void* block, std::size_t bytes) { return reallocate(block, 0, bytes); },
      [](void* block) { release(block); });
  return true;
}();
#endif

}  // namespace

// The sanitizers bring their own allocator, and must see both ends of every allocation.
#ifndef __SANITIZE_ADDRESS__
// The array and nothrow forms call these.
void* operator new(std::size_t bytes) { return allocate(bytes); }
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  return acquired(memalign(static_cast<std::size_t>(alignment), std::max<std::size_t>(bytes, 1)));
}
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t) noexcept { release(block); }
void operator delete(void* block, std::align_val_t) noexcept { release(block); }
void operator delete(void* block, std::size_t, std::align_val_t) noexcept { release(block); }
#endif

namespace cyclebench {

void start_heap_measurement() {
  held = 0;
  peak = 0;
  measuring = true;
}

std::int64_t stop_heap_measurement() {
  measuring = false;
  return peak;
}

void fill_heap_holes() {
#ifndef __SANITIZE_ADDRESS__
  constexpr std::size_t least_large = 1 << 20;
  malloc_trim(0);
  // Holes lie below the free space at the heap's top. The large ones are held only for the while.
  const auto heap = mallinfo2();
  const void* const top = static_cast<char*>(sbrk(0)) - heap.keepcost;
  static void* small = nullptr;
  void* large = nullptr;
  for (std::size_t size = 16 << 20; size >= 16; size /= 2) {
    void*& list = size >= least_large ? large : small;
    for (std::size_t tries = heap.fordblks / size; tries > 0; --tries) {
      void* const block = std::malloc(size);
      // A block from the top goes back at once. Held, it would leave a new hole of the same size
      // at each call, and repeated solves would take such holes in turn and find each one cold.
      if (block == nullptr || std::greater_equal<const void*>()(block, top)) {
        std::free(block);
        break;
      }
      *static_cast<void**>(block) = std::exchange(list, block);
    }
  }
  while (large != nullptr) std::free(std::exchange(large, *static_cast<void**>(large)));
#endif
}

void keep_freed_memory() {
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
}

constexpr int block_bytes = 30 << 20;  // Just below the most that glibc takes from the heap.

void fix_heap_thresholds() {
  mallopt(M_MMAP_THRESHOLD, block_bytes + 4096);
  mallopt(M_TRIM_THRESHOLD, 4 * block_bytes);
}

void start_heap_on_huge_pages() {
  fix_heap_thresholds();
  std::array<void*, 2> blocks{};
  for (void*& block : blocks) {
    block = std::malloc(block_bytes);
    if (block != nullptr) prefer_huge_pages(block, block_bytes);
  }
  for (void* block : blocks) std::free(block);
}

}  // namespace cyclebench
