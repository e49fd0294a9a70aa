// CSV files with named columns, of which a file may lack the later ones.
#pragma once

#include <array>
#include <filesystem>
#include <span>
#include <string>
#include <tuple>

#define CSV_IO_NO_THREAD
#include <csv.h>

#include "datasets/formats/text/escape.hpp"
#include "datasets/formats/text/text.hpp"
#include "harness/plan/row.hpp"

namespace cyclebench {

using ColumnNames = std::span<const char* const>;

inline std::string csv_line(const Row& row, ColumnNames columns) {
  std::string line;
  for (const char* column : columns) line += csv_field(row.at(column)) + ',';
  line.back() = '\n';
  return line;
}

inline std::string csv_header(ColumnNames columns) {
  Row header;
  for (const char* column : columns) header[column] = column;
  return csv_line(header, columns);
}

/// Calls `take` with each whole row of a file, which may be gzipped. A last line without its line
/// break was torn by a crash, and is left out. The first `required` columns must be there.
template <std::size_t width, class Take>
void read_table(const std::filesystem::path& file, const std::array<const char*, width>& columns,
                std::size_t required, const Take& take) {
  if (!exists(file)) return;
  const std::string name = file.string();
  const std::string bytes =
      file.extension() == ".gz" ? decode(name, read_bytes(name)) : read_bytes(name);
  const std::size_t whole = bytes.rfind('\n') + 1;
  if (whole == 0) return;

  io::CSVReader<width, io::trim_chars<>, io::double_quote_escape<',', '"'>> reader(
      name, bytes.data(), bytes.data() + whole);
  std::array<std::string, width> cells;
  const auto read_header = [&](auto... names) {
    reader.read_header(io::ignore_extra_column | io::ignore_missing_column, names...);
    for (const char* column : std::span(columns).first(required)) {
      if (!reader.has_column(column))
        throw InvalidInput(std::string("not a result file: it has no column ") + column);
    }
  };
  const auto read_row = [&](auto&... each) { return reader.read_row(each...); };
  try {
    for (std::apply(read_header, columns); std::apply(read_row, cells);) {
      Row row;
      for (std::size_t i = 0; i < width; ++i) row[columns.at(i)] = without_csv_guard(cells.at(i));
      if (row["format"] != std::to_string(result_format))
        throw InvalidInput("result format " + row["format"] + " is from a later cyclebench");
      take(std::move(row));
    }
  } catch (const io::error::base& error) {
    Place{name, reader.get_file_line()}.fail(std::string("not a result file: ") + error.what());
  } catch (const InvalidInput& error) {
    Place{name, reader.get_file_line()}.fail(error.what());
  }
}

}  // namespace cyclebench
