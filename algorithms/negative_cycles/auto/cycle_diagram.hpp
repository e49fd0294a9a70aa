// Sets of ways to finish a cycle, stored as one acyclic diagram in which equal endings are shared.
// It has no dead ends, so writing the cycles out costs little more than copying them.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include <cyclebench/graph.hpp>

#include "algorithms/blocks/core/buffer.hpp"

namespace cyclebench {

/// CycleDiagram::write needs this many spare entries behind the longest cycle.
inline constexpr std::size_t cycle_padding = 16;

/// A run holds up to `run_length` arcs. Long runs suit long cycles.
template <std::size_t run_length>
class CycleDiagram {
 public:
  /// Names a set of endings.
  using Endings = std::uint32_t;
  static constexpr Endings none = UINT32_MAX;
  /// Only the ending of no arcs: the cycle is closed.
  static constexpr Endings closed = UINT32_MAX - 1;

  CycleDiagram(Node nodes, Arc arcs, std::size_t bytes)
      : capacity_(bytes / sizeof(Run) + 1),
        runs_(capacity_ + arcs),
        pending_(arcs + 1),
        resume_(nodes + 1) {}

  /// Sets are built like nested brackets. This opens one, and returns what `finish` needs.
  std::size_t begin() const { return pending_size_; }

  /// Adds to the innermost open set: `arc`, followed by each of `endings`. The open sets may hold
  /// each arc once.
  void add(Arc arc, Endings endings) {
    if (endings == none) return;
    Run& run = pending_[pending_size_++];
    run = {{arc}, 1, 0, endings};
    if (endings == closed) return;
    const Run& next = runs_[endings];
    if (next.is_last == 0 || next.length == run.arcs.size()) return;
    std::memcpy(&run.arcs[1], next.arcs.data(), sizeof(run.arcs) - sizeof(Arc));
    run.length += next.length;
    run.then = next.then;
  }

  /// The diagram must not be full.
  Endings finish(std::size_t begun) {
    if (pending_size_ == begun) return none;
    const Endings endings = size_;
    for (std::size_t i = begun; i < pending_size_; ++i) runs_[size_++] = pending_[i];
    runs_[size_ - 1].is_last = 1;
    pending_size_ = begun;
    return endings;
  }

  /// Writes each ending behind the first `length` arcs of `path` and reports the cycle. Returns
  /// false as soon as `report` does.
  template <class Report>
  bool write(Endings endings, Arc* path, std::size_t length, const Report& report) {
    if (endings == none) return true;
    const Run* const runs = runs_.data();
    Resume* const bottom = resume_.data();
    Resume* top = bottom;
    for (const Run* run = runs + endings;;) {
      *top = {run + 1, length};
      top += 1 - run->is_last;
      std::memcpy(path + length, run, sizeof(Run));  // A fixed size copies fastest.
      length += run->length;
      if (run->then != closed) {
        run = runs + run->then;
        continue;
      }
      if (!report(std::span<const Arc>(path, length))) return false;
      if (top-- == bottom) return true;
      run = top->run;
      length = top->length;
    }
  }

  bool is_full() const { return size_ >= capacity_; }
  void drop_open_sets() { pending_size_ = 0; }
  void clear() { size_ = 0; }

 private:
  /// Arcs with no choice between them, and what follows. A set is a row of runs.
  struct Run {
    std::array<Arc, run_length> arcs;
    std::uint16_t length;
    std::uint16_t is_last;  // Of its row.
    Endings then;
  };
  static_assert(sizeof(Run) <= cycle_padding * sizeof(Arc));

  struct Resume {
    const Run* run;
    std::size_t length;
  };

  std::size_t capacity_;
  Buffer<Run> runs_;
  Endings size_ = 0;
  Buffer<Run> pending_;  // The runs of the open sets.
  std::size_t pending_size_ = 0;
  std::vector<Resume> resume_;
};

}  // namespace cyclebench
