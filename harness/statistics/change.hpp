// By how much an algorithm's time has changed between two runs, and whether that is more than the
// noise and the machine's drift can explain. docs/results.md gives the method.
#pragma once

#include <string_view>
#include <vector>

namespace cyclebench {

/// One pair in one run.
struct Observed {
  double value;
  double gauge = 0;   // 0 if none was read.
  double margin = 0;  // Half the width of the value's interval, on logarithms.
  /// By round, if they are known.
  std::vector<double> samples{};
  std::vector<double> gauges{};
};

struct Compared {
  Observed before;
  Observed after;
};

/// New over old, with a 95% interval.
struct Change {
  double ratio;
  double low;
  double high;
  /// The factor that is put down to the machine, and has been divided out of the other three.
  double drift = 1;

  /// "faster", "slower", "tie" or "cannot tell".
  std::string_view verdict() const;
};

/// Two runs differ by about this much in ways that neither the rounds nor the gauge show.
inline constexpr double unseen_factor = 1.04;

/// For a time. The interval is at least the factor `unseen` wide on each side.
Change change_in_time(const std::vector<Compared>& pairs, double unseen = unseen_factor);

/// For a number without noise, such as a counter.
Change change_in_count(const std::vector<Compared>& pairs);

}  // namespace cyclebench
