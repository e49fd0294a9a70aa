// The progress line on standard error.
#pragma once

#include <string>
#include <vector>

#include "harness/measure/forecast.hpp"

namespace cyclebench {

/// On a terminal it rewrites one line. Elsewhere it prints a line every half minute.
class Progress {
 public:
  /// Takes the forecast for each pair, in the order in which they are run.
  explicit Progress(std::vector<Cost> costs);

  void show(const std::string& current);
  /// The next pair has taken this long. A skipped one says nothing about the pace.
  void advance(double seconds, bool skipped);
  /// Prints a line that stays.
  void say(const std::string& line) const;

 private:
  std::vector<Cost> costs_;
  std::size_t done_ = 0;
  Cost left_;
  Cost expected_;     // Of the pairs that were measured,
  double spent_ = 0;  // and what they did take.
  double last_shown_ = 0;
  bool terminal_;
};

}  // namespace cyclebench
