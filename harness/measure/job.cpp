#include "harness/measure/job.hpp"

#include <algorithm>
#include <memory>
#include <numeric>
#include <random>

#include "algorithms/frame/check/check.hpp"
#include "algorithms/frame/registry.hpp"

namespace cyclebench {
namespace {

std::string text_of(const std::optional<Rational>& value) {
  return value ? value->get_str() : "none";
}

Request observed(Request request, Statistics* statistics) {
  request.statistics = statistics;
  return request;
}

Job optimum_job(const Graph& graph, const Request& request) {
  const auto answer = std::make_shared<CycleAnswer>();
  const auto solve = [=, &graph](Statistics* statistics) {
    *answer = solve_optimum(graph, observed(request, statistics));
  };
  const auto check = [=, &graph](Row& row, Statistics& statistics) {
    if (answer->value && answer->cycle.empty() && request.problem != Problem::min_cycle &&
        !request.plugin.info.heuristic) {
      answer->cycle = recover_cycle(graph, *answer->value, request);
    }
    if (request.plugin.info.exact) {
      statistics.counters["cycle_arcs"] = static_cast<double>(answer->cycle.size());
      check_optimum(graph, request.problem, request.maximum, *answer);
    } else {
      row["optimum"] = text_of(check_approximation(graph, request, *answer));
    }
  };
  return {solve, [=] { return text_of(answer->value); }, check};
}

Job credit_job(const Graph& graph, const Request& request) {
  const auto credits = std::make_shared<Credits>();
  const auto solve = [=, &graph](Statistics* statistics) {
    *credits = solve_credit(graph, observed(request, statistics));
  };
  const auto for_each_finite = [=](const auto& take) {
    Integer credit;
    for (Node node = 0; node < credits->size(); ++node) {
      credits->scaled.read(node, credit);
      if (credit != infinite_credit) take(credit);
    }
  };
  const auto value = [=] {
    Integer sum;
    for_each_finite([&](const Integer& credit) { sum += credit; });
    return make_rational(sum, credits->scale).get_str();
  };
  const auto check = [=, &graph](Row&, Statistics& statistics) {
    double& finite = statistics.counters["finite_nodes"] = 0;
    double& zero = statistics.counters["zero_nodes"] = 0;
    for_each_finite([&](const Integer& credit) {
      finite += 1;
      zero += credit == 0 ? 1 : 0;
    });
    check_credits(graph, *credits);
  };
  return {solve, value, check};
}

/// One query, which is checked against all the credits, since those have a proof.
Job decision_job(const Graph& graph, Node node, const Rational& credit, const Request& request) {
  const auto holds = std::make_shared<bool>();
  const auto solve = [=, &graph](Statistics* statistics) {
    *holds = decide_credit(graph, node, credit, observed(request, statistics));
  };
  const auto check = [=, &graph](Row&, Statistics&) {
    const Credits credits = minimum_credit(graph);
    check_credits(graph, credits);
    check_decision(credits, node, credit, *holds);
  };
  return {solve, [=] { return *holds ? "1" : "0"; }, check};
}

/// A hash that is the same for a cycle wherever it starts. It reads every arc, and little else.
class CycleHash {
 public:
  explicit CycleHash(Arc arcs) : keys_(arcs) {
    std::generate(keys_.begin(), keys_.end(), std::mt19937_64());
  }

  std::uint64_t operator()(std::span<const Arc> cycle) const {
    const std::uint64_t sum =
        std::transform_reduce(cycle.begin(), cycle.end(), std::uint64_t{0}, std::plus(),
                              [&](Arc arc) { return keys_[arc]; });
    return (sum ^ sum >> 32) * 0x9E3779B97F4A7C15;  // So that sums of hashes tell lists apart.
  }

 private:
  std::vector<std::uint64_t> keys_;
};

struct ListSummary {
  std::uint64_t count = 0;
  std::uint64_t hash_sum = 0;
  bool operator==(const ListSummary&) const = default;
};

ListSummary checked_list(const Graph& graph, const CycleFilter& filter, const Request& request,
                         const CycleHash& hash_of) {
  ListSummary summary;
  std::vector<std::uint64_t> hashes;
  const CycleVisitor check = [&](std::span<const Arc> cycle) {
    check_listed_cycle(graph, filter, cycle);
    summary.hash_sum += hashes.emplace_back(hash_of(cycle));
    return true;
  };
  summary.count = enumerate_cycles(graph, check, filter, request).count;
  std::sort(hashes.begin(), hashes.end());
  if (std::adjacent_find(hashes.begin(), hashes.end()) != hashes.end()) {
    throw Refuted("a cycle is listed twice");
  }
  return summary;
}

// A list has no short proof of completeness. So the timed run sums its cycles' hashes, and must
// match the list of `auto`, whose cycles are checked one by one.
Job list_job(const Graph& graph, const CycleFilter& filter, const Request& request) {
  const auto summary = std::make_shared<ListSummary>();
  const CycleHash hash_of(graph.arcs());
  const auto solve = [=, &graph, &filter](Statistics* statistics) {
    std::uint64_t sum = 0;
    const CycleVisitor add = [&](std::span<const Arc> cycle) {
      sum += hash_of(cycle);
      return true;
    };
    summary->count = enumerate_cycles(graph, add, filter, observed(request, statistics)).count;
    summary->hash_sum = sum;
  };
  const auto check = [=, &graph, &filter](Row&, Statistics&) {
    const Request by_auto{find_plugin(request.problem, "auto"), request.problem, request.options};
    const ListSummary expected = checked_list(graph, filter, by_auto, hash_of);
    // Under a limit, any cycles will do.
    const bool cut_short = filter.limit == expected.count && summary->count == expected.count;
    if (*summary != (cut_short ? checked_list(graph, filter, request, hash_of) : expected)) {
      throw Refuted("the list differs from auto's " + std::to_string(expected.count) + " cycles");
    }
  };
  return {solve, [=] { return std::to_string(summary->count); }, check};
}

}  // namespace

Job make_job(const Graph& graph, Problem problem, const Plugin& plugin,
             const PairSettings& settings) {
  const Request request{plugin, problem, settings.options, settings.maximum,
                        false,  nullptr, settings.split};
  if (settings.credit) return decision_job(graph, settings.node, *settings.credit, request);
  if (problem == Problem::credit) return credit_job(graph, request);
  if (problem == Problem::negative_cycles) return list_job(graph, settings.filter, request);
  return optimum_job(graph, request);
}

}  // namespace cyclebench
