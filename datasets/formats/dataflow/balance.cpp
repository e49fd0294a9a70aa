// The balance equations: on each channel, an iteration makes as many tokens as it takes.
#include <fmt/format.h>

#include "algorithms/blocks/core/quote.hpp"
#include "datasets/formats/dataflow/dataflow.hpp"
#include "datasets/limits.hpp"

namespace cyclebench {
namespace {

Integer per_round(const std::vector<Int64>& rates, const Actor& actor) {
  Integer sum;
  for (const Int64 rate : rates) sum += rate;
  return sum * (actor.phases / static_cast<Int64>(rates.size()));
}

class Balance {
 public:
  Balance(std::string_view file, const Dataflow& flow)
      : file_(file), flow_(flow), links_(flow.actors.size()), share_(flow.actors.size()) {
    for (const Channel& channel : flow.channels) {
      const Integer made = per_round(channel.made, flow.actors[channel.from]);
      const Integer taken = per_round(channel.taken, flow.actors[channel.to]);
      if (made == 0 && taken == 0) continue;
      if (made == 0 || taken == 0) {
        fail(channel, made == 0 ? "nothing is ever put on it" : "nothing is ever taken from it");
      }
      links_[channel.from].push_back({&channel, channel.to, make_rational(made, taken)});
      links_[channel.to].push_back({&channel, channel.from, make_rational(taken, made)});
    }
  }

  /// Fills in the rounds of all actors that are connected with this one.
  void solve_from(Node root, std::vector<Int64>& rounds) {
    std::vector<Node> members{root};
    share_[root] = 1;
    Integer scale = 1;
    for (std::size_t next = 0; next < members.size(); ++next) {
      const Node actor = members[next];
      for (const Link& link : links_[actor]) {
        const Rational share = share_[actor] * link.factor;
        if (share_[link.other] == 0) {
          share_[link.other] = share;
          members.push_back(link.other);
          scale = lcm(scale, share.get_den());
          require_few(std::max(scale, share.get_num()), link.other);  // Both are lower bounds.
        } else if (share_[link.other] != share) {
          fail(*link.channel,
               link.other == actor
                   ? "its actor takes another number of tokens than it makes"
                   : fmt::format(
                         "it needs {} rounds of {} per round of {}, but other channels need {}",
                         link.factor.get_str(), quote(flow_.actors[link.other].name),
                         quote(flow_.actors[actor].name),
                         Rational(share_[link.other] / share_[actor]).get_str()));
        }
      }
    }
    for (const Node actor : members) {
      const Integer own = Rational(share_[actor] * scale).get_num();
      require_few(firings_ += own * flow_.actors[actor].phases, actor);
      rounds[actor] = own.get_si();
    }
  }

 private:
  struct Link {
    const Channel* channel;
    Node other;
    Rational factor;  // The other's rounds per round of this one.
  };

  [[noreturn]] void fail(const Channel& channel, const std::string& cause) const {
    Place{file_, channel.line}.fail("the rates are inconsistent on the channel " +
                                    quote(channel.name) + ": " + cause);
  }

  void require_few(const Integer& firings, Node actor) const {
    if (firings <= max_firings) return;
    Place{file_, flow_.actors[actor].line}.refuse(fmt::format(
        "with the actor {}, one iteration has {} firings or more, which passes the limit of {}",
        quote(flow_.actors[actor].name), firings.get_str(), max_firings));
  }

  std::string_view file_;
  const Dataflow& flow_;
  std::vector<std::vector<Link>> links_;
  std::vector<Rational> share_;  // Rounds per round of the root; 0 until it is reached.
  Integer firings_;
};

}  // namespace

std::vector<Int64> rounds_per_iteration(std::string_view file, Dataflow& flow) {
  Balance balance(file, flow);
  std::vector<Int64> rounds(flow.actors.size());
  std::size_t parts = 0;
  for (Node root = 0; root < rounds.size(); ++root) {
    if (rounds[root] != 0) continue;
    balance.solve_from(root, rounds);
    if (++parts != 2) continue;
    flow.notes.push_back(Place{file, flow.actors[root].line}.describe(
        "no channels connect " + quote(flow.actors[root].name) + " with " +
        quote(flow.actors[0].name) + "; each part makes its own shortest iteration"));
  }
  return rounds;
}

}  // namespace cyclebench
