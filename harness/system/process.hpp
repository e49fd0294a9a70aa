// Child processes: work that may crash or hang, and other programs.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cyclebench {

/// A monotonic clock.
double seconds_now();

/// The child's line to its parent.
class Channel {
 public:
  explicit Channel(int descriptor) : descriptor_(descriptor) {}

  /// A later value for a key replaces the earlier one. Line breaks become spaces.
  void send(const std::string& key, std::string value) const;
  /// The child is killed if this long passes before its end, or before the next call.
  void allow(double seconds) const;

 private:
  int descriptor_;
};

struct Outcome {
  enum class End { finished, timed_out, died };
  End end = End::finished;
  std::string cause;  // If it died.
  std::map<std::string, std::string> sent;
};

/// Runs `work` in a forked process that may map `memory_bytes` more than this one has. The process
/// does not outlive this one, however this one ends.
Outcome run_isolated(const std::function<void(const Channel&)>& work, double seconds,
                     std::size_t memory_bytes);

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

/// Appends what is ready. False at the end of the stream.
bool read_some(int descriptor, std::string& text);
/// The words as exec takes them. The result points into them.
std::vector<char*> c_words(const std::vector<std::string>& words);
/// How a process ended, from the status that wait gives.
std::string end_in_words(int status);

}  // namespace cyclebench
