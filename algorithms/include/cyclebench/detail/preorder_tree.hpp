// The shortest-path tree of Tarjan's subtree disassembly, kept as a list in preorder.
//
// When a node's label drops, the labels below it are stale, so its subtree leaves the tree and is
// not scanned until it improves too. Meeting the scanned node in that subtree closes a cycle.
//
// Like everything in detail/, this is no part of the public interface.
#pragma once

#include <vector>

#include <cyclebench/graph.hpp>

namespace cyclebench::detail {

class PreorderTree {
 public:
  /// All nodes start as children of an extra root.
  explicit PreorderTree(Node nodes) : places_(nodes + 1) {
    for (Node node = 0; node < nodes; ++node)
      places_[node] = {node == 0 ? nodes : node - 1, node + 1, 1, no_arc};
    places_[nodes] = {nodes - 1, 0, 0, no_arc};
  }

  Node root() const { return static_cast<Node>(places_.size() - 1); }
  bool holds(Node node) const { return places_[node].depth != 0; }
  /// Also after the node was cut off.
  Arc parent_arc(Node node) const { return places_[node].parent; }

  /// Takes the node and its subtree out. Returns whether `scanned` was among them.
  bool cut(Node node, Node scanned) {
    const Node depth = places_[node].depth;
    if (depth == 0) return false;
    Node next = node;
    do {
      places_[next].depth = 0;
      next = places_[next].after;
    } while (places_[next].depth > depth);
    places_[places_[node].before].after = next;
    places_[next].before = places_[node].before;
    return !holds(scanned);
  }

  /// The node must be out of the tree, and its new parent in it.
  void hang(Node node, Node parent, Arc arc) {
    places_[node] = {parent, places_[parent].after, places_[parent].depth + 1, arc};
    places_[places_[parent].after].before = node;
    places_[parent].after = node;
  }

 private:
  struct Place {
    Node before;
    Node after;
    Node depth;  // 0 for the root and for nodes out of the tree.
    Arc parent;
  };

  std::vector<Place> places_;
};

}  // namespace cyclebench::detail
