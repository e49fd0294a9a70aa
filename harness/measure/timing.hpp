// The clocks around a solve.
#pragma once

#include <functional>

namespace cyclebench {

struct Timing {
  /// By the wall clock, less any time that it had to wait for its core.
  double seconds = 0;
  double cpu_seconds = 0;
};

/// Times one call of `work`, which may use so many threads. A processor learns the branches of a
/// small solve from seeing it once, and then runs it up to four times as fast. So before the clock
/// starts, it is made to forget them.
Timing time_once(const std::function<void()>& work, unsigned threads = 1);

/// Does that again and again until `min_seconds` have passed, and returns the middle timing.
Timing time_repeatedly(const std::function<void()>& work, double min_seconds, unsigned threads = 1);

}  // namespace cyclebench
