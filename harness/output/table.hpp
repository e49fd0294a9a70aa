// Tables for a terminal.
#pragma once

#include <string>
#include <vector>

namespace cyclebench {

using Table = std::vector<std::vector<std::string>>;

/// On standard output, in columns.
void print_table(const Table& table);

}  // namespace cyclebench
