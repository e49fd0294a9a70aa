// A thread beside a long computation, which need not know of it.
#pragma once

#include <csignal>
#include <functional>
#include <thread>

namespace cyclebench {

/// While it lives, it calls `tick` twice a second. On Ctrl-C it calls `last_words`, and the process
/// then ends as Ctrl-C would have ended it. Only one may live at a time.
class Watcher {
 public:
  Watcher(std::function<void()> tick, std::function<void()> last_words);
  Watcher(const Watcher&) = delete;
  Watcher& operator=(const Watcher&) = delete;
  ~Watcher();

 private:
  struct sigaction before_ {};
  std::thread thread_;
};

}  // namespace cyclebench
