#include "harness/store/result_file.hpp"

#include <limits>
#include <tuple>

#define CSV_IO_NO_THREAD
#include <libfccp/csv.h>

#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text.hpp"
#include "harness/output/escape.hpp"

namespace cyclebench {

Row blank_row(const Pair& pair) {
  const auto threads = pair.options.find("threads");
  return {{"format", std::to_string(result_format)},
          {"instance", printable(pair.source->name)},
          {"label", printable(pair.label)},
          {"family", pair.source->family},
          {"group", printable(pair.source->group)},
          {"settings", to_text(pair.source->settings)},
          {"problem", std::string(name_of(pair.problem))},
          {"algorithm", printable(pair.plugin->info.name)},
          {"peer", pair.plugin->info.peer ? "1" : "0"},
          {"options", to_text(pair.options)},
          {"threads", threads == pair.options.end() ? "1" : threads->second}};
}

std::string key_of(const Row& row) {
  std::string key = row.at("label");
  for (const char* column : {"instance", "problem", "algorithm", "options"}) {
    if (!row.at(column).empty()) key += " | " + row.at(column);
  }
  return key;
}

std::string csv_header() {
  std::string line;
  for (const char* column : result_columns) line.append(column).append(",");
  line.back() = '\n';
  return line;
}

std::string csv_line(const Row& row) {
  std::string line;
  for (const char* column : result_columns) {
    if (const auto cell = row.find(column); cell != row.end()) line += csv_field(cell->second);
    line += ',';
  }
  line.back() = '\n';
  return line;
}

std::vector<Row> read_rows(const std::filesystem::path& path, bool mend) {
  if (!exists(path)) return {};
  const std::string name = path.string();
  const std::string bytes = read_bytes(name);
  const std::size_t whole = bytes.rfind('\n') + 1;
  if (whole == 0) return {};

  constexpr std::size_t width = result_columns.size();
  io::CSVReader<width, io::trim_chars<>, io::double_quote_escape<',', '"'>> reader(
      name, bytes.data(), bytes.data() + whole);
  std::vector<Row> rows;
  std::array<std::string, width> cells;
  const auto read_header = [&](auto... names) {
    reader.read_header(io::ignore_extra_column, names...);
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
  if (mend && whole != bytes.size()) resize_file(path, whole);
  return rows;
}

}  // namespace cyclebench
