// Which stored rows no longer say what a run would measure now.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "harness/store/entry.hpp"
#include "harness/store/run_record.hpp"

namespace cyclebench {

struct Staleness {
  std::string reason{};  // In words. Empty if every row stands.
  std::set<std::string> keys{};
  /// The experiment and the plug-ins that joined it are as they were. Only the program is not.
  bool is_only_the_program = false;
};

/// With `retry`, a timeout under a shorter limit stands, since it will be measured again anyway.
Staleness staleness(const Experiment& experiment, const RunRecord& stored, const RunRecord& fresh,
                    const std::vector<Entry>& entries, bool retry);

}  // namespace cyclebench
