#include "harness/system/installation.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <fstream>
#include <vector>

#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text.hpp"

namespace cyclebench {
namespace {

std::vector<std::filesystem::path>& loaded_libraries() {
  static std::vector<std::filesystem::path> list;
  return list;
}

std::size_t count_plugins() {
  std::size_t count = 0;
  for (const Problem problem : all_problems) count += plugins_for(problem).size();
  return count;
}

}  // namespace

std::filesystem::path program_path() { return std::filesystem::read_symlink("/proc/self/exe"); }

std::filesystem::path resources() {
  const std::filesystem::path folder = program_path().parent_path();
  const std::filesystem::path in_build_tree = folder / "share/cyclebench";
  return exists(in_build_tree) ? in_build_tree
                               : (folder / CYCLEBENCH_BINDIR_TO_DATADIR).lexically_normal();
}

void load_plugins(const std::filesystem::path& library) {
  const std::string name = library.string();
  const Place place{name};
  const std::size_t before = count_plugins();
  // Lazily, so that a library for another interface gets far enough to say so.
  if (dlopen(absolute(library).c_str(), RTLD_LAZY | RTLD_LOCAL) == nullptr) {
    place.fail(std::string("cannot load the plug-in library: ") + dlerror());
  }
  if (const auto errors = take_registration_errors(); !errors.empty()) place.fail(errors[0]);
  if (count_plugins() == before) place.fail("the library registers no plug-in");
  loaded_libraries().push_back(library);
}

std::string build_fingerprint() {
  std::vector<std::filesystem::path> files = loaded_libraries();
  files.push_back(program_path());
  if (Dl_info library{}; dladdr(reinterpret_cast<void*>(&find_plugin), &library) != 0) {
    files.emplace_back(library.dli_fname);
  }
  std::string all;
  for (const auto& file : files) {
    std::string bytes(file_size(file), '\0');
    std::ifstream(file, std::ios::binary)
        .read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    all += fingerprint(bytes);
  }
  return fingerprint(all);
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

}  // namespace cyclebench
