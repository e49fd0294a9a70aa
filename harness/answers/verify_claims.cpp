// From the members of an answer in JSON to the verifiers.
#include <fmt/format.h>

#include <algorithm>

#include <nlohmann/json.hpp>

#include "algorithms/blocks/core/graph_data.hpp"
#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/check/prove.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/text/text.hpp"
#include "harness/answers/claims.hpp"
#include "harness/answers/print.hpp"

namespace cyclebench {
namespace {

using nlohmann::json;

/// A string such as "-7/3", or a whole JSON number.
Rational rational(const json& entry) {
  const std::string text = entry.is_number_integer() ? entry.dump() : entry.get<std::string>();
  Rational value;
  // GMP would pass over blanks, and so read "1 2" as 12.
  if (std::any_of(text.begin(), text.end(), [](char c) { return c <= ' '; }) ||
      value.set_str(text, 10) != 0 || value.get_den() == 0) {
    throw Refuted(quote(text) + " is not a fraction");
  }
  value.canonicalize();
  return value;
}

Integer integer(const json& entry) {
  const Rational value = rational(entry);
  if (value.get_den() != 1) throw Refuted(value.get_str() + " is not a whole number");
  return value.get_num();
}

std::uint32_t index(const json& entry, int first) {
  const Integer value = integer(entry) - first;
  if (!value.fits_uint_p() || value == no_arc) throw Refuted(entry.dump() + " is out of range");
  return static_cast<std::uint32_t>(value.get_ui());
}

Node named(const NodeNames& names, const json& entry) {
  const std::optional<Node> node = names.find(entry.get<std::string>());
  if (!node) throw Refuted("the graph has no node " + quote(entry.get<std::string>()));
  return *node;
}

/// The values of a member that maps names to values, in the nodes' order. None if it is absent.
std::vector<const json*> by_node(const json& owner, const char* key, const NodeNames& names) {
  std::vector<const json*> entries;
  if (!owner.contains(key)) return entries;
  const json& map = owner[key];
  for (Node node = 0; node < names.size(); ++node) {
    const auto found = map.find(names[node]);
    if (found == map.end()) break;
    entries.push_back(&*found);
  }
  if (entries.size() != names.size() || map.size() != names.size()) {
    throw Refuted(fmt::format("\"{}\" does not have exactly the graph's nodes", key));
  }
  return entries;
}

Certificate read_certificate(const json& answer, const NodeNames& names) {
  if (!answer.contains("certificate")) {
    throw InvalidInput("the answer has no certificate; solve with --certificate");
  }
  const json& stored = answer["certificate"];
  if (stored.at("format") != certificate_format) {
    throw InvalidInput(
        fmt::format("this cyclebench reads certificate format {} only", certificate_format));
  }
  Certificate proof;
  proof.scale = integer(stored.at("scale"));
  for (const json* entry : by_node(stored, "potentials", names))
    proof.potential.push_back(integer(*entry));
  for (const json* entry : by_node(stored, "ranks", names)) proof.rank.push_back(index(*entry, 0));
  for (const json* entry : by_node(stored, "next", names)) {
    proof.next.push_back(entry->is_null() ? no_arc : index(*entry, 1));
  }
  if (!stored.contains("balls")) return proof;
  for (const json& entry : stored["balls"]) {
    Ball& ball = proof.balls.emplace_back();
    for (const json& name : entry.at("nodes")) ball.nodes.push_back(named(names, name));
    for (const json& distance : entry.at("distances")) ball.distance.push_back(integer(distance));
  }
  return proof;
}

Cycle read_cycle(const json& stored, const Instance& instance) {
  Cycle cycle;
  for (const json& arc : stored.at("arcs")) cycle.push_back(index(arc, 1));
  verify_cycle(instance.graph, cycle);
  bool same_nodes = stored.at("nodes").size() == cycle.size();
  for (std::size_t i = 0; same_nodes && i < cycle.size(); ++i) {
    same_nodes = named(instance.names, stored["nodes"].at(i)) == instance.graph.tail(cycle[i]);
  }
  if (!same_nodes) throw Refuted("the cycle's nodes are not the tails of its arcs");
  if (stored.contains("product") &&
      (instance.rates.empty() || rational(stored["product"]) != product_of(instance, cycle))) {
    throw Refuted("the cycle's rates have another product");
  }
  return cycle;
}

/// Many unrelated denominators would make every entry as long as the whole file.
Fractions on_one_scale(const std::vector<const json*>& entries, const Integer& usual_scale) {
  constexpr int spare_bits = 4096;
  std::vector<Rational> values;
  values.reserve(entries.size());
  Fractions list;
  for (const json* entry : entries) {
    list.scale = lcm(list.scale, values.emplace_back(rational(*entry)).get_den());
    if (bit_length(list.scale) > bit_length(usual_scale) + spare_bits)
      throw Unsupported("the common denominator of the potentials or slacks is too long to check");
  }
  for (const Rational& value : values)
    list.scaled.push_back(value.get_num() * (list.scale / value.get_den()));
  return list;
}

const json& list_at(const json& stored, const char* key) {
  if (!stored[key].is_array()) throw Refuted(fmt::format("\"{}\" is not a list", key));
  return stored[key];
}

/// The answer has been verified.
void verify_critical_and_potentials(const json& stored, const Instance& instance,
                                    Objective objective, const CycleAnswer& answer,
                                    const Certificate& proof) {
  const bool has_critical = stored.contains("critical");
  if (!has_critical && !stored.contains("potentials")) return;
  if (!answer.value) {
    if ((has_critical && !list_at(stored, "critical").empty()) ||
        !stored.value("potentials", json()).is_null() || !stored.value("slacks", json()).is_null())
      throw Refuted("a graph without cycles has no critical arcs, potentials or slacks");
    return;
  }
  const Graph& graph = instance.graph;
  const Rational& value = *answer.value;
  const Integer scale = graph.data().weight_scale * graph.data().transit_scale * value.get_den();
  Bottlenecks claimed;
  if (stored.contains("potentials")) {
    claimed.potentials = on_one_scale(by_node(stored, "potentials", instance.names), scale);
  } else {
    // With values per node, the certificate's potentials belong to those.
    const Certificate own =
        answer.per_node.size() == 0 ? proof : prove_ratio(graph, objective, {value});
    claimed.potentials.scale = own.scale * value.get_den();
    for (Node node = 0; node < graph.nodes(); ++node)
      claimed.potentials.scaled.push_back((objective.maximum ? -1 : 1) * own.potential[node]);
  }
  if (stored.contains("slacks")) {
    std::vector<const json*> entries;
    for (const json& entry : list_at(stored, "slacks")) entries.push_back(&entry);
    if (entries.empty()) throw Refuted("there is not one slack for each arc");
    claimed.slacks = on_one_scale(entries, scale);
  }
  if (has_critical) {
    for (const json& arc : list_at(stored, "critical")) claimed.critical.push_back(index(arc, 1));
    std::sort(claimed.critical.begin(), claimed.critical.end());
  }
  verify_bottlenecks(graph, objective, value, claimed, has_critical);
}

std::optional<Rational> verify_optimum(const json& stored, const Instance& instance,
                                       Problem problem) {
  const Certificate proof = read_certificate(stored, instance.names);
  CycleAnswer answer;
  if (!stored.at("value").is_null()) answer.value = rational(stored["value"]);
  if (!stored.at("cycle").is_null()) answer.cycle = read_cycle(stored["cycle"], instance);
  if (!answer.value && !answer.cycle.empty()) throw Refuted("there is a cycle, but no value");
  for (const json* entry : by_node(stored, "per_node", instance.names)) {
    const auto next = static_cast<std::uint32_t>(answer.per_node.values.size());
    answer.per_node.entry.push_back(entry->is_null() ? no_node : next);
    if (!entry->is_null()) answer.per_node.values.push_back(rational(*entry));
  }
  if (problem == Problem::min_cycle) {
    if (stored.value("negative", false) != (answer.value && *answer.value < 0)) {
      throw Refuted("\"negative\" contradicts the value");
    }
    verify_min_cycle(instance.graph, answer, proof);
  } else {
    const Objective objective{problem == Problem::ratio, stored.value("maximum", false)};
    verify_ratio(instance.graph, objective, answer, proof);
    verify_critical_and_potentials(stored, instance, objective, answer, proof);
  }
  return answer.value;
}

void verify_credit(const json& stored, const Instance& instance) {
  const Certificate proof = read_certificate(stored, instance.names);
  Graph graph = instance.graph;
  if (stored.contains("shift_by_mean")) {
    if (stored["shift_by_mean"].value("maximum", false))
      throw Refuted("the shift is by the maximum");
    if (const auto mean = verify_optimum(stored["shift_by_mean"], instance, Problem::mean)) {
      graph = reweighted(graph, Rational(-mean->get_den()), Rational(mean->get_num()));
    }
  }
  Credits credits{{}, graph.data().weight_scale};
  for (const json* entry : by_node(stored, "per_node", instance.names)) {
    const Rational scaled = entry->is_null() ? Rational(0) : rational(*entry) * credits.scale;
    if (scaled < 0 || scaled.get_den() != 1) throw Refuted(entry->dump() + " is no least credit");
    credits.scaled.push_back(entry->is_null() ? Integer(infinite_credit) : scaled.get_num());
  }
  verify_credits(graph, credits, proof);
  if (!stored.contains("holds")) return;
  const std::optional<Rational> least = credits[named(instance.names, stored.at("node"))];
  if (stored["holds"] != (least && *least <= rational(stored.at("credit")))) {
    throw Refuted("\"holds\" contradicts the node's least credit");
  }
}

}  // namespace

void verify_claims(const std::string& name, const std::string& text,
                   const std::function<Instance(Problem)>& load) {
  try {
    const json stored = parse_claims(name, text);
    const Problem problem = problem_named(stored.at("problem").get<std::string>());
    const Instance instance = load(problem);
    if (problem == Problem::credit) {
      verify_credit(stored, instance);
    } else {
      verify_optimum(stored, instance, problem);
    }
  } catch (const json::exception& error) {
    Place{name}.fail(std::string("not an answer from solve --certificate: ") + error.what());
  }
}

}  // namespace cyclebench
