// Seeded graph families. Defining a Family at namespace scope registers it.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <cyclebench/graph.hpp>

#include "datasets/random.hpp"

namespace cyclebench {

using Settings = std::map<std::string, std::string, std::less<>>;

/// A graph being generated. Besides its own, every family takes these settings:
///   seed      for all random choices (1)
///   min, max  the range of weight(), unless `bits` is given: then 1 to 2^bits - 1
///   transit   transits are uniform in 1 to this (1)
///   shuffle   1 renumbers the nodes at random (0)
class Draft {
 public:
  explicit Draft(Settings settings);

  /// A setting as an integer. Throws InvalidInput outside the range.
  Int64 integer(std::string_view key, Int64 least, Int64 greatest) const;
  Rational number(std::string_view key) const;
  /// The setting `n`.
  Node size(Node least = 1) const;

  /// Draws a weight.
  Int64 weight() { return random.between(min_, max_); }
  /// Adds an arc and draws its transit. Nodes come into being as they are named.
  void add_arc(Node tail, Node head, Int64 weight);
  void add_arc(Node tail, Node head) { add_arc(tail, head, weight()); }
  /// Makes sure of this many nodes, even if some get no arc.
  void ensure_nodes(Node nodes);

  Graph finish();

  Random random{0};

 private:
  Settings settings_;
  Int64 min_;
  Int64 max_;
  Int64 max_transit_;
  Random transits_{0};  // Apart from `random`, so that transits change nothing else.
  GraphBuilder builder_;
};

struct Family {
  Family(std::string name, std::string summary, Settings defaults,
         std::function<void(Draft&)> draw);
  Family(const Family&) = delete;
  Family& operator=(const Family&) = delete;
  ~Family() = default;

  std::string name;
  std::string summary;
  Settings defaults;
  std::function<void(Draft&)> draw;
};

/// All families, by name.
const std::vector<const Family*>& families();

/// The family's defaults, overridden by `settings`. Throws InvalidInput for an unknown name or key.
Settings complete_settings(std::string_view family, const Settings& settings);

Graph generate(std::string_view family, const Settings& settings);

/// The greatest side whose square is at most `nodes`.
Node square_side(Node nodes);

}  // namespace cyclebench
