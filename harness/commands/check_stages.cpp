#include "harness/commands/check_stages.hpp"

#include <algorithm>

#include "algorithms/frame/problems.hpp"
#include "harness/plan/pair_options.hpp"
#include "harness/plugins/origin.hpp"
#include "harness/plugins/program.hpp"

namespace cyclebench {
namespace {

constexpr Node fewest_large_nodes = 12;

/// Moves the weights to where the problem is hardest: the least mean to just above 0 for the
/// lightest cycle, and the greatest mean to there for credits.
void shift_to_the_edge(Trial& trial, const Graph& graph, Problem problem) {
  const auto mean = (problem == Problem::credit ? maximum_mean(graph) : minimum_mean(graph)).value;
  if (!mean) return;
  Integer shift;
  mpz_fdiv_q(shift.get_mpz_t(), mean->get_num_mpz_t(), mean->get_den_mpz_t());
  for (TrialArc& arc : trial.arcs) arc.weight -= shift;
}

struct FamilyGraph {
  std::string name;
  Graph graph;
  bool is_varied;  // It is renumbered, and gets the other question or shifted weights.
};

/// Each at three sizes up to its own default or `most`, as it is and varied.
void add_family(const std::string& family, Node most, std::uint64_t seed, Problem problem,
                std::vector<FamilyGraph>& graphs) {
  const Settings defaults = complete_settings(family, {});
  const Node usual = std::stoul(defaults.at("n"));
  const Node greatest = usual < 1000 ? std::min(usual, most) : most / 7 * 6;  // Some round up.
  for (const Node size : {greatest / 16, greatest / 4, greatest}) {
    for (const bool is_varied : {false, true}) {
      Settings settings{{"n", std::to_string(size)},
                        {"seed", std::to_string(2 * seed - (is_varied ? 0 : 1))}};
      if (is_varied) settings["shuffle"] = "1";
      if (problem == Problem::ratio && defaults.at("transit") == "1") settings["transit"] = "9";
      try {
        const Graph graph = generate(family, settings);
        if (graph.nodes() <= most)
          graphs.push_back({family + ' ' + to_text(settings), graph, is_varied});
      } catch (const InvalidInput&) {
        // The family has no graph that small.
      }
    }
  }
}

}  // namespace

CheckStage small_graphs(const Arguments& given, const Plugin& plugin) {
  // A program takes far longer to start than a small graph takes to solve.
  return {"graphs",
          given.trials.value_or(program_of(plugin) != nullptr ? 400 : 4000),
          [seed = given.seed](std::uint64_t index) { return random_trial(seed + index); },
          {},
          true,
          given.trials.has_value()};
}

CheckStage larger_graphs(const Arguments& given, Problem problem) {
  std::vector<Node> sizes;  // Each is a third above the one before.
  for (Node size = given.max_nodes; size >= fewest_large_nodes; size = size / 4 * 3 + size % 4 / 2)
    sizes.insert(sizes.begin(), size);
  return {"larger graphs", sizes.size() * large_shapes,
          [sizes, problem, seed = given.seed](std::uint64_t index) {
            return large_trial(seed * 1000 * large_shapes + index, sizes[index / large_shapes],
                               problem == Problem::negative_cycles);
          }};
}

CheckStage family_graphs(const Arguments& given, Problem problem) {
  std::vector<FamilyGraph> graphs;
  for (const std::string& family : names_in(families())) {
    const bool can_be_listed = family == "complete" || family == "chord" || family == "lattice";
    if (given.max_nodes >= fewest_large_nodes && origin_of_family(family).file.empty() &&
        (can_be_listed || problem != Problem::negative_cycles))
      add_family(family, given.max_nodes, given.seed, problem, graphs);
  }
  std::stable_sort(graphs.begin(), graphs.end(), [](const FamilyGraph& x, const FamilyGraph& y) {
    return x.graph.arcs() < y.graph.arcs();
  });
  CheckStage stage{"graphs of the families", graphs.size()};
  for (const FamilyGraph& each : graphs) stage.names.push_back(each.name);
  stage.trial = [graphs, problem](std::uint64_t index) {
    const FamilyGraph& drawn = graphs[index];
    Trial trial = Trial::on(drawn.graph);
    trial.maximum = drawn.is_varied && (problem == Problem::mean || problem == Problem::ratio);
    if (drawn.is_varied && (problem == Problem::credit || problem == Problem::min_cycle))
      shift_to_the_edge(trial, drawn.graph, problem);
    return trial;
  };
  return stage;
}

CheckStage experiment_graphs(const std::vector<Experiment>& experiments, const Plugin& plugin,
                             Problem problem) {
  std::vector<const Pair*> pairs;
  for (const Experiment& experiment : experiments) {
    for (const Pair& pair : experiment.pairs) {
      if (pair.plugin == &plugin && pair.problem == problem) pairs.push_back(&pair);
    }
  }
  std::stable_sort(pairs.begin(), pairs.end(), [](const Pair* x, const Pair* y) {
    return x->source->scale < y->source->scale;
  });
  CheckStage stage{"graphs of the experiment", pairs.size()};
  stage.is_asked_for = true;
  for (const Pair* pair : pairs) {
    stage.names.push_back(pair->source->name + (pair->options.empty() ? "" : " with ") +
                          to_text(pair->options));
  }
  stage.trial = [pairs](std::uint64_t index) {
    const PairSettings settings = settings_of(*pairs[index]);
    const Graph graph = pairs[index]->source->load().graph;
    Trial trial = Trial::on(settings.shift_by_mean ? shifted_by_mean(graph) : graph);
    trial.maximum = settings.maximum;
    trial.per_node = settings.options.per_node;
    trial.whole = !settings.split;
    trial.epsilon = settings.options.epsilon;
    trial.filter = settings.filter;
    trial.parameters = settings.options.parameters;
    return trial;
  };
  return stage;
}

}  // namespace cyclebench
