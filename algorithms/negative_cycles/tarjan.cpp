// Tarjan (1973) lists every elementary cycle from its least node; the negative ones are kept. A
// node stays marked, and is not entered again, until a cycle is found through a node before it on
// the path.
#include <vector>

#include <cyclebench/plugin.hpp>

namespace cyclebench {
namespace {

template <class Int>
void tarjan(const Weighted<Int>& graph, const CycleSearch& search, const Context& context) {
  struct Point {
    Arc next;
    Arc end;
    Int weight;
    std::size_t marked_before;
    bool found = false;
  };
  std::vector<Point> points;
  std::vector<Node> marked_stack;
  std::vector<char> marked(graph.nodes(), 0);
  Cycle path;
  double all_cycles = 0;
  const auto enter = [&](Node node, Int weight) {
    points.push_back({graph.first[node], graph.first[node + 1], weight, marked_stack.size()});
    marked_stack.push_back(node);
    marked[node] = 1;
  };

  for (const Node start : graph.all_nodes()) {
    for (enter(start, 0); !points.empty();) {
      Point& top = points.back();
      if (top.next == top.end) {
        const Point done = top;
        points.pop_back();
        for (; (done.found || points.empty()) && marked_stack.size() > done.marked_before;
             marked_stack.pop_back()) {
          marked[marked_stack.back()] = 0;
        }
        if (points.empty()) break;
        points.back().found |= done.found;
        path.pop_back();
        continue;
      }
      const Arc arc = top.next++;
      const Node head = graph.head[arc];
      if (head == start) {
        top.found = true;
        ++all_cycles;
        path.push_back(arc);
        if (top.weight + graph.weight[arc] < 0 && !search.report(path)) return;
        path.pop_back();
      } else if (head > start && marked[head] == 0) {
        path.push_back(arc);
        enter(head, top.weight + graph.weight[arc]);
      }
    }
  }
  context.count("all_cycles", all_cycles);
}

const NegativeCyclesPlugin plugin{
    {.name = "tarjan",
     .summary = "List all cycles, and keep the negative ones",
     .time = "O(nm cycles)",
     .space = "O(n)",
     .reference = "Tarjan, Enumeration of the elementary circuits of a directed graph (1973)",
     .bits = [](Bits of) { return of.nodes + of.weight; },
     .display_name = "Tarjan"},
    [](const auto& graph, const CycleSearch& search, const Context& context) {
      tarjan(graph, search, context);
    }};

}  // namespace
}  // namespace cyclebench
