// Child processes: work that may crash or hang, and other programs.
#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/system/messages.hpp"

namespace cyclebench {

/// A monotonic clock.
double seconds_now();

/// The child's line to its parent.
class Channel {
 public:
  explicit Channel(int descriptor) : descriptor_(descriptor) {}

  /// A later value for a key replaces the earlier one. Line breaks become spaces.
  void send(Message message) const;
  void send(const std::string& key, const std::string& value) const { send({{key, value}}); }
  /// The child is killed if this long passes before its end, or before the next call.
  void allow(double seconds) const;

 private:
  int descriptor_;
};

struct Outcome {
  enum class End { finished, timed_out, died };
  End end = End::finished;
  std::string cause;  // If it died.
  Message sent;
};

/// Runs `work` in a forked process that may map `memory_bytes` more than this one has. The process
/// does not outlive this one, however this one ends. If this one is suspended meanwhile, as by
/// Ctrl-Z, the work starts again, since its clocks have run on.
Outcome run_isolated(const std::function<void(const Channel&)>& work, double seconds,
                     std::size_t memory_bytes);

/// Starts this program anew under another name, with one more setting in GLIBC_TUNABLES. Its
/// arguments are the descriptor of a socket, whose other end goes to `socket`, and this process's
/// id.
pid_t start_copy(const std::string& name, const std::string& tunable, int& socket);
/// Kills it if it still runs, and returns its status as wait gives it.
int stop_copy(pid_t id, int socket);

/// How a process ended: by a signal, or if that is 0, with an exit status.
struct Ending {
  int signal;
  int status;
};

/// Forks, and returns nothing in the child. The parent passes Ctrl-C and other requests to stop on
/// to the child, and returns when that has ended, so that it can tidy up. Such requests often come
/// twice, so they stay blocked until it calls end_by.
std::optional<Ending> continue_in_child();
[[noreturn]] void end_by(int signal);

/// Runs a program from PATH, without a shell, and returns its exit status: 127 if it is missing.
/// Its standard output goes to `output` if that is given.
int run_program(const std::vector<std::string>& arguments, std::string* output = nullptr);

/// The words as exec takes them. The result points into them.
std::vector<char*> c_words(const std::vector<std::string>& words);
/// How a process ended, from the status that wait gives.
std::string end_in_words(int status);

}  // namespace cyclebench
