#include "harness/commands/inputs.hpp"
#include "harness/measure/runner.hpp"

namespace cyclebench {

int run_command(const Arguments& arguments) {
  const IfChanged if_changed = arguments.if_changed == "restart"  ? IfChanged::restart
                               : arguments.if_changed == "resume" ? IfChanged::resume
                                                                  : IfChanged::stop;
  const bool adding = !arguments.with.empty() || !arguments.algorithms.empty();
  const RunOptions options{arguments.out, arguments.shard, if_changed, adding};
  return run_experiments(load_experiments(arguments), options).sound ? 0 : 1;
}

}  // namespace cyclebench
