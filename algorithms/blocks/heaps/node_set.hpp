// Nodes that wait to be scanned, kept as bits so that a sweep meets them in order.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include <cyclebench/graph.hpp>

#include "algorithms/blocks/core/buffer.hpp"

namespace cyclebench {

/// One bit per node, and one per word of 64 nodes, so that a sweep passes quickly over empty parts.
class NodeSet {
 public:
  explicit NodeSet(Node nodes)
      : word_count_((std::size_t{nodes} + 63) / 64),
        words_(word_count_ + (word_count_ + 63) / 64, 0),
        groups_(words_.begin() + word_count_) {}

  void insert(Node node) {
    words_[node / 64] |= bit(node % 64);
    groups_[node / 4096] |= bit(node / 64 % 64);
  }

  /// May miss that the set is empty, until the next sweep.
  bool empty() const {
    return std::all_of(groups_, words_.end(), [](std::uint64_t group) { return group == 0; });
  }

  std::size_t size() const {
    std::size_t count = 0;
    for (std::size_t word = 0; word < word_count_; ++word) count += std::popcount(words_[word]);
    return count;
  }

  /// Calls use(node) for the members, while it returns true.
  template <class Use>
  void visit(const Use& use) const {
    for (std::size_t word = 0; word < word_count_; ++word) {
      for (std::uint64_t bits = words_[word]; bits != 0; bits &= bits - 1) {
        if (!use(static_cast<Node>(64 * word + std::countr_zero(bits)))) return;
      }
    }
  }

  /// Takes out the nodes from `from` up to `to`. Both are multiples of 64, or `to` is the end.
  void erase(Node from, Node to) {
    std::fill(words_.begin() + from / 64, words_.begin() + (to - 1) / 64 + 1, 0);
  }

  /// Calls take(first, bits) for each word with members in increasing order, also for those that
  /// get members on the way. Bit i stands for the node first + i, and `take` clears those that it
  /// handles. Returns false as soon as `take` does.
  template <class Take>
  bool sweep(const Take& take) {
    for (std::uint64_t* group = groups_; group != words_.end(); ++group) {
      for (std::uint64_t ahead = all; (*group & ahead) != 0;) {
        const std::size_t word = 64 * (group - groups_) + take_next(*group, ahead);
        if (!take(static_cast<Node>(64 * word), words_[word])) return false;
      }
    }
    return true;
  }

  static constexpr std::uint64_t all = ~std::uint64_t{0};

  /// Clears the lowest bit within `ahead`, moves `ahead` past it, and returns its index.
  static unsigned take_next(std::uint64_t& bits, std::uint64_t& ahead) {
    const unsigned index = std::countr_zero(bits & ahead);
    bits &= ~bit(index);
    ahead = all << 1 << index;
    return index;
  }

 private:
  static std::uint64_t bit(unsigned index) { return std::uint64_t{1} << index; }

  std::size_t word_count_;
  Buffer<std::uint64_t> words_;  // The groups follow the words.
  std::uint64_t* groups_;
};

}  // namespace cyclebench
