#include "harness/system/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <system_error>

#include <cyclebench/graph.hpp>

namespace cyclebench {
namespace {

[[noreturn]] void fail_to_write(const std::filesystem::path& path, int error) {
  throw std::system_error(error, std::generic_category(), "cannot write " + path.string());
}

int open_for_writing(const std::filesystem::path& path, int flags) {
  const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | flags, 0666);
  if (descriptor < 0) fail_to_write(path, errno);
  return descriptor;
}

void write_through(const std::filesystem::path& path, int flags, std::string_view text) {
  const int descriptor = open_for_writing(path, flags);
  const off_t start = lseek(descriptor, 0, SEEK_END);
  int error = 0;
  while (!text.empty() && error == 0) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written >= 0) text.remove_prefix(written);
    if (written < 0 && errno != EINTR) error = errno;
  }
  if (error == 0 && fdatasync(descriptor) != 0) error = errno;
  if (error != 0 && ftruncate(descriptor, start) != 0) error = errno;
  close(descriptor);
  if (error != 0) fail_to_write(path, error);
}

}  // namespace

void replace_file(const std::filesystem::path& path, std::string_view content) {
  const std::filesystem::path draft = path.string() + ".part";
  write_through(draft, O_TRUNC, content);
  rename(draft, path);
}

void append_to_file(const std::filesystem::path& path, std::string_view text) {
  write_through(path, O_APPEND, text);
}

// A POSIX record lock: children do not inherit it, and it works on network file systems.
FolderLock::FolderLock(const std::filesystem::path& folder) {
  create_directories(folder);
  descriptor_ = open_for_writing(folder / ".lock", 0);
  if (lockf(descriptor_, F_TLOCK, 0) == 0) return;
  const int error = errno;
  close(descriptor_);
  if (error != EAGAIN && error != EACCES) fail_to_write(folder / ".lock", error);
  throw InvalidInput("another run is writing to " + folder.string() +
                     "; wait for it, or choose another folder");
}

FolderLock::~FolderLock() { close(descriptor_); }

}  // namespace cyclebench
