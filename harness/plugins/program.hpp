// A program in any language as a plug-in. docs/programs.md describes what it reads and prints.
#pragma once

#include <cstdint>
#include <filesystem>

#include <cyclebench/plugin.hpp>

#include "harness/plugins/program_file.hpp"

namespace cyclebench {

/// Registers the program that a TOML file describes.
void load_program(const std::filesystem::path& file);

/// What a program's starts have cost since this was last cleared.
struct ProgramCost {
  double first_seconds = 0;
  double seconds = 0;  // Of a later solve, if it reported any.
  double cpu_seconds = 0;
  double waited_seconds = 0;
  bool timed_itself = true;
  std::int64_t peak_bytes = 0;
};

struct Program {
  ProgramFile file;
  ProgramCost cost{};
  int repetitions = 1;  // The solves to ask for in one start.
  int log = -1;         // If it is open, this file gets what the latest start printed.
};

/// Null unless the plug-in is a program.
Program* program_of(const Plugin& plugin);

}  // namespace cyclebench
