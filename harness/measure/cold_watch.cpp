#include "harness/measure/cold_watch.hpp"

#include <algorithm>

namespace cyclebench {
namespace {

double seconds_between(const timeval& start, const timeval& end) {
  return static_cast<double>(end.tv_sec - start.tv_sec) +
         1e-6 * static_cast<double>(end.tv_usec - start.tv_usec);
}

}  // namespace

ColdWatch::ColdWatch() { getrusage(RUSAGE_SELF, &before_); }

bool ColdWatch::was_cold() const {
  rusage after{};
  getrusage(RUSAGE_SELF, &after);
  const double in_kernel = seconds_between(before_.ru_stime, after.ru_stime);
  const double total = in_kernel + seconds_between(before_.ru_utime, after.ru_utime);
  // The kernel's share is only sampled, and leaves out a hypervisor's. So faults count too, at
  // about what they cost in a virtual machine.
  constexpr double seconds_per_fault = 1e-5;
  const auto faults = static_cast<double>(after.ru_minflt - before_.ru_minflt);
  return std::max(in_kernel, faults * seconds_per_fault) > total / 4;
}

}  // namespace cyclebench
