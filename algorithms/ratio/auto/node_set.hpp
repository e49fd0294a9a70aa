// Nodes that wait to be scanned, kept as bits so that a sweep meets them in the order of storage.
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
  /// With `short_rows`, one straight run over a crowded word costs less than one per member.
  NodeSet(Node nodes, bool short_rows)
      : nodes_(nodes),
        short_rows_(short_rows),
        word_count_((std::size_t{nodes} + 63) / 64),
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

  /// Takes the members out in increasing order, also those inserted ahead on the way, and calls
  /// scan(from, to) on ranges of nodes that cover them. Returns false as soon as go_on() does.
  template <class Scan, class GoOn>
  bool sweep(const Scan& scan, const GoOn& go_on) {
    for (std::uint64_t* group = groups_; group != words_.end(); ++group) {
      for (std::uint64_t ahead = all; (*group & ahead) != 0;) {
        const std::size_t word = 64 * (group - groups_) + take_next(*group, ahead);
        if (short_rows_ && std::popcount(words_[word]) >= crowded) {
          scan_whole(word, scan);
        } else {
          for (std::uint64_t later = all; (words_[word] & later) != 0;) {
            const auto node = static_cast<Node>(64 * word + take_next(words_[word], later));
            scan(node, node + 1);
          }
        }
        if (!go_on()) return false;
      }
    }
    return true;
  }

  /// As `sweep`, but as if every node were a member.
  template <class Scan, class GoOn>
  bool sweep_all(const Scan& scan, const GoOn& go_on) {
    for (std::size_t word = 0; word < word_count_; ++word) {
      scan_whole(word, scan);
      if (!go_on()) return false;
    }
    return true;
  }

 private:
  static constexpr std::uint64_t all = ~std::uint64_t{0};
  static constexpr int crowded = 24;

  static std::uint64_t bit(unsigned index) { return std::uint64_t{1} << index; }

  /// Clears the lowest bit within `ahead`, and moves `ahead` past it.
  static unsigned take_next(std::uint64_t& bits, std::uint64_t& ahead) {
    const unsigned index = std::countr_zero(bits & ahead);
    bits &= ~bit(index);
    ahead = all << 1 << index;
    return index;
  }

  template <class Scan>
  void scan_whole(std::size_t word, const Scan& scan) {
    words_[word] = 0;
    scan(static_cast<Node>(64 * word),
         static_cast<Node>(std::min<std::size_t>(64 * word + 64, nodes_)));
  }

  Node nodes_;
  bool short_rows_;
  std::size_t word_count_;
  Buffer<std::uint64_t> words_;  // The groups follow the words.
  std::uint64_t* groups_;
};

}  // namespace cyclebench
