// Running someone else's program on a graph, so that it leaves nothing behind.
//
// A launcher stands between: a fresh copy of this program, with a small heap. So the other
// program's time and memory do not include a fork of ours, and someone is left to kill its
// children and remove its file when the process that wanted the answer is killed.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace cyclebench {

struct Launch {
  std::string failure;  // In words. Empty if it ended with status 0.
  int status = -1;      // Its exit status, if it had one.
  std::string output;
  std::string errors;  // The end of its standard error.
  double seconds = 0;
  double cpu_seconds = 0;
  double waited_seconds = 0;  // For a core.
  double peak_bytes = 0;      // Resident.
};

/// Runs the command in `folder`, without a shell. The graph is its standard input, and is also in
/// a temporary file whose path replaces {graph}. The first MiB of all that it prints replaces the
/// content of the file `log`, if that is open, at once: the caller may be killed before the end.
Launch launch(const std::vector<std::string>& command, const std::filesystem::path& folder,
              std::string_view graph, std::size_t memory_bytes, int log = -1);

/// Replaces each {name} in the word.
void fill_in(std::string& word, const std::string& name, const std::string& value);

/// main hands over to launcher_main when it is called by this name.
inline constexpr std::string_view launcher_name = "cyclebench-launcher";
int launcher_main(std::vector<std::string> words);

}  // namespace cyclebench
