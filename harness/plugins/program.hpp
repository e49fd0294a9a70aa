// A program in any language as a plug-in. docs/programs.md describes what it reads and prints.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include <cyclebench/plugin.hpp>

namespace cyclebench {

/// Registers the program that a TOML file describes, and returns the fingerprint of its files.
std::string load_program(const std::filesystem::path& file);

/// What a program's runs have cost since this was last cleared.
struct ProgramCost {
  double seconds = 0;
  bool timed_itself = true;
  std::int64_t peak_bytes = 0;
};

/// Null unless the plug-in is a program.
ProgramCost* program_cost(const Plugin& plugin);

}  // namespace cyclebench
