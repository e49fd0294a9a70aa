#include <fmt/core.h>

#include "algorithms/frame/registry.hpp"
#include "harness/output/answer.hpp"
#include "harness/output/escape.hpp"

namespace cyclebench {
namespace {

std::string json_value(const std::optional<Rational>& value) {
  return value ? '"' + value->get_str() + '"' : "null";
}

template <class Text>
std::string joined(std::size_t count, const Text& text) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all.append(i == 0 ? "" : ", ").append(text(i));
  return all;
}

/// Prints a member whose value maps each node's name to text(node).
template <class Text>
void print_by_node(const char* key, const NodeNames& names, const Text& text) {
  fmt::print(",\n \"{}\": {{", key);
  for (Node node = 0; node < names.size(); ++node) {
    fmt::print("{}{}: {}", node == 0 ? "" : ", ", json_string(names[node]), text(node));
  }
  fmt::print("}}");
}

void print_certificate(const NodeNames& names, const Certificate& proof) {
  fmt::print(",\n \"certificate\": {{\"format\": {}, \"scale\": \"{}\"", certificate_format,
             proof.scale.get_str());
  if (proof.potential.size() != 0) {
    print_by_node("potentials", names,
                  [&](Node node) { return json_string(proof.potential[node].get_str()); });
  }
  if (!proof.rank.empty())
    print_by_node("ranks", names, [&](Node node) { return proof.rank[node]; });
  if (!proof.next.empty()) {
    print_by_node("next", names, [&](Node node) {
      return proof.next[node] == no_arc ? "null" : std::to_string(proof.next[node] + 1);
    });
  }
  const char* separator = ",\n \"balls\": [";
  for (const Ball& ball : proof.balls) {
    const auto name = [&](std::size_t i) { return json_string(names[ball.nodes[i]]); };
    const auto distance = [&](std::size_t i) { return json_string(ball.distance[i].get_str()); };
    fmt::print(R"({}{{"nodes": [{}], "distances": [{}]}})", std::exchange(separator, ",\n  "),
               joined(ball.nodes.size(), name), joined(ball.nodes.size(), distance));
  }
  fmt::print("{}}}", proof.balls.empty() ? "" : "]");
}

void print_optimum(const Instance& instance, const Answer& answer) {
  const CycleAnswer& optimum = answer.optimum;
  fmt::print(", \"value\": {}", json_value(optimum.value));
  if (answer.problem == Problem::min_cycle) {
    fmt::print(", \"negative\": {}", optimum.value && *optimum.value < 0);
  } else {
    fmt::print(", \"maximum\": {}", answer.maximum);
  }
  if (answer.epsilon) fmt::print(", \"epsilon\": {}", *answer.epsilon);
  fmt::print(",\n \"cycle\": {}",
             optimum.value ? '{' + cycle_json(instance, optimum.cycle) + '}' : "null");
  if (!answer.per_node) return;
  print_by_node("per_node", instance.names,
                [&](Node node) { return json_value(optimum.per_node[node]); });
}

}  // namespace

std::string cycle_json(const Instance& instance, std::span<const Arc> cycle) {
  const auto node = [&](std::size_t i) {
    return json_string(instance.names[instance.graph.tail(cycle[i])]);
  };
  const auto arc = [&](std::size_t i) { return std::to_string(cycle[i] + 1); };
  const std::string members = fmt::format(R"("nodes": [{}], "arcs": [{}])",
                                          joined(cycle.size(), node), joined(cycle.size(), arc));
  if (instance.rates.empty()) return members;
  return members + ", \"product\": " + json_value(product_of(instance, cycle));
}

void print_json(const Instance& instance, const Answer& answer) {
  fmt::print(R"({{"problem": "{}", "algorithm": {}, "seconds": {:.6g})", name_of(answer.problem),
             json_string(answer.algorithm), answer.seconds);
  if (answer.load_seconds) fmt::print(R"(, "load_seconds": {:.6g})", *answer.load_seconds);
  if (answer.checked) fmt::print(R"(, "checked": {})", *answer.checked);
  if (answer.problem != Problem::credit) print_optimum(instance, answer);
  if (answer.query) {
    fmt::print(R"(, "node": {}, "credit": {}, "holds": {})",
               json_string(instance.names[answer.query->node]), json_value(answer.query->credit),
               answer.query->holds);
  }
  if (answer.credits) {
    print_by_node("per_node", instance.names,
                  [&](Node node) { return json_value((*answer.credits)[node]); });
  }
  if (answer.certificate) print_certificate(instance.names, *answer.certificate);
  if (answer.shift != nullptr) {
    fmt::print(",\n \"shift_by_mean\": ");
    print_json(instance, *answer.shift);
  }
  fmt::print("}}\n");
}

}  // namespace cyclebench
