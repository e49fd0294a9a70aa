// Control flow of a random structured program: statements, if, if-else, while and do-while, with
// break and continue. Such graphs have small treewidth.
#include <algorithm>
#include <vector>

#include <cyclebench/generator.hpp>

namespace cyclebench {
namespace {

/// The nodes from `begin` up to `end` are a sequence of statements that goes on at `after`.
struct Block {
  Node begin;
  Node end;
  Node after;
  Node on_continue = no_node;
  Node on_break = no_node;
};

/// Adds the block's first statement, and leaves its parts and the statements after it in `pending`.
void add_statement(Draft& draft, const Block& block, std::vector<Block>& pending) {
  Random& random = draft.random;
  const Node room = block.end - block.begin;
  const Node first = block.begin;
  const bool simple = room < 3 || random.percent(60);
  // Most compound statements are short. One in eight may take up all the room that is left.
  const Node size =
      simple ? 1 : 3 + random.below(random.below(8) == 0 ? room - 2 : std::min<Node>(room - 2, 20));
  const Node end = first + size;
  const Node next = end == block.end ? block.after : end;
  if (end != block.end) {
    pending.push_back({end, block.end, block.after, block.on_continue, block.on_break});
  }
  const auto branch = [&](Node from, Node to) {
    pending.push_back({from, to, next, block.on_continue, block.on_break});
  };

  if (simple) {
    draft.add_arc(first, next);
    if (block.on_break != no_node && random.percent(4)) {
      draft.add_arc(first, random.percent(50) ? block.on_break : block.on_continue);
    }
    return;
  }
  draft.add_arc(first, first + 1);
  const Node kind = random.below(10);
  if (kind < 3) {  // if
    draft.add_arc(first, next);
    branch(first + 1, end);
  } else if (kind < 7) {  // if-else
    const Node middle = first + 2 + random.below(size - 2);
    draft.add_arc(first, middle);
    branch(first + 1, middle);
    branch(middle, end);
  } else if (kind < 9) {  // while
    draft.add_arc(first, next);
    pending.push_back({first + 1, end, first, first, next});
  } else {  // do-while
    draft.add_arc(end - 1, first);
    draft.add_arc(end - 1, next);
    pending.push_back({first + 1, end - 1, end - 1, end - 1, next});
  }
}

void program(Draft& draft) {
  const Node exit = draft.size(2) - 1;
  for (std::vector<Block> pending{{0, exit, exit}}; !pending.empty();) {
    const Block block = pending.back();
    pending.pop_back();
    add_statement(draft, block, pending);
  }
  if (draft.integer("closed", 0, 1) == 1) draft.add_arc(exit, 0);
}

const Family program_family{
    "program",
    "Structured control flow; closed=1 adds an arc from the exit to the entry",
    {{"n", "1024"}, {"closed", "1"}, {"min", "-1000"}, {"max", "1000"}},
    program};

}  // namespace
}  // namespace cyclebench
