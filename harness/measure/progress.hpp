// The progress line on standard error.
#pragma once

#include <string>
#include <vector>

#include "harness/measure/forecast.hpp"

namespace cyclebench {

/// On a terminal it rewrites one line. Elsewhere it prints a line every half minute.
class Progress {
 public:
  /// Takes the forecast for each pair, in the order in which they are run, and the number of
  /// pauses between them.
  Progress(std::vector<Cost> costs, std::size_t pauses);

  void show(const std::string& current);
  /// The next pair has taken this long. A skipped one says nothing about the pace.
  void advance(double seconds, bool skipped);
  /// A pause, to draw figures, has taken this long.
  void paused(double seconds);
  /// Prints a line that stays.
  void say(const std::string& line) const;

 private:
  std::vector<Cost> costs_;
  std::size_t done_ = 0;
  Cost left_;
  Cost expected_;     // Of the pairs that were measured,
  double spent_ = 0;  // and what they did take.
  std::size_t pauses_left_;
  std::vector<double> pauses_{7};  // Their seconds, starting with a guess.
  double last_shown_ = 0;
  bool terminal_;
};

}  // namespace cyclebench
