#include "harness/commands/inputs.hpp"

#include <fmt/core.h>
#include <fnmatch.h>

#include <set>

#include "algorithms/blocks/core/quote.hpp"
#include "harness/output/escape.hpp"
#include "harness/plan/plan.hpp"
#include "harness/system/heap.hpp"
#include "harness/system/installation.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

std::set<fs::path> experiment_files(const std::string& word) {
  if (fs::is_regular_file(word)) return {word};
  std::set<fs::path> found;
  std::set<std::string> names;
  for (const auto& entry : fs::directory_iterator(resources() / "experiments")) {
    const std::string name = entry.path().stem().string();
    names.insert(name);
    if (word == "all" || fnmatch(word.c_str(), name.c_str(), 0) == 0) found.insert(entry.path());
  }
  if (!found.empty()) return found;
  std::string choices;
  for (const std::string& name : names) choices += " " + name;
  throw InvalidInput(word + ": no such file or shipped experiment; those are: all" + choices);
}

}  // namespace

Instance load_instance(const Arguments& arguments, bool with_transits) {
  ReadOptions options = arguments.read;
  options.transits = with_transits;
  start_heap_on_huge_pages();
  Instance instance = read_graph(arguments.file, options);
  for (const std::string& note : instance.notes) fmt::print(stderr, "note: {}\n", printable(note));
  return instance;
}

Settings parse_settings(const std::vector<std::string>& words) {
  Settings settings;
  for (const std::string& word : words) {
    const std::size_t sign = word.find('=');
    if (sign == std::string::npos) throw InvalidInput("expected KEY=VALUE, not " + quote(word));
    settings[word.substr(0, sign)] = word.substr(sign + 1);
  }
  return settings;
}

std::vector<Experiment> load_experiments(const Arguments& arguments) {
  Catalogue catalogue({arguments.data.begin(), arguments.data.end()});
  PlanOptions options{.scale = arguments.scale, .only = arguments.algorithms};
  if (!arguments.time_limit.empty()) options.overrides["time_limit"] = {arguments.time_limit};
  std::vector<Experiment> experiments;
  std::set<fs::path> names;
  std::set<std::string> unused(options.only.begin(), options.only.end());
  for (const std::string& word : arguments.words) {
    for (const fs::path& path : experiment_files(word)) {
      if (!names.insert(path.stem()).second) {
        throw InvalidInput("two experiments are named " + quote(path.stem().string()));
      }
      experiments.push_back(
          plan(path, read_experiment_file(path, options.scale), options, catalogue));
      for (const Pair& pair : experiments.back().pairs) unused.erase(pair.plugin->info.name);
    }
  }
  if (!unused.empty()) throw InvalidInput("no experiment here runs " + quote(*unused.begin()));
  return experiments;
}

}  // namespace cyclebench
