#include "harness/measure/timing.hpp"

#include <benchmark/benchmark.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <exception>
#include <string>
#include <string_view>

namespace cyclebench {
namespace {

struct Collector : benchmark::BenchmarkReporter {
  bool ReportContext(const Context&) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) seconds.push_back(run.GetAdjustedRealTime());
  }

  std::vector<double> seconds;
};

constexpr std::string_view shown_prefix = "BENCHMARK_";
constexpr std::string_view hidden_prefix = "\1ENCHMARK_";

void rename_variables(char** variables, std::string_view from, std::string_view to) {
  for (; *variables != nullptr; ++variables) {
    if (std::string_view(*variables).starts_with(from)) to.copy(*variables, to.size());
  }
}

// Google Benchmark takes its settings from the environment as it loads, before main. They would
// change what is timed, and a bad one would end the program. This runs earlier still.
[[gnu::section(".preinit_array"), gnu::used]] void (*const hide_settings)(int, char**, char**) =
    [](int, char**, char** variables) { rename_variables(variables, shown_prefix, hidden_prefix); };

}  // namespace

void reveal_environment() { rename_variables(environ, hidden_prefix, shown_prefix); }

void prepare_timing() {
  // Its one setting without the prefix is V, which make users often have.
  static auto words = std::to_array<std::string>({"cyclebench", "--v=0"});
  static std::array<char*, 3> arguments{words[0].data(), words[1].data()};
  int count = words.size();
  benchmark::Initialize(&count, arguments.data());
  time_repetitions([] {}, 1, 0);
}

std::vector<double> time_repetitions(const std::function<void()>& work, int repetitions,
                                     double min_seconds) {
  std::exception_ptr failure;
  auto* timer = benchmark::RegisterBenchmark("solve", [&](benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
      try {
        work();
      } catch (...) {
        failure = std::current_exception();
        state.SkipWithError("failed");
        break;
      }
    }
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
  for (int i = 0; i < repetitions && !failure; ++i) {
    benchmark::RunSpecifiedBenchmarks(&collector, "solve");
  }
  benchmark::ClearRegisteredBenchmarks();
  if (failure) std::rethrow_exception(failure);
  return collector.seconds;
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace cyclebench
