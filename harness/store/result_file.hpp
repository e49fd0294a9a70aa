// Result files: one CSV row per pair. docs/results.md describes the columns.
#pragma once

#include <filesystem>
#include <vector>

#include "harness/plan/row.hpp"

namespace cyclebench {

/// Where a CSV file's rows are: in that file, or if it is absent, in its gzipped form PATH.gz.
std::filesystem::path stored_form(const std::filesystem::path& path);

/// NAME, of NAME.csv or NAME.csv.gz.
std::string experiment_of(const std::filesystem::path& file);

/// The whole rows of a file, each with all columns, or none if there is no file. A last line
/// without its line break was torn by a crash, and is left out.
std::vector<Row> read_rows(const std::filesystem::path& path);

/// Whether to write the optional columns even if no row fills them.
enum class Columns { all, as_needed };

void write_rows(const std::filesystem::path& path, const std::vector<Row>& rows,
                Columns wanted = Columns::all);

/// To a file that was written with all columns.
void append_row(const std::filesystem::path& path, const Row& row);

}  // namespace cyclebench
