#include "harness/store/staleness.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "harness/store/fingerprints.hpp"

namespace cyclebench {
namespace {

/// The pairs that the experiment has now.
class Plan {
 public:
  explicit Plan(const Experiment& experiment) {
    for (const auto* pairs : {&experiment.listed, &experiment.pairs}) {
      for (const Pair& pair : *pairs) {
        pairs_[key_of(pair)] = &pair;
        inputs_.insert(inputs_of(pair));
      }
    }
  }

  const Pair* pair_of(const Row& row) const {
    const auto found = pairs_.find(key_of(row));
    return found == pairs_.end() ? nullptr : found->second;
  }

  /// A plug-in that joined an earlier run need not be here now, but its graph must.
  bool asks_for(const Row& row, bool retry) const {
    const Pair* const pair = pair_of(row);
    if (pair == nullptr) return row.at("joined") == "1" && inputs_.contains(row.at("inputs"));
    const double before = number_in(row, "time_limit");
    const double now = std::stod(number_text(pair->limits.seconds));
    return row.at("inputs") == inputs_of(*pair) &&
           (now == before || (now > before && (retry || row.at("status") != "timeout")));
  }

 private:
  std::map<std::string, const Pair*> pairs_;
  std::set<std::string> inputs_;
};

/// The rows of earlier releases have no fingerprints of their own, and go by their run record's.
bool has_other_plugin(const Row& row, const Pair* pair, const RunRecord& stored,
                      const RunRecord& fresh) {
  const std::string& name = row.at("algorithm");
  if (pair == nullptr || !fresh.plugins.contains(name)) return false;
  const std::string& code = row.at("code");
  if (!code.empty()) return !code_of(*pair->plugin).ends_with(code.substr(code.find('-') + 1));
  return stored.plugins.contains(name) &&
         stored.plugins.at(name).fingerprint != fresh.plugins.at(name).fingerprint;
}

}  // namespace

Staleness staleness(const Experiment& experiment, const RunRecord& stored, const RunRecord& fresh,
                    const std::vector<Entry>& entries, bool retry) {
  auto before = stored.facts;
  auto now = fresh.facts;
  const Plan plan(experiment);
  const std::string frame = now["build"].substr(8) + '-';
  Staleness stale;
  std::size_t unasked = 0;
  std::set<std::string> rebuilt;
  bool has_other_program = false;
  bool has_other_joiner = false;
  for (const Entry& entry : entries) {
    const Row& row = entry.row;
    const bool is_asked = row.at("inputs").empty() ? before["experiment"] == now["experiment"]
                                                   : plan.asks_for(row, retry);
    const bool is_rebuilt = has_other_plugin(row, plan.pair_of(row), stored, fresh);
    const bool is_old = before["build"] != now["build"] ||
                        (!row.at("code").empty() && !row.at("code").starts_with(frame));
    unasked += is_asked ? 0 : 1;
    if (is_rebuilt) rebuilt.insert(row.at("algorithm"));
    has_other_program |= is_old;
    has_other_joiner |= is_rebuilt && row.at("joined") == "1";
    if (!is_asked || is_rebuilt || is_old || before["scale"] != now["scale"] ||
        before["shard"] != now["shard"]) {
      stale.keys.insert(key_of(row));
    }
  }

  if (before["scale"] != now["scale"]) {
    stale.reason = "they were run at " + before["scale"] + " scale";
  } else if (unasked != 0) {
    stale.reason =
        fmt::format("for {} of the {}, the experiment or its graph files have changed since",
                    unasked, entries.size());
  } else if (before["shard"] != now["shard"]) {
    stale.reason =
        before["shard"].empty() ? "they are a whole run" : "they are shard " + before["shard"];
  } else if (has_other_program) {
    stale.reason = "they come from another build (commit " + before["commit"] + ")";
    stale.is_only_the_program = !has_other_joiner;
  } else if (!rebuilt.empty()) {
    stale.reason = fmt::format("those of {} come from another build", fmt::join(rebuilt, ", "));
  }
  return stale;
}

}  // namespace cyclebench
