#include "harness/measure/progress.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>

#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

constexpr const char* clear_line = "\r\x1B[K";

std::string clock_text(double seconds) {
  const auto whole = static_cast<long>(std::max(seconds, 0.0));
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

Progress::Progress(std::size_t pairs, double expected_cost)
    : pairs_(pairs),
      cost_left_(expected_cost),
      start_(seconds_now()),
      terminal_(isatty(STDERR_FILENO) != 0) {}

void Progress::show(const std::string& current) {
  const double now = seconds_now();
  if (!terminal_ && last_shown_ != 0 && now - last_shown_ < 30) return;
  last_shown_ = now;
  const double pace = (now - start_ + 1) / (cost_done_ + 1);
  const std::string line = fmt::format("[{}/{}] about {} left: {}", done_ + 1, pairs_,
                                       clock_text(cost_left_ * pace), current);
  if (!terminal_) return say(line);
  winsize size{};
  ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
  fmt::print(stderr, "{}{}", clear_line, line.substr(0, size.ws_col == 0 ? 79 : size.ws_col - 1));
}

void Progress::advance(double expected_cost, bool skipped) {
  ++done_;
  cost_left_ -= expected_cost;
  if (!skipped) cost_done_ += expected_cost;
}

void Progress::say(const std::string& line) const {
  fmt::print(stderr, "{}{}\n", terminal_ ? clear_line : "", line);
}

}  // namespace cyclebench
