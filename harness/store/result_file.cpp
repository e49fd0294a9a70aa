#include "harness/store/result_file.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <tuple>

#define CSV_IO_NO_THREAD
#include <csv.h>

#include "datasets/formats/text/escape.hpp"
#include "datasets/formats/text/text.hpp"
#include "harness/system/files.hpp"

namespace cyclebench {
namespace {

bool is_packed(const std::filesystem::path& file) { return file.extension() == ".gz"; }

/// A file may end its rows after this many.
constexpr std::size_t required_columns = 27;

std::string csv_line(const Row& row, std::size_t width) {
  std::string line;
  for (const char* column : std::span(result_columns).first(width)) {
    line += csv_field(row.at(column)) + ',';
  }
  line.back() = '\n';
  return line;
}

}  // namespace

void write_rows(const std::filesystem::path& path, const std::vector<Row>& rows, Columns wanted) {
  const auto has_more = [](const Row& row) {
    return std::any_of(result_columns.begin() + required_columns, result_columns.end(),
                       [&](const char* column) { return !row.at(column).empty(); });
  };
  const bool all = wanted == Columns::all || std::any_of(rows.begin(), rows.end(), has_more);
  const std::size_t width = all ? result_columns.size() : required_columns;
  Row header;
  for (const char* column : result_columns) header[column] = column;
  std::string text = csv_line(header, width);
  for (const Row& row : rows) text += csv_line(row, width);
  replace_file(path, text);
}

void append_row(const std::filesystem::path& path, const Row& row) {
  append_to_file(path, csv_line(row, result_columns.size()));
}

std::filesystem::path stored_form(const std::filesystem::path& path) {
  const std::filesystem::path packed = path.string() + ".gz";
  return !exists(path) && exists(packed) ? packed : path;
}

std::string experiment_of(const std::filesystem::path& file) {
  return (is_packed(file) ? file.stem() : file).stem().string();
}

std::vector<Row> read_rows(const std::filesystem::path& path) {
  const std::filesystem::path stored = stored_form(path);
  if (!exists(stored)) return {};
  const std::string name = stored.string();
  const std::string bytes = is_packed(stored) ? decode(name, read_bytes(name)) : read_bytes(name);
  const std::size_t whole = bytes.rfind('\n') + 1;
  if (whole == 0) return {};

  constexpr std::size_t width = result_columns.size();
  io::CSVReader<width, io::trim_chars<>, io::double_quote_escape<',', '"'>> reader(
      name, bytes.data(), bytes.data() + whole);
  std::vector<Row> rows;
  std::array<std::string, width> cells;
  const auto read_header = [&](auto... names) {
    reader.read_header(io::ignore_extra_column | io::ignore_missing_column, names...);
    for (const std::string column : std::span(result_columns).first(required_columns)) {
      if (!reader.has_column(column))
        Place{name, 1}.fail("not a result file: it has no column " + column);
    }
  };
  const auto read_row = [&](auto&... each) { return reader.read_row(each...); };
  try {
    for (std::apply(read_header, result_columns); std::apply(read_row, cells);) {
      Row& row = rows.emplace_back();
      for (std::size_t i = 0; i < width; ++i) {
        row[result_columns.at(i)] = without_csv_guard(cells.at(i));
      }
      if (row["format"] != std::to_string(result_format)) {
        Place{name, reader.get_file_line()}.fail("result format " + row["format"] +
                                                 " is from a later cyclebench");
      }
    }
  } catch (const io::error::base& error) {
    Place{name, reader.get_file_line()}.fail(std::string("not a result file: ") + error.what());
  }
  return rows;
}

}  // namespace cyclebench
