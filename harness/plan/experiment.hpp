// An experiment: pairs of an instance and an algorithm, each to be run once.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include <cyclebench/plugin.hpp>

#include "algorithms/frame/families.hpp"
#include "datasets/formats/read.hpp"

namespace cyclebench {

/// How to get one graph: from a generator, or else from a file.
struct Source {
  std::string name;
  std::string family;  // The generator's name, or "shipped", "data" or "file".
  std::string group{};
  Settings settings{};  // For a generator, all of them.
  std::filesystem::path file{};
  ReadOptions read{};
  /// Before it is loaded: its nodes or arcs, or a guess at them.
  double scale = 0;

  Graph load() const;
};

struct Limits {
  double seconds = 10;
  std::size_t memory_bytes = std::size_t{4} << 30;
  int repetitions = 5;
  /// Repetitions stop short where they would together take longer than this.
  double repeat_seconds = 1;
  /// Each repetition solves again and again for at least this long.
  double min_seconds = 0.002;
};

struct Pair {
  std::shared_ptr<const Source> source;
  std::string label;
  Problem problem;
  const Plugin* plugin;
  Settings options{};
  Limits limits{};
  /// After a timeout, the pairs of the same series with a greater size are skipped.
  std::string series{};
  double size = 0;
};

struct Experiment {
  std::string name;
  std::string title;
  std::string scale;
  std::vector<Pair> pairs;  // Those of one source follow one another.
};

/// "key=value" for each entry, separated by spaces.
std::string to_text(const Settings& settings);

}  // namespace cyclebench
