#include "harness/plugins/origin.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "algorithms/frame/families.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text/escape.hpp"
#include "datasets/formats/text/text.hpp"
#include "harness/plugins/program.hpp"
#include "harness/system/installation.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

using Identity = std::pair<Problem, std::string>;

Identity identity(const Plugin& plugin) { return {plugin.problem, plugin.info.name}; }

/// What has been loaded, with the fingerprints of its files.
struct Loaded {
  std::set<fs::path> files;
  std::map<Identity, std::string> plugins;
  std::map<std::string, std::string> families;
};

Loaded& loaded() {
  static Loaded instance;
  return instance;
}

std::string load_library(const fs::path& file, const Place& place) {
  // Lazily, so that a library for another interface gets far enough to say so.
  if (dlopen(absolute(file).c_str(), RTLD_LAZY | RTLD_LOCAL) == nullptr) {
    place.fail(std::string("cannot load the plug-in library: ") + dlerror() +
               "; --plugin takes a compiled library, or a program's .toml file");
  }
  return file_fingerprint(file);
}

std::set<Identity> read_roster() {
  const std::string file = resources() / "experiments/roster.txt";
  const std::string text = read_bytes(file);
  std::set<Identity> roster;
  Lines lines(file, text);
  for (std::string_view line; lines.next(line);) {
    if (line.empty() || line[0] == '#') continue;
    const Problem problem = problem_named(take_word(line));
    for (std::string_view name; !(name = take_word(line)).empty();) roster.emplace(problem, name);
  }
  return roster;
}

/// Its own object file, and those beside it that register nothing and so may be its helpers.
std::string built_in_fingerprint(const Plugin& plugin) {
  const std::vector<const Plugin*> all = all_plugins();
  std::string hashes;
  for (std::string_view table = build_info.objects, hash; !(hash = take_word(table)).empty();) {
    const fs::path source = "/" + std::string(take_word(table));
    const auto is_from_it = [&](const Plugin* each) {
      return each->source.ends_with(source.string());
    };
    const bool beside =
        fs::path(plugin.source).parent_path().string().ends_with(source.parent_path().string());
    if (is_from_it(&plugin) || (beside && std::none_of(all.begin(), all.end(), is_from_it))) {
      hashes += hash;
    }
  }
  return fingerprint(hashes);
}

}  // namespace

void load_plugins(const fs::path& file) {
  const std::string name = file.string();
  const Place place{name};
  if (!is_regular_file(file)) place.fail("no such plug-in file");
  if (!loaded().files.insert(canonical(file)).second) return;
  const std::size_t plugins_before = all_plugins().size();
  const auto families_before = families();
  const std::string code =
      lower_case(name).ends_with(".toml") ? load_program(file) : load_library(file, place);
  if (const auto errors = take_registration_errors(); !errors.empty()) place.fail(errors[0]);

  const std::vector<const Plugin*> plugins = all_plugins();
  if (plugins.size() == plugins_before && families().size() == families_before.size()) {
    place.fail("the library registers no plug-in and no family");
  }
  for (const Plugin* plugin : std::span(plugins).subspan(plugins_before)) {
    loaded().plugins[identity(*plugin)] = code;
  }
  for (const std::string& family : names_in(families())) {
    if (!families_before.contains(family)) loaded().families[family] = code;
  }
}

bool is_loaded(const Plugin& plugin) { return loaded().plugins.contains(identity(plugin)); }

bool is_newcomer(const Plugin& plugin) {
  static const std::set<Identity> roster = read_roster();
  return !roster.contains(identity(plugin));
}

std::string code_fingerprint(const Plugin& plugin) {
  return is_loaded(plugin) ? loaded().plugins[identity(plugin)] : built_in_fingerprint(plugin);
}

std::string family_fingerprint(const std::string& family) {
  const auto found = loaded().families.find(family);
  return found == loaded().families.end() ? "" : found->second;
}

void warn_if_unoptimised(const Plugin& plugin) {
  if (plugin.build.find("unoptimised") == std::string::npos) return;
  fmt::print(stderr,
             "WARNING: {} was built WITHOUT OPTIMISATION, so it is unoptimised and may run many "
             "times too slowly.\nWARNING: Rebuild it with -O3, or with cmake "
             "-DCMAKE_BUILD_TYPE=Release.\n",
             printable(plugin.info.name));
}

}  // namespace cyclebench
