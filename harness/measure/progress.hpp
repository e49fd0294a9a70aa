// The progress line on standard error.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "harness/measure/forecast.hpp"

namespace cyclebench {

/// On a terminal it rewrites one line. Elsewhere it prints a line every half minute.
class Progress {
 public:
  /// Takes the forecast for each pair, and the number of pauses between them.
  Progress(std::map<const Pair*, Forecast> forecasts, std::size_t pauses);

  void show(const std::string& current);
  /// A round of this pair has taken this long.
  void advance(const Pair& pair, double seconds);
  /// The pair needs no more rounds, whatever was foreseen.
  void finish(const Pair& pair);
  /// A pause, to draw figures, has taken this long.
  void paused(double seconds);
  /// Prints a line that stays.
  void say(const std::string& line) const;
  void say_once(const std::string& line);

 private:
  std::map<const Pair*, Forecast> forecasts_;
  int steps_done_ = 0;
  int steps_left_ = 0;
  Cost left_;
  Cost expected_;     // Of the steps that were done,
  double spent_ = 0;  // and what they did take.
  std::size_t pauses_left_;
  std::vector<double> pauses_{7};  // Their seconds, starting with a guess.
  double last_shown_ = 0;
  bool terminal_;
  std::set<std::string> said_;
};

}  // namespace cyclebench
