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
  /// For it to start and to read its graph, which its own clock may leave out.
  double start_seconds = 1;
  int repetitions = 5;  // The solves of one start in a round, if the command asks for that number.
};

/// Throws InvalidInput, which names the line.
ProgramFile read_program_file(const std::filesystem::path& path);

}  // namespace cyclebench
