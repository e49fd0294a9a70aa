// The progress line on standard error.
#pragma once

#include <string>

namespace cyclebench {

/// On a terminal it rewrites one line. Elsewhere it prints a line every half minute.
class Progress {
 public:
  Progress(std::size_t pairs, double expected_cost);

  void show(const std::string& current);
  /// A skipped pair takes no time, and says nothing about the pace.
  void advance(double expected_cost, bool skipped);
  /// Prints a line that stays.
  void say(const std::string& line) const;

 private:
  std::size_t pairs_;
  std::size_t done_ = 0;
  double cost_left_;
  double cost_done_ = 0;
  double start_;
  double last_shown_ = 0;
  bool terminal_;
};

}  // namespace cyclebench
