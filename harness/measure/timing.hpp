// The clocks around a solve.
#pragma once

#include <functional>

namespace cyclebench {

struct Timing {
  double seconds = 0;  // By the wall clock, less the time in which other work had its core.
  double cpu_seconds = 0;
};

/// How much of a wait for a core was surely due to other work. Threads of one process wait for one
/// another too, but that time counts as its processor time.
double lost_to_others(double waited_seconds, double wall_seconds, double cpu_seconds);

/// Times one call of `work`. A processor learns the branches of a
/// small solve from seeing it once, and then runs it up to four times as fast. So before the clock
/// starts, it is made to forget them.
Timing time_once(const std::function<void()>& work);

/// Does that again and again until `min_seconds` have passed, and returns the middle timing.
Timing time_repeatedly(const std::function<void()>& work, double min_seconds);

}  // namespace cyclebench
