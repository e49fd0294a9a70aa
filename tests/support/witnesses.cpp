// Plug-ins that tell how they are measured. They answer for a graph of one loop.
#include <sched.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <string>
#include <utility>
#include <vector>

#include <cyclebench/plugin.hpp>

namespace cyclebench {

/// The loader gives all libraries in a process one copy of an inline function's statics.
inline int build_number() {
  static volatile int number = BUILD;
  return number;
}

namespace {

template <class Work>
MeanPlugin witness(const std::string& name, const Work& work) {
  return {{.name = name}, [=](const auto& graph, const Context& context) {
            work(context);
            return Rational(convert<Integer>(graph.weight[0]));
          }};
}

bool is_first_solve() {
  static bool is_first = true;
  return std::exchange(is_first, false);
}

/// Whether the kernel will use huge pages there, if it has any.
bool is_on_huge_pages(const void* block) {
  std::ifstream areas("/proc/self/smaps");
  bool is_within = false;
  for (std::string line; std::getline(areas, line);) {
    const void* start = nullptr;
    const void* end = nullptr;
    if (std::sscanf(line.c_str(), "%p-%p", &start, &end) == 2)
      is_within = start <= block && block < end;
    if (is_within && line.starts_with("THPeligible:")) return line.ends_with('1');
  }
  return false;
}

/// Writes a line to the file `seen` at the first solve of each process.
MeanPlugin diarist(const std::string& name) {
  return witness(name, [=](const Context& context) {
    context.count("build", build_number());
    if (!is_first_solve()) return;
    cpu_set_t cores{};
    sched_getaffinity(0, sizeof cores, &cores);
    const std::vector<char> table(8 << 20);
    std::ofstream("seen", std::ios::app)
        << name << ' ' << getpid() << ' ' << getppid() << ' ' << CPU_COUNT(&cores) << ' '
        << is_on_huge_pages(&table[4 << 20]) << '\n';
  });
}

const MeanPlugin a = diarist("a");
const MeanPlugin b = diarist("b");
const MeanPlugin c = diarist("c");

const MeanPlugin keeps = witness("keeps", [](const Context&) {
  [[maybe_unused]] static void* volatile scratch = std::malloc(8 << 20);
});

const MeanPlugin sets_up = witness("sets-up", [](const Context& context) {
  {
    const auto phase = context.phase("once");
    if (is_first_solve()) usleep(100000);
  }
  const auto phase = context.phase("always");
  usleep(500);
});

const MeanPlugin spins = witness("spins", [](const Context&) {
  for (const std::clock_t end = std::clock() + CLOCKS_PER_SEC / 50; std::clock() < end;) {
  }
});

/// While there is a pipe named `gate`, it writes its process's id there and waits for ever.
const MeanPlugin waits = witness("waits", [](const Context&) {
  if (access("gate", F_OK) != 0) return;
  std::ofstream("gate") << getpid();
  while (true) pause();
});

}  // namespace
}  // namespace cyclebench
