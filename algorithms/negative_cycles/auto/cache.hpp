// A hash table that may forget: each hash has one place, and a new entry replaces the old.
#pragma once

#include <algorithm>
#include <cstdint>

#include "algorithms/blocks/core/buffer.hpp"

namespace cyclebench {

/// Entry must be trivial, and hold its own key. Entry{} must match no key.
template <class Entry>
class Cache {
 public:
  explicit Cache(std::size_t max_bytes) : max_size_(max_bytes / sizeof(Entry)), table_(max_size_) {
    std::fill_n(table_.begin(), size_, Entry{});
  }

  Entry& operator[](std::uint64_t hash) const { return table_[hash >> shift_]; }

  /// Stores an entry. A crowded table doubles, with a copy of each entry in both of its places.
  void put(std::uint64_t hash, const Entry& entry) {
    (*this)[hash] = entry;
    if (++stored_ <= size_ / 2 || 2 * size_ > max_size_) return;
    size_ *= 2;
    --shift_;
    for (std::size_t i = size_ - 1; i > 0; --i) table_[i] = table_[i / 2];
  }

  /// Tells it that the entries so far will not be asked for again.
  void expire() { stored_ = 0; }

 private:
  std::size_t max_size_;
  Buffer<Entry> table_;
  std::size_t size_ = 1 << 10;
  unsigned shift_ = 64 - 10;  // The place is the top bits of the hash.
  std::size_t stored_ = 0;
};

}  // namespace cyclebench
