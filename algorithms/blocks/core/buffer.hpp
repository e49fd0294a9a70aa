// Large arrays. In a fresh process, touching new memory a small page at a time can cost
// more than the work done in it, so these ask for huge pages.
#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <type_traits>
#include <vector>

namespace cyclebench {

inline constexpr std::size_t huge_page = std::size_t{1} << 21;

/// Asks for the huge pages that lie wholly within a block.
inline void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(huge_page, huge_page, block, bytes) != nullptr) {
    madvise(block, bytes / huge_page * huge_page, MADV_HUGEPAGE);
  }
#endif
}

/// `reserve` for a vector or a string that will be filled.
template <class List>
void reserve_large(List& list, std::size_t size) {
  list.reserve(size);
  prefer_huge_pages(list.data(), list.capacity() * sizeof(*list.data()));
}

/// Scratch space that is filled only on request. T must be trivial.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t size) : size_(size) {
    const bool large = size * sizeof(T) >= huge_page / 4;
    const std::size_t alignment = large ? huge_page : 1;
    const std::size_t bytes = (size * sizeof(T) + alignment - 1) / alignment * alignment;
    // Aligned by hand, because glibc maps a large aligned block afresh every time.
    std::size_t space = bytes + alignment - 1;
    void* aligned = block_ = ::operator new(space);
    data_ = static_cast<T*>(std::align(alignment, bytes, aligned, space));
    prefer_huge_pages(data_, bytes);
  }
  Buffer(std::size_t size, const T& value) : Buffer(size) { std::fill(begin(), end(), value); }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { ::operator delete(block_); }

  T* data() const { return data_; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) const { return data_[index]; }

 private:
  std::size_t size_;
  void* block_;
  T* data_;
};

/// A Buffer for the numbers that allow one.
template <class T>
using Scratch = std::conditional_t<std::is_trivial_v<T>, Buffer<T>, std::vector<T>>;

}  // namespace cyclebench
