// run, compare and plot.
#include <fmt/core.h>

#include <cstdlib>

#include "harness/commands/inputs.hpp"
#include "harness/measure/runner.hpp"
#include "harness/plan/plan.hpp"
#include "harness/system/installation.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

/// The first python3 on PATH may not see the system's matplotlib.
std::string python_with_matplotlib() {
  const char* chosen = std::getenv("CYCLEBENCH_PYTHON");
  for (const char* python : {chosen, "/usr/bin/python3", "python3"}) {
    constexpr auto probe =
        "import importlib.util as u, sys; sys.exit(not u.find_spec('matplotlib'))";
    if (python != nullptr && run_program({python, "-c", probe}) == 0) return python;
  }
  throw Unsupported(
      "found no Python with matplotlib; install python3-matplotlib, or set CYCLEBENCH_PYTHON");
}

int plot(const std::string& folder, const std::string& print) {
  return run_program({python_with_matplotlib(), "-B", resources() / "plots/__main__.py",
                      std::filesystem::absolute(folder), "--print=" + print});
}

}  // namespace

int run_command(const Arguments& arguments) {
  const IfChanged if_changed = arguments.if_changed == "restart"  ? IfChanged::restart
                               : arguments.if_changed == "resume" ? IfChanged::resume
                                                                  : IfChanged::stop;
  return run_experiments(load_experiments(arguments), {arguments.out, arguments.shard, if_changed})
             ? 0
             : 1;
}

int compare_command(const Arguments& arguments) {
  Block block{
      0,
      {{"problem", {arguments.problem}}, {"files", arguments.words}, {"skip_larger", {"0"}}},
      {}};
  if (!arguments.algorithms.empty()) block.keys["algorithms"] = arguments.algorithms;
  if (!arguments.time_limit.empty()) block.keys["time_limit"] = {arguments.time_limit};
  if (arguments.maximum) block.options["max"] = {"1"};
  Catalogue none({});
  const Experiment experiment =
      plan("compare", {"Comparison", {block}}, {.read = arguments.read}, none);
  const std::string out = arguments.out.empty() ? "compare-results" : arguments.out;
  const bool sound = run_experiments({experiment}, {out, "", IfChanged::restart});
  const int status = plot(out, "compare");
  return sound ? status : 1;
}

int plot_command(const Arguments& arguments) { return plot(arguments.out, arguments.print); }

}  // namespace cyclebench
