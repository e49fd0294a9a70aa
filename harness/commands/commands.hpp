// The subcommands. Each returns the exit status, or throws what main turns into one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <cyclebench/solve.hpp>

#include "datasets/formats/read.hpp"

namespace cyclebench {

/// Everything on the command line. An empty string is a flag that was not given.
struct Arguments {
  std::string program;  // As the user called it.
  std::string line;     // The whole command, for a shell.
  std::string problem;
  std::string name;  // Of a family or an algorithm.
  std::string file;
  std::string answer;
  std::vector<std::string> words;  // Files, folders or settings.
  ReadOptions read;
  bool json = false;

  Options options;
  std::vector<std::string> parameters;
  std::size_t memory_limit_mib = 0;
  bool maximum = false;
  bool no_split = false;
  bool certificate = false;
  bool critical = false;
  bool potentials = false;
  bool only_potentials = false;
  bool eigenvector = false;
  bool allow_zero_transit = false;
  std::optional<std::uint64_t> best;
  bool no_check = false;
  bool shift_by_mean = false;
  bool count = false;
  bool counters = false;
  std::string node;
  std::string credit;
  std::string through;
  std::string below;
  CycleFilter filter;
  std::string draw;

  std::string out;
  std::vector<std::string> data;
  std::vector<std::string> algorithms;
  std::vector<std::string> with;
  std::vector<std::string> instances;
  std::string root;
  std::string scale = "default";
  std::string shard;
  std::string if_changed = "stop";
  bool plot = false;
  bool retry = false;
  std::string time_limit;
  std::string rounds;
  std::string measure = "seconds";
  std::string print;
  std::vector<std::string> figures;
  std::string style;
  std::optional<double> fail_above;
  bool same_values = false;
  unsigned shards = 0;
  std::vector<std::string> sbatch;
  std::vector<std::string> plugins;
  std::vector<std::string> tagged_plugins;  // TAG=FILE.

  std::optional<std::uint64_t> trials;
  std::uint64_t seed = 1;
  double check_seconds = 5;
  std::optional<double> budget;
  bool keep_going = false;
  Node max_nodes = 600;
  std::string min_weight;
  std::string max_weight;
};

int list_command(const Arguments& arguments);
int info_command(const Arguments& arguments);
int generate_command(const Arguments& arguments);
int solve_command(const Arguments& arguments);
int verify_command(const Arguments& arguments);
int check_command(const Arguments& arguments);
int stress_command(const Arguments& arguments);
int run_command(const Arguments& arguments);
int compare_command(const Arguments& arguments);
int diff_command(const Arguments& arguments);
int pack_command(const Arguments& arguments);
int merge_command(const Arguments& arguments);
int submit_command(const Arguments& arguments);
int plot_command(const Arguments& arguments);

}  // namespace cyclebench
