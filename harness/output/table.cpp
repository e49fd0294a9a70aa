#include "harness/output/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "datasets/formats/text/text.hpp"

namespace cyclebench {

void print_table(const Table& table) {
  const auto letters = [](const std::string& cell) -> std::size_t {
    return std::count_if(cell.begin(), cell.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
  };
  std::vector<std::size_t> widths;
  for (const auto& row : table) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], letters(row[i]));
  }
  for (const auto& row : table) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i)
      line += row[i] + std::string(widths[i] + 2 - letters(row[i]), ' ');
    fmt::print("{}\n", trim(line));
  }
}

}  // namespace cyclebench
