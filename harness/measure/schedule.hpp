// Which pairs of an experiment the next round takes. docs/experiments.md describes the rules.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "harness/store/folder.hpp"

namespace cyclebench {

/// The experiment's entries, and what is left to do for them.
class Schedule {
 public:
  Schedule(const Experiment& experiment, OpenResults results);

  const std::filesystem::path& csv() const { return results_.csv; }
  const std::vector<Entry>& entries() const { return results_.entries; }
  /// Null if the pair has no row yet. The pointer holds until the next call of add or end_round.
  Entry* entry_of(const Pair& pair);
  Entry& add(Row row);

  /// Those without a row, those with rounds left, and those in a tie that is to be settled.
  std::vector<const Pair*> next_round();
  /// Brings the rows up to date with their samples, and stores them.
  void end_round();

  /// A pair of the same series, on a smaller graph, that has timed out. Null if there is none.
  const Pair* smaller_timeout(const Pair& pair);

  /// The pair's rivals, if they were finished before this run. Otherwise none.
  const std::vector<const Pair*>& controls_for(const Pair& pair);

 private:
  void index_entries();
  void choose_controls(const Experiment& experiment);
  bool may_go_on(const Pair& pair, int rounds);
  void add_ties(std::set<const Pair*>& chosen);

  OpenResults results_;
  std::map<std::string, std::size_t> places_;  // Of the entries, by key.
  std::map<const Pair*, std::string> keys_;
  std::map<std::string, std::vector<const Pair*>> series_;
  std::map<std::string, std::vector<const Pair*>> controls_;  // By graph and problem.
  std::set<const Pair*> open_;     // Chosen in this run, or left over from an unfinished one.
  std::set<const Pair*> sampled_;  // Chosen in this run.
};

}  // namespace cyclebench
