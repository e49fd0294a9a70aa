#include "harness/measure/progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "harness/statistics/estimates.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

constexpr const char* clear_line = "\r\x1B[K";

std::string clock_text(double seconds) {
  const auto whole = static_cast<long>(std::max(seconds, 0.0));
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

Progress::Progress(std::map<const Pair*, Forecast> forecasts, std::size_t pauses)
    : forecasts_(std::move(forecasts)),
      pauses_left_(pauses),
      terminal_(isatty(STDERR_FILENO) != 0) {
  for (auto [pair, forecast] : forecasts_) {
    steps_left_ += forecast.steps;
    while (forecast.steps > 0) left_.add(forecast.take_step());
  }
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
      fmt::format("[{}/{}] about {} left: {}", steps_done_ + 1,
                  steps_done_ + std::max(steps_left_, 1), clock_text(left), current);
  if (!terminal_) return say(line);
  winsize size{};
  ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
  fmt::print(stderr, "{}{}", clear_line, line.substr(0, size.ws_col == 0 ? 79 : size.ws_col - 1));
}

void Progress::advance(const Pair& pair, double seconds) {
  Forecast& forecast = forecasts_[&pair];
  ++steps_done_;
  if (forecast.steps == 0) return;
  --steps_left_;
  const Cost cost = forecast.take_step();
  left_.add(cost, -1);
  expected_.add(cost);
  spent_ += seconds;
}

void Progress::finish(const Pair& pair) {
  for (Forecast& forecast = forecasts_[&pair]; forecast.steps > 0; --steps_left_)
    left_.add(forecast.take_step(), -1);
}

void Progress::paused(double seconds) {
  --pauses_left_;
  pauses_.push_back(seconds);
}

void Progress::say(const std::string& line) const {
  fmt::print(stderr, "{}{}\n", terminal_ ? clear_line : "", line);
}

void Progress::say_once(const std::string& line) {
  if (said_.insert(line).second) say(line);
}

}  // namespace cyclebench
