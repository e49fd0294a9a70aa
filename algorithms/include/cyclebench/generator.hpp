// Seeded graph families. Defining a Family at namespace scope registers it.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <cyclebench/plugin.hpp>
#include <cyclebench/random.hpp>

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
  /// A setting that must be one of these words.
  std::string choice(std::string_view key, const std::vector<std::string>& words) const;
  /// The setting `n`.
  Node size(Node least = 1) const;

  /// Draws a weight.
  Int64 weight() { return random.between(min_, max_); }
  /// Adds an arc, and draws the numbers that are not given. Nodes come into being as they are
  /// named.
  void add_arc(Node tail, Node head, Int64 weight);
  void add_arc(Node tail, Node head, Int64 weight, Int64 transit);
  /// As add_arc, for numbers that need not be whole.
  void add_exact_arc(Node tail, Node head, const Rational& weight, const Rational& transit);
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

/// `defaults` names the family's own settings, and may override the common ones' defaults.
struct Family {
  Family(const std::string& name, const std::string& summary, const Settings& defaults,
         const std::function<void(Draft&)>& draw,
         int interface_version = CYCLEBENCH_INTERFACE_VERSION);
};

}  // namespace cyclebench
