// Timing through Google Benchmark.
#pragma once

#include <functional>

namespace cyclebench {

/// The median over repetitions of the wall seconds per call of `work`. A repetition calls it again
/// and again for at least `min_seconds`, or once if that is 0.
double median_seconds(const std::function<void()>& work, int repetitions, double min_seconds);

}  // namespace cyclebench
