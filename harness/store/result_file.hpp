// Result files: one CSV row per pair. docs/experiments.md describes the columns.
#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

inline constexpr int result_format = 1;

inline constexpr std::array result_columns{
    "format",       "instance",         "label",       "family",
    "group",        "settings",         "nodes",       "arcs",
    "problem",      "algorithm",        "peer",        "options",
    "threads",      "status",           "value",       "optimum",
    "seconds",      "spread",           "repetitions", "first_seconds",
    "time_limit",   "peak_bytes",       "counters",    "phases",
    "pass_seconds", "dijkstra_seconds", "note"};

/// By column name. A missing column is an empty cell.
using Row = std::map<std::string, std::string>;

/// The cells that are known before the pair runs.
Row blank_row(const Pair& pair);

/// What tells a row from the others of its experiment.
std::string key_of(const Row& row);

std::string csv_header();
std::string csv_line(const Row& row);

/// The whole rows of a file, or none if there is no file. A last line without its line break was
/// torn by a crash: it is left out, and with `mend` also cut from the file.
std::vector<Row> read_rows(const std::filesystem::path& path, bool mend = false);

}  // namespace cyclebench
