#include "harness/store/run_record.hpp"

#include <fmt/format.h>

#include <array>
#include <ctime>
#include <set>

#include <nlohmann/json.hpp>

#include "datasets/formats/text/escape.hpp"
#include "datasets/formats/text/text.hpp"
#include "harness/plan/row.hpp"
#include "harness/plugins/origin.hpp"
#include "harness/system/files.hpp"
#include "harness/system/installation.hpp"

namespace cyclebench {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginRecord, fingerprint, build, display_name)

namespace {

/// Covers everything that decides a row: the pairs, their limits, and the files' contents.
std::string fingerprint_of(const Experiment& experiment) {
  std::string all;
  std::set<std::filesystem::path> files;
  for (const Pair& pair : experiment.listed) {
    const Limits& limits = pair.limits;
    const Source& source = *pair.source;
    all += fmt::format("{} {} {} {} {} {} {}\n", key_of(pair), to_text(source.settings),
                       limits.seconds, limits.memory_bytes, limits.repetitions,
                       limits.repeat_seconds, limits.min_seconds);
    all += family_fingerprint(source.family);
    if (source.file.empty() || !files.insert(source.file).second) continue;
    const ReadOptions& read = source.read;
    all +=
        fmt::format("{} {} {} {} {} {} {} {} {} {} {} {}{}\n", fingerprint(read_bytes(source.file)),
                    read.source_column, read.target_column, read.weight_column, read.transit_column,
                    read.decimal, read.comment, read.skip, read.weights, read.seed, read.rates,
                    read.both_ways, read.format + read.encoding + read.delimiter);
    // Apart from the rest, so that stored fingerprints still match.
    if (const std::string more = read.fee + ' ' + read.fee_column + ' ' + read.no_arc; more != "  ")
      all += more + '\n';
  }
  return fingerprint(all);
}

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%FT%TZ", std::gmtime(&now));
  return text.data();
}

}  // namespace

RunRecord record_of(const Experiment& experiment, const std::string& shard) {
  RunRecord record{{{"title", printable(experiment.title)},
                    {"scale", experiment.scale},
                    {"experiment", fingerprint_of(experiment)},
                    {"build", build_info.frame},
                    {"shard", shard},
                    {"version", build_info.version},
                    {"commit", build_info.commit},
                    {"compiler", build_info.compiler},
                    {"flags", build_info.flags},
                    {"processor", processor_name()},
                    {"started", utc_now()},
                    {"file", printable(experiment.file)},
                    {"source", experiment.text}},
                   {}};
  std::set<const Plugin*> seen;
  for (const Pair& pair : experiment.pairs) {
    if (!seen.insert(pair.plugin).second) continue;
    PluginRecord& entry =
        record.plugins[printable(pair.plugin->info.name)];  // One name may serve two problems.
    entry = {entry.fingerprint + code_fingerprint(*pair.plugin), printable(pair.plugin->build),
             printable(pair.plugin->info.display_name)};
  }
  if (shard.empty()) return record;
  for (const Pair& pair : experiment.pairs) record.pairs.push_back(key_of(pair));
  return record;
}

std::filesystem::path record_path(const std::filesystem::path& folder, const std::string& name) {
  return folder / (name + ".run.json");
}

std::optional<RunRecord> read_record(const std::filesystem::path& path) {
  if (!exists(path)) return std::nullopt;
  try {
    const auto stored = nlohmann::json::parse(read_bytes(path));
    if (stored.at("format") != result_format) {
      Place{path.string()}.fail("the record is from a later cyclebench");
    }
    RunRecord record;
    for (const auto& entry : stored.items()) {
      if (entry.value().is_string()) record.facts[entry.key()] = entry.value();
    }
    record.pairs = stored.value("pairs", record.pairs);
    record.plugins = stored.value("plugins", record.plugins);
    return record;
  } catch (const nlohmann::json::exception& error) {
    Place{path.string()}.fail(std::string("not a run record: ") + error.what());
  }
}

void write_record(const std::filesystem::path& path, const RunRecord& record) {
  nlohmann::json stored = record.facts;
  stored["format"] = result_format;
  if (!record.pairs.empty()) stored["pairs"] = record.pairs;
  if (!record.plugins.empty()) stored["plugins"] = record.plugins;
  replace_file(path, stored.dump(1) + '\n');
}

void add_pairs(RunRecord& record, const std::vector<std::string>& keys) {
  std::set<std::string> known(record.pairs.begin(), record.pairs.end());
  for (const std::string& key : keys) {
    if (known.insert(key).second) record.pairs.push_back(key);
  }
}

std::string difference(const RunRecord& stored, const RunRecord& fresh, bool with_build) {
  auto before = stored.facts;
  auto now = fresh.facts;
  if (before["scale"] != now["scale"]) return "they were run at " + before["scale"] + " scale";
  if (before["experiment"] != now["experiment"]) {
    return "the experiment or its graph files have changed since";
  }
  if (before["shard"] != now["shard"]) {
    return before["shard"].empty() ? "they are a whole run" : "they are shard " + before["shard"];
  }
  if (with_build && before["build"] != now["build"]) {
    return "they come from another build (commit " + before["commit"] + ")";
  }
  return {};
}

}  // namespace cyclebench
