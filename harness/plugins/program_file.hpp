// The TOML file that describes a program.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <cyclebench/generator.hpp>

namespace cyclebench {

struct ProgramFile {
  Info info;
  Problem problem;
  std::vector<std::string> command{};
  std::filesystem::path folder{};  // The file's own, in which the command runs.
  Settings parameters{};           // With their defaults.
  Rational tolerance = 0;
};

/// Throws InvalidInput, which names the line.
ProgramFile read_program_file(const std::filesystem::path& path);

}  // namespace cyclebench
