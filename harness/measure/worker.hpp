// A worker is a newly started copy of this program. It loads one graph, and forks once for each
// request. So no measured process has the runner's heap, and each round has addresses of its own.
#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

#include "harness/plan/row.hpp"
#include "harness/system/messages.hpp"

namespace cyclebench {

/// The runner's end. Nothing runs in the worker between two calls.
class Worker {
 public:
  /// Returns when the graph is loaded. Throws if it cannot be.
  explicit Worker(const Source& source);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() { end(); }

  /// What the reader had to say.
  const std::vector<std::string>& notes() const { return notes_; }
  /// False once it has been killed, which the last reply reported as a crash.
  bool is_alive() const { return id_ != 0; }

  /// The cells `nodes`, `arcs` and the yardsticks.
  Row describe_graph(Problem problem);
  /// The cells of inspect_pair and sample_pair. If a program fails, `log` has what it printed.
  Row inspect(const Pair& pair);
  Row sample(const Pair& pair, const std::string& value, double too_slow);

 private:
  Message ask(const Message& request);
  std::string end();

  pid_t id_ = 0;
  int socket_ = -1;
  std::vector<std::string> notes_;
};

/// main hands over to worker_main when it is called by this name.
inline constexpr std::string_view worker_name = "cyclebench-worker";
int worker_main(const std::vector<std::string>& words);

}  // namespace cyclebench
