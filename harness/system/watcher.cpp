#include "harness/system/watcher.hpp"

#include <fmt/format.h>
#include <semaphore.h>

#include <atomic>
#include <cstdio>
#include <ctime>
#include <exception>
#include <utility>

namespace cyclebench {
namespace {

// Posting a semaphore is one of the few things that a signal handler may do.
sem_t wake_up;
std::atomic<bool> was_interrupted = false;
std::atomic<std::time_t> interrupted_at = 0;

void die_of_interrupt() {
  std::signal(SIGINT, SIG_DFL);
  std::raise(SIGINT);
}

/// A later Ctrl-C ends the process whatever it waits for. One that follows at once does not, since
/// `timeout` and others send their signal twice.
void on_interrupt(int /*signal*/) {
  if (was_interrupted && std::time(nullptr) > interrupted_at + 1) die_of_interrupt();
  if (was_interrupted) return;
  interrupted_at = std::time(nullptr);
  was_interrupted = true;
  sem_post(&wake_up);
}

bool is_woken_in_half_a_second() {
  constexpr long second = 1'000'000'000;
  timespec until{};
  clock_gettime(CLOCK_REALTIME, &until);
  until.tv_nsec += second / 2;
  until = {until.tv_sec + until.tv_nsec / second, until.tv_nsec % second};
  return sem_timedwait(&wake_up, &until) == 0;
}

}  // namespace

Watcher::Watcher(std::function<void()> tick, std::function<void()> last_words) {
  sem_init(&wake_up, 0, 0);
  thread_ = std::thread([tick = std::move(tick), last_words = std::move(last_words)] {
    try {
      while (!is_woken_in_half_a_second()) tick();
      if (was_interrupted) last_words();
    } catch (const std::exception& error) {
      std::fputs(fmt::format("cyclebench: {}\n", error.what()).c_str(), stderr);
    }
    if (was_interrupted) die_of_interrupt();
  });
  sigaction(SIGINT, nullptr, &before_);
  if (before_.sa_handler == SIG_IGN) return;  // As for a job in the background.
  struct sigaction action {};
  action.sa_handler = on_interrupt;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, nullptr);
}

Watcher::~Watcher() {
  sem_post(&wake_up);
  thread_.join();
  sigaction(SIGINT, &before_, nullptr);
}

}  // namespace cyclebench
