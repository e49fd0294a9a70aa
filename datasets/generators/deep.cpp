// Graphs in which most transits are 0 and paths of such arcs are long. The maximum ratio is their
// period, and the hard question.
#include <algorithm>
#include <vector>

#include <cyclebench/generator.hpp>

namespace cyclebench {
namespace {

/// Returns a function that adds an arc, with the nodes numbered as the setting `backwards` says.
auto arc_adder(Draft& draft, Node nodes) {
  draft.ensure_nodes(nodes);
  return [&draft, nodes, backwards = draft.integer("backwards", 0, 1) != 0](
             Node tail, Node head, Int64 weight, Int64 transit) {
    draft.add_arc(backwards ? nodes - 1 - tail : tail, backwards ? nodes - 1 - head : head, weight,
                  transit);
  };
}

void pipeline(Draft& draft) {
  const Node n = draft.size(2);
  const auto reach = static_cast<Node>(draft.integer("reach", 1, 1 << 20));
  const Int64 registers = draft.integer("registers", 0, 100);
  const auto add = arc_adder(draft, n);
  for (Node gate = 1; gate < n; ++gate) {
    for (int input = 0; input < 3; ++input) {
      const Node earlier = gate - 1 - draft.random.below(std::min(gate, reach));
      add(earlier, gate, draft.weight(), 0);
    }
    if (gate + 1 == n || draft.random.percent(registers)) {
      const Node earlier = draft.random.below(gate);
      const Int64 weight = draft.weight();
      add(gate, earlier, weight, draft.random.between(1, 3));
    }
  }
}

/// The nodes of an actor's firings in one iteration follow each other from `first`.
struct Actor {
  Node first;
  Int64 firings;
  Int64 duration;
};

void dataflow(Draft& draft) {
  const Node n = draft.size(2);
  const Int64 count = std::min<Int64>(draft.integer("actors", 2, 1 << 20), n);
  std::vector<Actor> actors;
  Node nodes = 0;
  for (Int64 left = count; left > 0; --left) {
    const Int64 share = (n - nodes) / left;
    const Int64 firings =
        left == 1 ? share : draft.random.between((share + 1) / 2, share + (share - 1) / 2);
    actors.push_back({nodes, firings, draft.weight()});
    nodes += static_cast<Node>(firings);
  }

  // A firing makes as many tokens as its reader has firings, and the other way round. The reader's
  // firing waits for the one that makes its last token, in this iteration or an earlier one.
  const auto add = arc_adder(draft, nodes);
  const auto channel = [&](const Actor& maker, const Actor& reader, Int64 tokens) {
    const Int64 per_iteration = maker.firings * reader.firings;
    for (Int64 firing = 0; firing < reader.firings; ++firing) {
      const Int64 last = (firing + 1) * maker.firings - 1 - tokens;
      const Int64 iterations = last >= 0 ? 0 : (per_iteration - 1 - last) / per_iteration;
      const Int64 made_by = (last + iterations * per_iteration) / reader.firings;
      add(maker.first + made_by, reader.first + firing, maker.duration, iterations);
    }
  };
  const Int64 buffer = draft.integer("buffer", 1, 1 << 20);
  for (std::size_t i = 0; i < actors.size(); ++i) {
    channel(actors[i], actors[i], actors[i].firings);  // One firing at a time.
    if (i == 0) continue;
    const Actor& maker = actors[i - 1 - draft.random.below(std::min<std::size_t>(i, 3))];
    channel(maker, actors[i], 0);
    channel(actors[i], maker, buffer * (maker.firings + actors[i].firings));  // Free places.
  }
}

const Family pipeline_family{
    "pipeline",
    "Gates of transit 0 with three inputs from the last `reach` gates; `registers` percent feed "
    "back",
    {{"n", "1024"}, {"reach", "32"}, {"registers", "2"}, {"backwards", "0"}, {"max", "100"}},
    pipeline};
const Family dataflow_family{
    "dataflow",
    "A tree of `actors` with different rates and bounded buffers, unfolded to a node per firing",
    {{"n", "1024"}, {"actors", "32"}, {"buffer", "2"}, {"backwards", "0"}},
    dataflow};

}  // namespace
}  // namespace cyclebench
