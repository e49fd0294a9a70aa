#include "algorithms/frame/families.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/blocks/core/limits.hpp"
#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/registry.hpp"

namespace cyclebench {
namespace {

constexpr Int64 max_weight = Int64{1} << 62;

std::map<std::string, Generator, std::less<>>& registered() {
  static std::map<std::string, Generator, std::less<>> all;
  return all;
}

const Generator& find_family(std::string_view name) {
  if (const auto found = families().find(name); found != families().end()) return found->second;
  throw InvalidInput("no family is named " + quote(name) + "; " +
                     suggestion(name, names_in(families())));
}

const std::string& setting(const Settings& settings, std::string_view key) {
  const auto found = settings.find(key);
  if (found == settings.end()) throw InvalidInput("the family gives no default for " + quote(key));
  return found->second;
}

void require_room_for_arc(const GraphBuilder& builder) {
  if (builder.arcs() < max_arcs) return;
  throw Unsupported("the graph passes the limit of " + std::to_string(max_arcs) + " arcs");
}

Graph renumbered(const Graph& graph, const std::vector<Node>& number) {
  GraphBuilder builder(graph.nodes());
  for (Arc arc = 0; arc < graph.arcs(); ++arc) {
    builder.add_arc(number[graph.tail(arc)], number[graph.head(arc)], graph.weight(arc),
                    graph.transit(arc));
  }
  return builder.build();
}

}  // namespace

Draft::Draft(Settings settings)
    : settings_(std::move(settings)),
      min_(integer("min", -max_weight, max_weight)),
      max_(integer("max", min_, max_weight)),
      max_transit_(integer("transit", 1, max_weight)) {
  if (const Int64 bits = integer("bits", 0, 62); bits != 0) {
    min_ = 1;
    max_ = (Int64{1} << bits) - 1;
  }
  const auto seed =
      static_cast<std::uint64_t>(integer("seed", 0, std::numeric_limits<Int64>::max()));
  random = Random(seed);
  transits_ = Random(~seed);
}

std::string Draft::choice(std::string_view key, const std::vector<std::string>& words) const {
  const std::string& word = setting(settings_, key);
  if (std::find(words.begin(), words.end(), word) != words.end()) return word;
  throw InvalidInput(std::string(key) + " cannot be " + quote(word) + "; " +
                     suggestion(word, words));
}

Rational Draft::number(std::string_view key) const {
  const std::string& text = setting(settings_, key);
  try {
    return parse_number(text);
  } catch (const InvalidInput& error) {
    throw InvalidInput(std::string(key) + ": " + error.what());
  }
}

Int64 Draft::integer(std::string_view key, Int64 least, Int64 greatest) const {
  const Rational value = number(key);
  if (value.get_den() != 1 || value < least || value > greatest) {
    throw InvalidInput(std::string(key) + " must be a whole number from " + std::to_string(least) +
                       " to " + std::to_string(greatest));
  }
  return value.get_num().get_si();
}

Node Draft::size(Node least) const { return static_cast<Node>(integer("n", least, max_nodes)); }

void Draft::add_arc(Node tail, Node head, Int64 weight) {
  add_arc(tail, head, weight, max_transit_ == 1 ? 1 : transits_.between(1, max_transit_));
}

void Draft::add_arc(Node tail, Node head, Int64 weight, Int64 transit) {
  require_room_for_arc(builder_);
  builder_.add_arc(tail, head, weight, transit);
}

void Draft::add_exact_arc(Node tail, Node head, const Rational& weight, const Rational& transit) {
  require_room_for_arc(builder_);
  builder_.add_arc(tail, head, weight, transit);
}

void Draft::ensure_nodes(Node nodes) {
  while (builder_.nodes() < nodes) builder_.add_node();
}

Graph Draft::finish() {
  Graph graph = builder_.build();
  if (integer("shuffle", 0, 1) == 0) return graph;
  return renumbered(graph, random.permutation(graph.nodes()));
}

Family::Family(const std::string& name, const std::string& summary, const Settings& defaults,
               const std::function<void(Draft&)>& draw, int interface_version) {
  if (accept_interface(interface_version) &&
      !registered().insert({name, {summary, defaults, draw}}).second &&
      registration_suffix().empty()) {
    turn_down_registration("two families are named " + quote(name));
  }
}

const std::map<std::string, Generator, std::less<>>& families() { return registered(); }

Settings complete_settings(std::string_view family, const Settings& settings) {
  Settings complete = find_family(family).defaults;
  complete.insert({{"seed", "1"},
                   {"min", "1"},
                   {"max", "10000"},
                   {"bits", "0"},
                   {"transit", "1"},
                   {"shuffle", "0"}});
  for (const auto& [key, value] : settings) {
    if (!complete.contains(key)) {
      throw InvalidInput("the family " + std::string(family) + " has no setting " + quote(key) +
                         "; " + suggestion(key, names_in(complete)));
    }
    complete[key] = value;
  }
  return complete;
}

Graph generate(std::string_view family, const Settings& settings) {
  Draft draft(complete_settings(family, settings));
  find_family(family).draw(draft);
  return draft.finish();
}

}  // namespace cyclebench
