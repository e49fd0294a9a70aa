// Timing through Google Benchmark.
#pragma once

#include <functional>
#include <vector>

namespace cyclebench {

/// The variables BENCHMARK_... are hidden from Google Benchmark. Call this first in main, so that
/// the programs that it starts see them.
void reveal_environment();

/// Has Google Benchmark probe the machine now, so that forked processes need not.
void prepare_timing();

/// Wall seconds per call of `work`, for each repetition. A repetition calls it again and again for
/// at least `min_seconds`, or once if that is 0. An exception from `work` is passed on.
std::vector<double> time_repetitions(const std::function<void()>& work, int repetitions,
                                     double min_seconds);

double median(std::vector<double> values);

}  // namespace cyclebench
