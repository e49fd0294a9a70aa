#include "harness/measure/command.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "algorithms/frame/check/verify.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/dimacs.hpp"
#include "datasets/formats/text/text.hpp"
#include "harness/plugins/origin.hpp"
#include "harness/system/installation.hpp"

namespace cyclebench {
namespace {

std::vector<std::string> solve_words(const Pair& pair, const PairSettings& settings) {
  std::vector<std::string> words{program_path().string(), "solve",
                                 std::string(name_of(pair.problem)), "{graph}", "--json"};
  const auto add = [&](std::string_view flag, const auto& value) {
    words.push_back(fmt::format("--{}={}", flag, value));
  };
  add("algorithm", pair.plugin->info.name);
  if (is_loaded(*pair.plugin)) {
    const Origin origin = origin_of(*pair.plugin);
    const std::string file = absolute(origin.file).string();
    origin.tag.empty() ? add("plugin", file) : add("plugin-as", origin.tag + "=" + file);
  }
  const Options& options = settings.options;
  add("threads", options.threads);
  add("epsilon", options.epsilon);
  add("memory-limit", std::max<std::size_t>(options.memory_limit >> 20, 1));
  for (const auto& [name, value] : options.parameters) add("set", name + "=" + value);
  if (settings.maximum) words.emplace_back("--max");
  if (options.per_node) words.emplace_back("--per-node");
  if (!settings.split) words.emplace_back("--no-split");
  if (settings.credit) {
    add("node", settings.node + 1);
    add("credit", settings.credit->get_str());
  }
  if (pair.problem != Problem::negative_cycles) return words;
  const CycleFilter& filter = settings.filter;
  if (filter.limit) add("limit", *filter.limit);
  if (filter.max_length) add("max-length", *filter.max_length);
  if (filter.through) add("through", *filter.through + 1);
  add("below", filter.below.get_str());
  return words;
}

/// The nodes are numbers, so no name can pass for the key.
double printed_number(const std::string& json, const std::string& key) {
  const std::string opening = '"' + key + "\": ";
  const std::size_t at = json.find(opening);
  return at == std::string::npos ? 0 : std::strtod(&json[at + opening.size()], nullptr);
}

}  // namespace

CommandCost run_command_on(const Graph& graph, const Pair& pair, const PairSettings& settings) {
  const Launch run =
      launch(solve_words(pair, settings), ".", as_dimacs(graph, pair.problem == Problem::ratio),
             settings.options.memory_limit);
  const std::string message(trim(run.errors));
  if (run.status == 1) throw Refuted(message);
  if (run.status == 2 || run.status == 3) throw Unsupported(message);
  if (!run.failure.empty()) throw std::runtime_error("the command failed: " + run.failure);
  return {run, printed_number(run.output, "load_seconds"), printed_number(run.output, "seconds")};
}

}  // namespace cyclebench
