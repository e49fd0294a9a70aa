#include "harness/kernel/repetitions.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <string_view>
#include <vector>

namespace cyclebench {
namespace {

struct Collector : benchmark::BenchmarkReporter {
  bool ReportContext(const Context&) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) seconds.push_back(run.GetAdjustedRealTime());
  }

  std::vector<double> seconds;
};

// Google Benchmark takes its settings from the environment as it loads, before main. They would
// change what is timed, and a bad one would end the program. This runs earlier still.
[[gnu::section(".preinit_array"), gnu::used]] void (*const hide_settings)(int, char**, char**) =
    [](int, char**, char** variables) {
      for (; *variables != nullptr; ++variables) {
        const std::string_view variable = *variables;
        if (variable.starts_with("BENCHMARK_") || variable.starts_with("V=")) **variables = '_';
      }
    };

}  // namespace

double median_seconds(const std::function<void()>& work, int repetitions, double min_seconds) {
  auto* timer = benchmark::RegisterBenchmark("work", [&](benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) work();
  });
  timer->UseRealTime()->Unit(benchmark::kSecond)->Repetitions(1);
  if (min_seconds == 0) {
    timer->Iterations(1);
  } else {
    timer->MinTime(min_seconds);
  }
  Collector collector;
  // The library's own repetitions would all keep the first one's number of iterations, however
  // cold that was.
  for (int i = 0; i < repetitions; ++i) benchmark::RunSpecifiedBenchmarks(&collector, "work");
  benchmark::ClearRegisteredBenchmarks();
  std::sort(collector.seconds.begin(), collector.seconds.end());
  return collector.seconds.at(repetitions / 2);
}

}  // namespace cyclebench
