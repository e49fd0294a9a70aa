#include "harness/commands/inputs.hpp"
#include "harness/measure/runner.hpp"

namespace cyclebench {

int run_command(const Arguments& arguments) {
  const IfChanged if_changed = arguments.if_changed == "restart"  ? IfChanged::restart
                               : arguments.if_changed == "resume" ? IfChanged::resume
                                                                  : IfChanged::stop;
  const bool adding = !arguments.with.empty() || !arguments.algorithms.empty();
  return run_experiments(load_experiments(arguments),
                         {arguments.out, arguments.shard, if_changed, adding})
             ? 0
             : 1;
}

}  // namespace cyclebench
