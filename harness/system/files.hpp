// Writing files so that a kill or a full disk never leaves half of something.
#pragma once

#include <filesystem>
#include <string_view>

namespace cyclebench {

/// Afterwards the file has its old content or its new one. Throws std::system_error.
void replace_file(const std::filesystem::path& path, std::string_view content);

/// Returns once the text is on the disk. On failure it takes back what it wrote, and throws.
void append_to_file(const std::filesystem::path& path, std::string_view text);

/// Creates a folder and holds it against other processes, until this one ends.
class FolderLock {
 public:
  /// Throws InvalidInput if another process holds the folder.
  explicit FolderLock(const std::filesystem::path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_;
};

}  // namespace cyclebench
