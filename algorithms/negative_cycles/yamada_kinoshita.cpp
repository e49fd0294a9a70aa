// Yamada and Kinoshita's All_NC and All_NC'. The method is in blocks/cycles, because `auto` runs it
// too. As in the paper, these list all negative cycles, and leave any filter to the caller.
#include <cyclebench/plugin.hpp>

#include "algorithms/blocks/core/papers.hpp"
#include "algorithms/blocks/cycles/all_nc.hpp"

namespace cyclebench {
namespace {

NegativeCyclesPlugin all_nc(const char* name, const char* display_name, const char* summary,
                            bool strong) {
  return {{.name = name,
           .summary = summary,
           .time = "O(nm) per subproblem",
           .space = "O(nm)",
           .reference = negative_cycles_paper,
           .bits = [](Bits of) { return of.nodes + of.weight + 2; },
           .display_name = display_name},
          [strong](const auto& graph, const CycleSearch& search, const Context& context) {
            const CycleSearch all{0, graph.nodes(), no_node, search.report};
            Pace pace;
            context.count("subproblems",
                          static_cast<double>(AllNC(graph, all, strong, pace).run()));
            context.count("work", static_cast<double>(pace.steps));
          }};
}

const NegativeCyclesPlugin plain =
    all_nc("yamada-kinoshita", "Yamada-Kinoshita",
           "Divide and conquer over fixed and restricted arcs", false);
const NegativeCyclesPlugin strong = all_nc("yamada-kinoshita-strong", "Yamada-Kinoshita (strong)",
                                           "The same with a stronger lower bound", true);

}  // namespace
}  // namespace cyclebench
