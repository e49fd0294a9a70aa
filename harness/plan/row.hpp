// The row of results that a pair will fill. docs/results.md describes the columns.
#pragma once

#include <map>
#include <string>

#include "harness/plan/experiment.hpp"

namespace cyclebench {

inline constexpr int result_format = 1;

/// By column name. A missing column is an empty cell.
using Row = std::map<std::string, std::string>;

/// The cells that are known before the pair runs.
Row blank_row(const Pair& pair);

/// What tells a row from the others of its experiment.
std::string key_of(const Row& row);
inline std::string key_of(const Pair& pair) { return key_of(blank_row(pair)); }

/// An empty cell is 0. Throws InvalidInput for one that is no number.
double number_in(const Row& row, const std::string& column);

/// Those of the rows that belong to the experiment's pairs.
std::vector<Row> rows_of(const Experiment& experiment, std::vector<Row> rows);

/// The status, except that a pair skipped after a smaller one's timeout is "not run".
std::string outcome_of(const Row& row);

}  // namespace cyclebench
