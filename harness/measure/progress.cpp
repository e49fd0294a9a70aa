#include "harness/measure/progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "harness/measure/timing.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

constexpr const char* clear_line = "\r\x1B[K";

std::string clock_text(double seconds) {
  const auto whole = static_cast<long>(std::max(seconds, 0.0));
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

Progress::Progress(std::vector<Cost> costs, std::size_t pauses)
    : costs_(std::move(costs)), pauses_left_(pauses), terminal_(isatty(STDERR_FILENO) != 0) {
  for (const Cost& cost : costs_) left_ += cost;
}

void Progress::show(const std::string& current) {
  const double now = seconds_now();
  if (!terminal_ && last_shown_ != 0 && now - last_shown_ < 30) return;
  last_shown_ = now;
  // The first few pairs say little about this machine, so the pace starts from the reference's.
  const double prior = (expected_.work + left_.work) / 20 + 1e-9;
  const double pace =
      (std::max(spent_ - expected_.waiting, 0.0) + prior) / (expected_.work + prior);
  const double left =
      left_.work * pace + left_.waiting + static_cast<double>(pauses_left_) * median(pauses_);
  const std::string line =
      fmt::format("[{}/{}] about {} left: {}", done_ + 1, costs_.size(), clock_text(left), current);
  if (!terminal_) return say(line);
  winsize size{};
  ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
  fmt::print(stderr, "{}{}", clear_line, line.substr(0, size.ws_col == 0 ? 79 : size.ws_col - 1));
}

void Progress::advance(double seconds, bool skipped) {
  const Cost cost = costs_.at(done_++);
  left_ += {-cost.work, -cost.waiting};
  if (skipped) return;
  expected_ += cost;
  spent_ += seconds;
}

void Progress::paused(double seconds) {
  --pauses_left_;
  pauses_.push_back(seconds);
}

void Progress::say(const std::string& line) const {
  fmt::print(stderr, "{}{}\n", terminal_ ? clear_line : "", line);
}

}  // namespace cyclebench
