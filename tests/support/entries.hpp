// Test parameters: one entry for each plug-in and problem.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <ostream>
#include <string>
#include <vector>

#include "algorithms/frame/registry.hpp"

namespace cyclebench {

struct Entry {
  const Plugin* plugin;
  Problem problem;

  friend std::ostream& operator<<(std::ostream& out, const Entry& entry) {
    return out << name_of(entry.problem) << ' ' << entry.plugin->info.name;
  }
};

/// Peers are left out: they are allowed to be wrong.
inline std::vector<Entry> own_entries() {
  std::vector<Entry> entries;
  for (const Problem problem : all_problems) {
    for (const Plugin* plugin : plugins_for(problem)) {
      if (!plugin->info.peer) entries.push_back({plugin, problem});
    }
  }
  return entries;
}

inline std::string entry_name(const testing::TestParamInfo<Entry>& info) {
  std::string name = testing::PrintToString(info.param);
  std::replace_if(
      name.begin(), name.end(), [](char symbol) { return symbol == '-' || symbol == ' '; }, '_');
  return name;
}

}  // namespace cyclebench
