#include "harness/output/picture.hpp"

#include <fmt/format.h>

#include <set>

#include "datasets/formats/text/text.hpp"
#include "harness/system/files.hpp"
#include "harness/system/launcher.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

/// Graphviz's layout in ranks takes half a minute for 400 random arcs, so larger graphs get
/// springs.
constexpr Arc most_in_ranks = 100;
constexpr std::size_t most_drawn = 1000;  // Nobody could read more.
constexpr std::size_t memory_bytes = std::size_t{8} << 30;

/// Empty for a name that asks for no picture.
std::string picture_format(const fs::path& file) {
  const std::set<std::string> pictures{".png",  ".svg", ".pdf", ".jpg",  ".jpeg", ".gif",
                                       ".webp", ".bmp", ".tif", ".tiff", ".eps",  ".ps"};
  const std::string ending = lower_case(file.extension().string());
  return pictures.contains(ending) ? ending.substr(1) : "";
}

Launch graphviz(const std::string& format, const std::string& dot, Arc arcs = 0) {
  std::vector<std::string> command{"dot", "-T" + format};
  if (arcs > most_in_ranks)
    command.insert(command.end(),
                   {"-Kneato", "-Elen=4", "-Gsize=30", "-Ecolor=gray75", "-Efontcolor=gray55"});
  return launch(command, ".", dot, memory_bytes);
}

}  // namespace

void require_drawable(const fs::path& file, const Graph& graph) {
  const std::string format = picture_format(file);
  if (format.empty()) return;
  const std::string way_out =
      "--draw " + fs::path(file).replace_extension(".dot").string() + " writes the graph as DOT";
  if (graph.nodes() > most_drawn || graph.arcs() > most_drawn) {
    throw Unsupported(
        fmt::format("a picture shows at most {0} nodes and {0} arcs; {1}", most_drawn, way_out));
  }
  if (const Launch trial = graphviz(format, "digraph {}"); !trial.failure.empty()) {
    throw Unsupported(fmt::format("{}; {}",
                                  trial.status == 127
                                      ? "a picture needs Graphviz's dot (Debian: graphviz)"
                                      : "this Graphviz cannot write " + format,
                                  way_out));
  }
}

void write_drawing(const fs::path& file, const Graph& graph, const std::string& dot) {
  const std::string format = picture_format(file);
  if (format.empty()) return replace_file(file, dot);
  const Launch run = graphviz(format, dot, graph.arcs());
  if (!run.failure.empty())
    throw Unsupported(fmt::format("dot failed: {}: {}", run.failure, trim(run.errors)));
  replace_file(file, run.output);
}

}  // namespace cyclebench
