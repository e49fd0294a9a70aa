// What this copy of the program is, and where its files are.
#pragma once

#include <filesystem>
#include <string>

namespace cyclebench {

struct BuildInfo {
  const char* version;
  const char* commit;
  const char* compiler;
  const char* flags;
};
extern const BuildInfo build_info;

std::filesystem::path program_path();

/// The folder that holds datasets, experiments and plots. It is found from the program's own
/// place, so an installed copy can be moved.
std::filesystem::path resources();

/// Loads a library whose plug-ins register themselves. Throws InvalidInput if that fails.
void load_plugins(const std::filesystem::path& library);

/// Changes whenever the program, the library or a loaded plug-in library does.
std::string build_fingerprint();

std::string processor_name();

/// 16 hexadecimal digits that tell texts apart. Not cryptographic.
std::string fingerprint(std::string_view text);

}  // namespace cyclebench
