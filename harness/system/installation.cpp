#include "harness/system/installation.hpp"

#include <fmt/format.h>

#include <fstream>

#include "datasets/formats/text/text.hpp"

namespace cyclebench {

std::filesystem::path program_path() { return std::filesystem::read_symlink("/proc/self/exe"); }

std::filesystem::path resources() {
  const std::filesystem::path folder = program_path().parent_path();
  const std::filesystem::path in_build_tree = folder / "share/cyclebench";
  return exists(in_build_tree) ? in_build_tree
                               : (folder / CYCLEBENCH_BINDIR_TO_DATADIR).lexically_normal();
}

std::string processor_name() {
  std::ifstream description("/proc/cpuinfo");
  std::string name = "unknown";
  std::string model;
  for (std::string line; std::getline(description, line) && !line.empty();) {
    const std::size_t colon = line.find(':');
    const std::string key(trim(line.substr(0, colon)));
    const std::string value(trim(line.substr(colon + 1)));
    if (key == "model name") name = value;
    if (key == "cpu family") model = " (family " + value;
    if (key == "model" && !model.empty()) model += ", model " + value + ")";
  }
  return name + model;
}

std::string fingerprint(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;  // FNV-1a.
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return fmt::format("{:016x}", hash);
}

std::string file_fingerprint(const std::filesystem::path& file) {
  std::string bytes(file_size(file), '\0');
  std::ifstream(file, std::ios::binary)
      .read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  return fingerprint(bytes);
}

}  // namespace cyclebench
