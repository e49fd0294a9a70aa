// Alon and Schieber's shortcuts for products along the paths of a tree: O(n) products are stored,
// and the path from any node up to any ancestor is the product of O(alpha(n)) of them.
//
// All nodes of one depth get shortcuts to the same depths. So the plan is made on the line of the
// depths, where a shortcut costs as much as its lower end has nodes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace cyclebench {

class Shortcuts {
 public:
  using Depth = std::uint32_t;

  /// The product of the shortcut from its own depth to `via` and the one from there to `to`. For
  /// the step to the parent, `via` is `to`.
  struct Shortcut {
    Depth to;
    Depth via;
  };

  /// `nodes` has the number of nodes at each depth, from the root down.
  explicit Shortcuts(std::span<const std::size_t> nodes);

  /// The shortest first.
  const std::vector<Shortcut>& from(Depth depth) const { return from_[depth]; }
  /// The place in from(depth) of the first shortcut on a way with the fewest to `target`, which is
  /// less deep.
  std::size_t first(Depth depth, Depth target) const { return first_[depth][target]; }

 private:
  std::vector<std::vector<Shortcut>> from_;
  std::vector<std::vector<std::uint32_t>> first_;
};

}  // namespace cyclebench
