#include "harness/system/machine.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sched.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <ctime>
#include <fstream>

#include "datasets/formats/text/text.hpp"

namespace cyclebench {
namespace {

std::string processor_name() {
  std::ifstream description("/proc/cpuinfo");
  std::string name = "unknown";
  std::string model;
  for (std::string line; std::getline(description, line) && !line.empty();) {
    const std::size_t colon = line.find(':');
    const std::string key(trim(line.substr(0, colon)));
    const std::string value(trim(line.substr(colon + 1)));
    if (key == "model name") name = value;
    if (key == "cpu family") model = " (family " + value;
    if (key == "model" && !model.empty()) model += ", model " + value + ")";
  }
  return name + model;
}

/// The kernel lists the choices, and puts the one in force in brackets.
std::string huge_page_setting() {
  std::ifstream choices("/sys/kernel/mm/transparent_hugepage/enabled");
  for (std::string word; choices >> word;) {
    if (word.starts_with('[')) return word.substr(1, word.size() - 2);
  }
  return "unknown";
}

}  // namespace

std::map<std::string, std::string> machine_facts() {
  utsname kernel{};
  uname(&kernel);
  const auto bytes = static_cast<double>(sysconf(_SC_PHYS_PAGES) * getpagesize());
  return {{"processor", processor_name()},
          {"cores", std::to_string(allowed_cores().size())},
          {"memory", fmt::format("{:.1f} GiB", bytes / (1 << 30))},
          {"kernel", fmt::format("{} {} {}", kernel.sysname, kernel.release, kernel.machine)},
          {"load", fmt::format("{:.2f}", number_in_file("/proc/loadavg"))},
          {"huge_pages", huge_page_setting()}};
}

std::vector<int> allowed_cores() {
  cpu_set_t allowed{};
  sched_getaffinity(0, sizeof allowed, &allowed);
  const int current = std::max(sched_getcpu(), 0);
  std::vector<int> cores;
  for (int step = 0; step < CPU_SETSIZE; ++step) {
    const int core = (current + step) % CPU_SETSIZE;
    if (CPU_ISSET(core, &allowed)) cores.push_back(core);
  }
  return cores;
}

void stay_on(std::span<const int> cores) {
  cpu_set_t chosen{};
  for (const int core : cores) CPU_SET(core, &chosen);
  sched_setaffinity(0, sizeof chosen, &chosen);
}

double cpu_seconds_now() {
  timespec time{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

double waited_seconds_of(const std::string& process) {
  return 1e-9 * number_in_file(("/proc/" + process + "/schedstat").c_str(), 1);
}

// Without streams, whose code every measured process would have to page in.
double number_in_file(const char* path, int position) {
  std::array<char, 256> text{};
  const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  const bool is_read = read(descriptor, text.data(), text.size() - 1) > 0;
  close(descriptor);
  double number = 0;
  for (char* rest = text.data(); is_read && position >= 0; --position)
    number = std::strtod(rest, &rest);
  return number;
}

}  // namespace cyclebench
