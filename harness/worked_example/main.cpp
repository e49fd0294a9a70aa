// The worked example of Yamada and Kinoshita, Section 4. FOLDER/worked-example.csv gets a row for
// each subproblem of All_NC, from which the report makes their Tables 2 and 3 and their Figure 4.
// Usage: cyclebench_worked_example GRAPH FOLDER
#include <fmt/format.h>

#include <exception>
#include <filesystem>
#include <string>
#include <vector>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/cycles/all_nc.hpp"
#include "algorithms/frame/check/verify.hpp"
#include "datasets/formats/read.hpp"
#include "harness/system/files.hpp"

namespace cyclebench {
namespace {

/// The paper prints the first two cycles that its search for any negative cycle found. Its arcs
/// count from 1, in the order of the file.
std::vector<Cycle> printed_cycles(const Graph& graph) {
  std::vector<Arc> slot_of(graph.arcs());
  for (Arc slot = 0; slot < graph.arcs(); ++slot) slot_of[graph.data().arc(slot)] = slot;
  std::vector<Cycle> cycles{{6, 14, 11, 5}, {21, 30, 39, 26, 23, 19}};
  for (Cycle& cycle : cycles) {
    for (Arc& arc : cycle) --arc;
    verify_cycle(graph, cycle);
    for (Arc& arc : cycle) arc = slot_of[arc];
  }
  return cycles;
}

std::string trace_of(const Graph& graph) {
  const std::vector<Cycle> given = printed_cycles(graph);
  AllNCTrace trace{given};
  const CycleSearch all{0, graph.nodes(), no_node, [](std::span<const Arc>) { return true; }};
  Pace pace;
  const AnyWeighted view = graph.data().view(false);
  AllNC(std::get<Weighted<Int64>>(view), all, {.strong = false, .shortcut = false}, pace, &trace)
      .run();

  const auto names = [&](const std::vector<Arc>& slots) {
    std::string text;
    for (const Arc slot : slots)
      text += fmt::format("{}e{}", text.empty() ? "" : " ", graph.data().arc(slot) + 1);
    return text;
  };
  const auto bound = [](const std::optional<Integer>& value) {
    return value ? value->get_str() : "";
  };
  std::string csv = "format,subproblem,depth,fixed,restricted,lower,upper,outcome,cycle\n";
  for (const AllNCTrace::Subproblem& each : trace.subproblems) {
    const char* outcome = !each.cycle.empty() ? "cycle" : each.is_uncertain ? "uncertain" : "none";
    csv += fmt::format("1,{},{},{},{},{},{},{},{}\n", &each - trace.subproblems.data(), each.depth,
                       names(each.F), names(each.R), bound(each.lower), bound(each.upper), outcome,
                       names(each.cycle));
  }
  return csv;
}

}  // namespace
}  // namespace cyclebench

int main(int count, char** words) {
  using namespace cyclebench;
  if (count != 3) {
    fmt::print(stderr, "usage: cyclebench_worked_example GRAPH FOLDER\n");
    return 2;
  }
  try {
    const std::string csv = trace_of(read_graph(words[1]).graph);
    const FolderLock lock(words[2]);
    replace_file(std::filesystem::path(words[2]) / "worked-example.csv", csv);
  } catch (const std::exception& error) {
    fmt::print(stderr, "cannot trace the example in {}: {}\n", words[1], error.what());
    return 2;
  }
}
