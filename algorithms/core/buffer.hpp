// Large scratch arrays. In a fresh process, touching new memory a small page at a time can cost
// more than the work done in it, so these ask for huge pages, and are filled only on request.
#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>

namespace cyclebench {

/// T must be trivial.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t size)
      : size_(size),
        alignment_(size * sizeof(T) >= huge_page / 4 ? huge_page : alignof(std::max_align_t)) {
    const std::size_t bytes = (size * sizeof(T) + alignment_ - 1) / alignment_ * alignment_;
    data_ = static_cast<T*>(::operator new (bytes, std::align_val_t{alignment_}));
#ifdef MADV_HUGEPAGE
    if (alignment_ == huge_page) madvise(data_, bytes, MADV_HUGEPAGE);
#endif
  }
  Buffer(std::size_t size, const T& value) : Buffer(size) { std::fill(begin(), end(), value); }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { ::operator delete (data_, std::align_val_t{alignment_}); }

  T* data() const { return data_; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) const { return data_[index]; }

 private:
  static constexpr std::size_t huge_page = std::size_t{1} << 21;

  std::size_t size_;
  std::size_t alignment_;
  T* data_;
};

}  // namespace cyclebench
