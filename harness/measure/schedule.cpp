#include "harness/measure/schedule.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "harness/plugins/origin.hpp"
#include "harness/store/fingerprints.hpp"
#include "harness/store/result_file.hpp"

namespace cyclebench {
namespace {

/// A tie that is to be settled gets up to this many times the rounds.
constexpr int rounds_for_a_tie = 2;

/// Equal for the pairs that are rivals.
std::string contest_of(const Pair& pair) {
  return pair.source->identity() + '\n' + std::to_string(static_cast<int>(pair.problem));
}

bool are_tied(const Row& x, const Row& y) {
  return number_in(x, "low") <= number_in(y, "high") && number_in(y, "low") <= number_in(x, "high");
}

}  // namespace

Schedule::Schedule(const Experiment& experiment, OpenResults results)
    : results_(std::move(results)) {
  index_entries();
  for (const Pair* pair : results_.pairs) {
    series_[pair->series].push_back(pair);
    if (!results_.was_finished) open_.insert(pair);
  }
  if (!results_.was_finished) end_round();
  choose_controls(experiment);
}

void Schedule::index_entries() {
  for (std::size_t i = 0; i < entries().size(); ++i) places_[key_of(entries()[i].row)] = i;
}

Entry* Schedule::entry_of(const Pair& pair) {
  std::string& key = keys_[&pair];
  if (key.empty()) key = key_of(pair);
  const auto place = places_.find(key);
  return place == places_.end() ? nullptr : &results_.entries[place->second];
}

Entry& Schedule::add(Row row) {
  places_[key_of(row)] = entries().size();
  return results_.entries.emplace_back(Entry{std::move(row)});
}

bool Schedule::may_go_on(const Pair& pair, int rounds) {
  const Entry* const entry = entry_of(pair);
  return entry != nullptr && has_rounds_left(*entry, pair, rounds);
}

std::vector<const Pair*> Schedule::next_round() {
  std::set<const Pair*> chosen;
  for (const Pair* pair : results_.pairs) {
    if (entry_of(*pair) == nullptr || may_go_on(*pair, pair->limits.rounds)) chosen.insert(pair);
  }
  add_ties(chosen);
  open_.insert(chosen.begin(), chosen.end());
  sampled_.insert(chosen.begin(), chosen.end());
  return {chosen.begin(), chosen.end()};
}

void Schedule::add_ties(std::set<const Pair*>& chosen) {
  std::vector<const Pair*> candidates;
  for (const Pair* pair : open_) {
    if (!pair->limits.settle.empty() && !pair->joined &&
        may_go_on(*pair, rounds_for_a_tie * pair->limits.rounds)) {
      candidates.push_back(pair);
    }
  }
  for (const std::vector<const Pair*>& graph : by_graph(candidates)) {
    for (const Pair* pair : graph) {
      const auto names_it = [&](const std::string& name) {
        return answers_to(*pair->plugin, name);
      };
      if (std::none_of(pair->limits.settle.begin(), pair->limits.settle.end(), names_it)) continue;
      for (const Pair* rival : graph) {
        if (rival->plugin != pair->plugin && rival->problem == pair->problem &&
            rival->options == pair->options &&
            are_tied(entry_of(*pair)->row, entry_of(*rival)->row)) {
          chosen.insert({pair, rival});
        }
      }
    }
  }
}

// The rows of earlier runs keep their places. The others follow in the order of the plan, whatever
// order they were measured in.
void Schedule::end_round() {
  const double noise = usual_noise_of(entries());
  std::vector<Entry> ordered;
  for (const Pair* pair : open_) {
    Entry* const entry = entry_of(*pair);
    if (entry == nullptr) continue;
    const auto samples = static_cast<double>(entry->times().size());
    if (sampled_.contains(pair) || samples > number_in(entry->row, "rounds"))
      entry->summarise(noise);
    ordered.push_back(std::exchange(*entry, {}));
  }
  std::erase_if(results_.entries, [](const Entry& entry) { return entry.row.empty(); });
  std::move(ordered.begin(), ordered.end(), std::back_inserter(results_.entries));
  index_entries();
  write_rows(csv(), entries());
}

const Pair* Schedule::smaller_timeout(const Pair& pair) {
  for (const Pair* other : series_[pair.series]) {
    const Entry* const entry = other->size < pair.size ? entry_of(*other) : nullptr;
    if (entry != nullptr && entry->row.at("status") == "timeout") return other;
  }
  return nullptr;
}

void Schedule::choose_controls(const Experiment& experiment) {
  std::set<const Entry*> seen;
  std::set<std::string> running;
  for (const auto* pairs : {&experiment.pairs, &experiment.listed}) {
    for (const Pair& pair : *pairs) {
      const Entry* const entry = entry_of(pair);
      if (entry == nullptr || !entry->is_solved() || !seen.insert(entry).second) continue;
      const Row& row = entry->row;
      // A run that was stopped in its first round may have finished just a graph's slowest pairs.
      const bool is_doubtful = !results_.was_finished && row.at("rounds") == "1";
      if (may_go_on(pair, pair.limits.rounds)) {
        if (row.at("drift").empty()) running.insert(contest_of(pair));
      } else if (!is_doubtful &&
                 (row.at("inputs").empty() || row.at("inputs") == inputs_of(pair))) {
        controls_[contest_of(pair)].push_back(&pair);
      }
    }
  }
  // Rivals that still have rounds to go meet the same machine as it is.
  for (const std::string& contest : running) controls_.erase(contest);
}

const std::vector<const Pair*>& Schedule::controls_for(const Pair& pair) {
  return controls_[contest_of(pair)];
}

}  // namespace cyclebench
