#include "harness/system/launcher.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/sendfile.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <sstream>
#include <system_error>

#include "harness/system/machine.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

constexpr int report_descriptor = 3;  // After the three standard ones.
constexpr std::size_t most_output = std::size_t{1} << 28;
constexpr std::size_t kept_errors = 4096;
constexpr std::size_t most_logged = 1 << 20;

int checked(int result, const char* what) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), what);
  return result;
}

struct Descriptor {
  explicit Descriptor(int opened = -1) : number(opened) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(number); }

  int number;
};

/// Reads the launcher's output, errors and report until the report ends and the rest is drained.
/// Returns false if the output grows too long.
bool collect(const std::array<Descriptor, 3>& pipes, std::array<std::string, 3>& texts, int log) {
  std::size_t logged = log >= 0 && ftruncate(log, 0) == 0 ? 0 : most_logged;
  std::array<pollfd, 3> polled{};
  for (std::size_t i = 0; i < 3; ++i) polled.at(i) = {pipes.at(i).number, POLLIN, 0};
  while (poll(polled.data(), polled.size(), polled[2].fd < 0 ? 0 : -1) != 0) {
    for (std::size_t i = 0; i < 3; ++i) {
      const std::size_t old = texts.at(i).size();
      if (polled.at(i).revents != 0 && !read_some(polled.at(i).fd, texts.at(i)))
        polled.at(i).fd = -1;
      const auto news = std::string_view(texts.at(i)).substr(old, most_logged - logged);
      if (i < 2 && !news.empty() &&
          pwrite(log, news.data(), news.size(), static_cast<off_t>(logged)) > 0)
        logged += news.size();
    }
    if (texts[0].size() > most_output) return false;
    if (texts[1].size() > 2 * kept_errors) texts[1].erase(0, texts[1].size() - kept_errors);
  }
  return true;
}

[[noreturn]] void become_program(const std::vector<std::string>& command, const std::string& folder,
                                 rlim_t memory_bytes) {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  // Runtimes reserve far more addresses than they use, so only what they can write to is limited.
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  limit.rlim_cur = limit.rlim_max;
  setrlimit(RLIMIT_AS, &limit);
  getrlimit(RLIMIT_DATA, &limit);
  limit.rlim_cur = std::min(limit.rlim_cur, memory_bytes);
  setrlimit(RLIMIT_DATA, &limit);
  if (chdir(folder.c_str()) == 0) execvp(command[0].c_str(), c_words(command).data());
  fmt::print(stderr, "cannot start {}: {}\n", command[0], std::strerror(errno));
  _exit(127);
}

/// Copies standard input to a new file, and returns its path.
std::string store_graph() {
  std::string path = absolute(std::filesystem::temp_directory_path() / "cyclebench-XXXXXX.gr");
  const Descriptor file(checked(mkstemps(path.data(), 3), "cannot make a temporary file"));
  off_t done = 0;
  for (ssize_t sent = 1; sent != 0;) {
    sent = sendfile(file.number, STDIN_FILENO, &done, 1 << 30);
    if (sent >= 0) continue;
    const int error = errno;
    unlink(path.c_str());
    throw std::system_error(error, std::generic_category(), "cannot write " + path);
  }
  return path;
}

}  // namespace

void fill_in(std::string& word, const std::string& name, const std::string& value) {
  const std::string field = '{' + name + '}';
  for (std::size_t at = 0; (at = word.find(field, at)) != std::string::npos; at += value.size()) {
    word.replace(at, field.size(), value);
  }
}

Launch launch(const std::vector<std::string>& command, const std::filesystem::path& folder,
              std::string_view graph, std::size_t memory_bytes, int log) {
  const Descriptor input(checked(memfd_create("graph", MFD_CLOEXEC), "cannot hold the graph"));
  for (std::size_t done = 0; done < graph.size();) {
    const std::string_view part = graph.substr(done, 1 << 30);
    done += checked(
        static_cast<int>(pwrite(input.number, part.data(), part.size(), static_cast<off_t>(done))),
        "cannot hold the graph");
  }
  std::vector<std::string> words{std::string(launcher_name), folder, std::to_string(memory_bytes)};
  words.insert(words.end(), command.begin(), command.end());
  const std::vector<char*> arguments = c_words(words);

  std::array<Descriptor, 3> reading{Descriptor(), Descriptor(), Descriptor()};
  pid_t launcher = 0;
  {
    std::array<Descriptor, 3> writing{Descriptor(), Descriptor(), Descriptor()};
    for (std::size_t i = 0; i < 3; ++i) {
      std::array<int, 2> ends{};
      checked(pipe2(ends.data(), O_CLOEXEC), "cannot start a process");
      reading.at(i).number = ends[0];
      writing.at(i).number = ends[1];
    }
    const pid_t parent = getpid();
    launcher = checked(fork(), "cannot start a process");
    if (launcher == 0) {
      if (prctl(PR_SET_PDEATHSIG, SIGTERM) != 0 || getppid() != parent) _exit(1);
      dup2(input.number, STDIN_FILENO);
      fcntl(STDIN_FILENO, F_SETFD,
            0);  // dup2 does nothing if ours was closed, and this took its place.
      for (int i = 0; i < 3; ++i) dup2(writing.at(i).number, STDOUT_FILENO + i);
      execv("/proc/self/exe", arguments.data());
      _exit(127);
    }
  }
  std::array<std::string, 3> texts;
  const bool ended = collect(reading, texts, log);
  if (!ended) kill(launcher, SIGTERM);
  while (waitpid(launcher, nullptr, 0) < 0 && errno == EINTR) {
  }

  Launch run{{}, -1, std::move(texts[0]), std::move(texts[1])};
  int status = 0;
  if (!ended) {
    run.failure = fmt::format("it prints more than {} MiB", most_output >> 20);
  } else if (!(std::istringstream(texts[2]) >> status >> run.seconds >> run.cpu_seconds >>
               run.waited_seconds >> run.peak_bytes)) {
    run.failure = "it could not be run";
  } else if (status != 0) {
    run.failure = end_in_words(status);
    if (WIFEXITED(status)) run.status = WEXITSTATUS(status);
  }
  return run;
}

int launcher_main(std::vector<std::string> words) {
  sigset_t awaited;
  sigemptyset(&awaited);
  for (const int signal : {SIGCHLD, SIGTERM, SIGINT, SIGHUP, SIGQUIT}) sigaddset(&awaited, signal);
  sigprocmask(SIG_BLOCK, &awaited, nullptr);
  fcntl(report_descriptor, F_SETFD, FD_CLOEXEC);
  const std::string folder = words.at(0);
  const rlim_t memory_bytes = std::stoull(words.at(1));
  words.erase(words.begin(), words.begin() + 2);
  const std::string graph = store_graph();
  for (std::string& word : words) fill_in(word, "graph", graph);

  const double start = seconds_now();
  const pid_t program = fork();
  if (program == 0) become_program(words, folder, memory_bytes);
  siginfo_t end{};
  if (program > 0) {
    setpgid(program, program);
    for (int signal = 0; end.si_pid == 0 && sigwait(&awaited, &signal) == 0 && signal == SIGCHLD;)
      waitid(P_PID, program, &end, WEXITED | WNOHANG | WNOWAIT);
  }
  const double seconds = seconds_now() - start;
  if (program > 0) kill(-program, SIGKILL);
  unlink(graph.c_str());
  if (end.si_pid == 0) return 0;

  const double waited = waited_seconds_of(std::to_string(program));  // Gone once it is reaped.
  int status = 0;
  rusage usage{};
  wait4(program, &status, 0, &usage);
  const double cpu = static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                     1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
  dprintf(report_descriptor, "%d %.9f %.9f %.9f %ld\n", status, seconds, cpu, waited,
          usage.ru_maxrss * 1024);
  return 0;
}

}  // namespace cyclebench
