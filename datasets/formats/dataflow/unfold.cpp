// A firing starts when the last token that it needs on each channel is there. If the firings that
// feed a channel end in the order in which they start, that token comes from one known firing, and
// one arc per channel says all. If they can overtake each other, no graph of fixed arcs does.
#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/paths/find_cycle.hpp"
#include "datasets/formats/arcs/arc_sink.hpp"
#include "datasets/formats/dataflow/dataflow.hpp"
#include "datasets/limits.hpp"

namespace cyclebench {
namespace {

constexpr Int64 never = std::numeric_limits<Int64>::max();

template <class T>
const T& of_phase(const std::vector<T>& list, Int64 firing) {
  return list[static_cast<std::size_t>(firing) % list.size()];
}

Int128 rounded_down(Int128 dividend, Int128 divisor) {
  return dividend / divisor - (dividend % divisor < 0 ? 1 : 0);
}

class Unfolding {
 public:
  Unfolding(std::string_view file, Dataflow& flow)
      : file_(file), flow_(flow), firings_(rounds_per_iteration(file, flow)) {
    Int64 arcs = 0;
    for (Node actor = 0; actor < firings_.size(); ++actor) {
      firings_[actor] *= flow.actors[actor].phases;
      first_.push_back(
          names_.add_series(flow.actors[actor].name, static_cast<Node>(firings_[actor])));
      awaited_after_.emplace_back(flow.actors[actor].phases, never);
    }
    for (const Channel& channel : flow.channels) {
      arcs += std::max(firings_[channel.to], flow.actors[channel.from].phases);
    }
    if (arcs > max_unfolded_arcs) {
      Place{file}.refuse(
          fmt::format("the unfolding has up to {} arcs, which passes the limit of {}", arcs,
                      max_unfolded_arcs));
    }
  }

  Instance run() && {
    for (const Channel& channel : flow_.channels) add_waits(channel);
    for (Node actor = 0; actor < firings_.size(); ++actor) add_order(actor);
    flow_.notes.push_back(Place{file_}.describe(
        fmt::format("unfolded {} into {}; the period is the maximum ratio, 'solve ratio --max'",
                    counted(firings_.size(), "actor"), counted(names_.size(), "firing"))));
    Instance instance = sink_.finish(std::move(names_), std::move(flow_.notes));
    reject_deadlock(instance);
    for (const Channel& channel : flow_.channels) refuse_overtaking(channel);
    return instance;
  }

 private:
  /// From a firing of any iteration, counted from the first of this one.
  void add_arc(std::size_t line, Node from, Int128 firing, Node head, std::string_view weight) {
    const Int128 iteration = rounded_down(firing, firings_[from]);
    const auto tail = static_cast<Node>(first_[from] + firing - iteration * firings_[from]);
    sink_.add({file_, line}, tail, head, {weight, std::to_string(static_cast<Int64>(-iteration))});
  }

  void add_waits(const Channel& channel) {
    std::vector<Int128> made_so_far;
    Int128 made = 0;
    for (const Int64 rate : channel.made) made_so_far.push_back(made += rate);
    const Actor& maker = flow_.actors[channel.from];
    Int128 last_token = -1 - Int128{channel.tokens};  // The first that this iteration makes is 0.
    for (Int64 firing = 0; firing < firings_[channel.to]; ++firing) {
      const Int64 taken = of_phase(channel.taken, firing);
      if (taken == 0) continue;
      last_token += taken;
      const Int128 lists = rounded_down(last_token, made);
      const Int128 source =
          lists * std::ssize(made_so_far) +
          (std::upper_bound(made_so_far.begin(), made_so_far.end(), last_token - lists * made) -
           made_so_far.begin());
      const auto phase =
          static_cast<Int64>(source - rounded_down(source, maker.phases) * maker.phases);
      add_arc(channel.line, channel.from, source, first_[channel.to] + static_cast<Node>(firing),
              of_phase(maker.durations, phase));
      if (channel.from != channel.to) continue;
      Int64& distance = awaited_after_[channel.from][phase];
      distance =
          static_cast<Int64>(std::min<Int128>(distance, std::max<Int128>(firing - source, 0)));
    }
  }

  /// An actor's firings start in their order. With one phase the tokens see to that, but a phase
  /// that takes none could otherwise start early.
  void add_order(Node actor) {
    const Actor& own = flow_.actors[actor];
    for (Int64 firing = 0; own.phases > 1 && firing < firings_[actor]; ++firing) {
      if (of_phase(awaited_after_[actor], firing + own.phases - 1) == 1) continue;
      add_arc(own.line, actor, firing - 1, first_[actor] + static_cast<Node>(firing), "0");
    }
  }

  void reject_deadlock(const Instance& instance) const {
    const Graph& graph = instance.graph;
    const GraphData& data = graph.data();
    if (data.positive_transits) return;
    const Cycle cycle = std::visit(
        [&](const auto& transit) {
          return find_cycle(data.digraph(), [&](Arc slot) { return transit[slot] == 0; });
        },
        data.transit.values);
    if (cycle.empty()) return;
    constexpr std::size_t most_named = 12;
    std::string firings;
    for (std::size_t i = 0; i < std::min(cycle.size(), most_named); ++i) {
      firings += quote(instance.names[data.tail[cycle[i]]]) + " -> ";
    }
    const Node start = data.tail[cycle[0]];
    const auto actor = std::upper_bound(first_.begin(), first_.end(), start) - first_.begin() - 1;
    Place{file_, flow_.actors[actor].line}.fail(
        "deadlock: for lack of initial tokens, these firings wait for each other: " + firings +
        (cycle.size() > most_named ? "..." : quote(instance.names[start])));
  }

  /// A firing cannot be overtaken by the next that feeds the channel if that one takes no less
  /// time, or starts only after its end.
  void refuse_overtaking(const Channel& channel) const {
    const Actor& actor = flow_.actors[channel.from];
    Int64 earlier = -1;
    for (Int64 later = 0; later < 2 * actor.phases && earlier < actor.phases; ++later) {
      if (of_phase(channel.made, later) == 0) continue;
      if (earlier >= 0 && awaited_after_[channel.from][earlier] > later - earlier) {
        const std::string& slow = of_phase(actor.durations, earlier);
        const std::string& quick = of_phase(actor.durations, later);
        if (slow != quick && parse_decimal(slow) > parse_decimal(quick)) {
          Place{file_, actor.line}.refuse(fmt::format(
              "phase {} of the actor {} may overtake its phase {} on the channel {}, and then no "
              "cycle gives the period; if the actor fires one phase at a time, give it a channel "
              "to itself with one token",
              later % actor.phases + 1, quote(actor.name), earlier + 1, quote(channel.name)));
        }
      }
      earlier = later;
    }
  }

  std::string_view file_;
  Dataflow& flow_;
  ReadOptions as_written_;
  ArcSink sink_{as_written_};
  NodeNames names_;
  std::vector<Int64> firings_;  // Per actor, in one iteration.
  std::vector<Node> first_;     // The node of its first.
  /// Per actor and phase: how many firings later the actor itself waits for that phase to end.
  std::vector<std::vector<Int64>> awaited_after_;
};

}  // namespace

Instance unfold(std::string_view file, Dataflow flow) { return Unfolding(file, flow).run(); }

}  // namespace cyclebench
