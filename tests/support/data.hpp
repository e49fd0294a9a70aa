// The folder of real graphs with expected.csv, if `make test DATA=...` names one.
#pragma once

#include <cstdlib>
#include <filesystem>

namespace cyclebench {

inline std::filesystem::path data_folder() {
  const char* folder = std::getenv("CYCLEBENCH_DATA");
  return folder == nullptr ? "" : folder;
}

}  // namespace cyclebench
