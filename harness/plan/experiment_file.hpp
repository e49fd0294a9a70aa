// Experiment files, which docs/experiments.md describes.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace cyclebench {

/// Each key with its values as text. A single value is a list of one.
using Choices = std::map<std::string, std::vector<std::string>, std::less<>>;

/// One [[instances]] table, after it has inherited from the top level and taken on its scale.
struct Block {
  std::size_t line = 0;
  Choices keys;
  Choices options;
};

struct ExperimentFile {
  std::string title;
  std::vector<Block> blocks;
};

inline constexpr int experiment_format = 1;

ExperimentFile read_experiment_file(const std::string& path, const std::string& scale);

}  // namespace cyclebench
