// Where plug-ins come from: built in, from a library, or from a program.
#pragma once

#include <filesystem>
#include <string>

#include <cyclebench/plugin.hpp>

namespace cyclebench {

/// Loads a library, or the TOML file that describes a program. Throws InvalidInput if that fails.
void load_plugins(const std::filesystem::path& file);

/// Whether it came through load_plugins.
bool is_loaded(const Plugin& plugin);

/// Whether it is missing from the roster beside the shipped experiments.
bool is_newcomer(const Plugin& plugin);

/// Changes whenever the plug-in's own code does. BuildInfo::frame covers the code around it.
std::string code_fingerprint(const Plugin& plugin);

/// Of the library that registered a family. Empty for a built-in family.
std::string family_fingerprint(const std::string& family);

/// Prints a warning on standard error if the plug-in was compiled without optimisation.
void warn_if_unoptimised(const Plugin& plugin);

}  // namespace cyclebench
