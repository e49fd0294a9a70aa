// check: one plug-in against brute force on small graphs, and against certificates on larger ones.
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

#include "algorithms/blocks/core/decimal.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/dimacs.hpp"
#include "datasets/formats/text/escape.hpp"
#include "harness/commands/check_stages.hpp"
#include "harness/commands/inputs.hpp"
#include "harness/measure/examination.hpp"
#include "harness/plugins/origin.hpp"
#include "harness/plugins/program.hpp"
#include "harness/system/files.hpp"
#include "harness/system/process.hpp"

namespace cyclebench {
namespace {

constexpr std::size_t memory_bytes = std::size_t{2} << 30;
constexpr std::size_t most_slow_graphs = 3;
constexpr std::size_t most_names_told = 6;
constexpr double seconds_to_shrink = 20;

WeightRange weight_range(const Arguments& given) {
  const auto bound = [](const char* flag, const std::string& text) -> std::optional<Integer> {
    if (text.empty()) return std::nullopt;
    if (!is_decimal(text) || parse_decimal(text).get_den() != 1)
      throw InvalidInput(fmt::format("{} takes a whole number", flag));
    return parse_decimal(text).get_num();
  };
  WeightRange range{bound("--min-weight", given.min_weight),
                    bound("--max-weight", given.max_weight)};
  if (!range.least && range.greatest > 0) range.least = -*range.greatest;
  if (range.least && range.greatest && range.least > range.greatest)
    throw InvalidInput("--min-weight is above --max-weight");
  return range;
}

Trial trial_from_file(const Arguments& given, Problem problem) {
  const Instance instance = load_instance(given, problem == Problem::ratio);
  Trial trial = Trial::on(instance.graph);
  trial.maximum = given.maximum;
  trial.per_node = given.options.per_node;
  trial.whole = given.no_split;
  trial.epsilon = given.options.epsilon;
  trial.filter = filter_for(given, instance);
  return trial;
}

/// The greatest numerator or denominator.
Integer greatest_number(const Trial& trial) {
  Integer greatest = 0;
  for (const TrialArc& arc : trial.arcs) {
    for (const Rational* number : {&arc.weight, &arc.transit})
      greatest = std::max<Integer>({greatest, abs(number->get_num()), number->get_den()});
  }
  return greatest;
}

/// After a failure the whole output is a DIMACS file, with the words as comments.
struct Transcript {
  std::vector<std::string> lines;
  std::string graph;  // The first on which a plug-in failed.
  int status = 0;
};

struct Failure {
  std::uint64_t index;
  Verdict verdict;
};

/// How a plug-in did on one stage.
struct Tally {
  Findings findings;
  std::vector<Failure> failures;
  std::vector<std::uint64_t> slow;  // On large graphs this is no failure.
};

/// One plug-in on one problem.
class Check {
 public:
  Check(const Arguments& given, const Plugin& plugin, Problem problem, Transcript& transcript)
      : given_(given),
        exam_{plugin, problem, options_for(given, plugin), given.check_seconds},
        range_(weight_range(given)),
        is_program_(program_of(plugin) != nullptr),
        transcript_(transcript),
        title_(fmt::format("{} ({})", plugin.info.name, name_of(problem))) {
    exam_.options.memory_limit = memory_bytes;
  }

  void on_file() {
    const Verdict verdict = judge_alone(exam_, trial_from_file(given_, exam_.problem));
    constexpr std::array words{"is right on", "refuses", "is wrong on", "is too slow on"};
    say(fmt::format("{} {} {}{}", title_, words.at(static_cast<std::size_t>(verdict.kind)),
                    given_.file, verdict.reason.empty() ? "" : ": " + verdict.reason));
    if (verdict.kind != Verdict::Kind::right)
      end_with(verdict.kind == Verdict::Kind::wrong ? 1 : 3);
  }

  void on_all_stages(const std::vector<Experiment>& experiments) {
    stages_ = {small_graphs(given_, exam_.plugin), larger_graphs(given_, exam_.problem),
               family_graphs(given_, exam_.problem),
               experiment_graphs(experiments, exam_.plugin, exam_.problem)};
    for (const CheckStage& stage : stages_) {
      if (stage.count != 0 && (transcript_.status == 0 || given_.keep_going)) on(stage);
    }
  }

 private:
  void on(const CheckStage& stage) {
    const double budget = given_.budget.value_or(stage.is_asked_for ? INFINITY
                                                 : is_program_      ? 15
                                                                    : 60);
    const Tally tally = go_through(stage, range_, budget, given_.keep_going);
    if (tally.failures.empty() || given_.keep_going) sum_up(stage, tally, budget);
    if (tally.failures.empty()) return;
    const Failure& first = tally.failures[0];
    if (transcript_.graph.empty()) show(stage, first);
    end_with(first.verdict.kind == Verdict::Kind::slow ? 3 : 1);
  }

  void say(const std::string& line) { transcript_.lines.push_back(printable(line)); }

  void end_with(int status) {
    if (transcript_.status == 0) transcript_.status = status;
  }

  Trial trial_of(const CheckStage& stage, std::uint64_t index, const WeightRange& range) const {
    Trial trial = stage.trial(index);
    trial.per_node &= stage.is_small || !is_program_;  // It would start once per component.
    return confined(std::move(trial), range);
  }

  Tally go_through(const CheckStage& stage, const WeightRange& range, double budget,
                   bool keep_going) const {
    const std::string label = printable(title_) + ": trying";
    const bool terminal = isatty(STDERR_FILENO) != 0;
    if (!terminal) fmt::print(stderr, "{} {} {}\n", label, stage.count, stage.graphs);
    double shown = seconds_now();
    const auto trial = [&](std::uint64_t index) {
      if (seconds_now() - shown > (terminal ? 0.1 : 10)) {
        shown = seconds_now();
        fmt::print(stderr, "{} {} of {} {}{}", label, index + 1, stage.count, stage.graphs,
                   terminal ? "\x1B[K\r" : "\n");
      }
      return trial_of(stage, index, range);
    };
    Examination exam = exam_;
    exam.deadline = seconds_now() + budget;
    Tally tally;
    Findings& findings = tally.findings;
    do {
      exam.is_quiet = !transcript_.graph.empty() || !tally.failures.empty();
      examine(exam, trial, stage.count, findings);
      const Verdict::Kind kind = findings.verdict.kind;
      if (kind == Verdict::Kind::slow) tally.slow.push_back(findings.next - 1);
      if (kind == Verdict::Kind::wrong || (kind == Verdict::Kind::slow && stage.is_small))
        tally.failures.push_back({findings.next - 1, findings.verdict});
    } while (findings.next < stage.count && seconds_now() < exam.deadline &&
             tally.slow.size() < most_slow_graphs && (keep_going || tally.failures.empty()));
    if (terminal) fmt::print(stderr, "\x1B[K");
    return tally;
  }

  void sum_up(const CheckStage& stage, const Tally& tally, double budget) {
    const Findings& findings = tally.findings;
    say(fmt::format(
        "{}: right on {} {},{} and refused {}", title_, findings.right, stage.graphs,
        tally.failures.empty() ? "" : fmt::format(" failed on {},", tally.failures.size()),
        findings.refused()));
    say("  " + description(stage, findings.next - 1));
    for (const auto& entry : findings.refusals)
      say(fmt::format("  {} refused, such as: {}", entry.second.second, entry.second.first));
    say_failures(stage, tally.failures);
    if (!tally.slow.empty() && !stage.is_small) {
      say(fmt::format(
          "  It was too slow on {}, from {} nodes: no answer in {} s (see --time-limit).",
          tally.slow.size(), stage.trial(tally.slow[0]).nodes, exam_.seconds));
      warn_if_slowed(exam_.plugin);
    }
    if (findings.next < stage.count) {
      say(fmt::format("  The other {} were not tried{}.", stage.count - findings.next,
                      tally.slow.size() < most_slow_graphs
                          ? fmt::format(" in {} s (see --budget)", budget)
                          : ""));
    }
    if (!stage.is_small || findings.right != 0 || !tally.failures.empty()) return;
    say("  It solved none, so nothing is known of it.");
    end_with(1);
  }

  std::string description(const CheckStage& stage, std::uint64_t last) const {
    const std::string judge = stage.is_small                              ? "brute force"
                              : exam_.problem == Problem::negative_cycles ? "another algorithm"
                                                                          : "certificates";
    const Trial largest = stage.trial(last);
    const std::string sizes = stage.is_small ? "They have up to 7 nodes and " + weights_in_words()
                                             : fmt::format("The largest has {} nodes and {} arcs",
                                                           largest.nodes, largest.arcs.size());
    return sizes + (exam_.plugin.info.heuristic
                        ? ". Its cycles were checked, and need not be optimal."
                        : ". The answers were checked against " + judge + '.');
  }

  std::string weights_in_words() const {
    if (!range_.least && !range_.greatest) return "weights of up to 140 bits";
    return "whole weights" + (range_.least ? " from " + range_.least->get_str() : "") +
           (range_.greatest ? " up to " + range_.greatest->get_str() : "");
  }

  void say_failures(const CheckStage& stage, const std::vector<Failure>& failures) {
    std::map<std::string, std::vector<const Failure*>> kinds;
    for (const Failure& each : failures)
      kinds[without_numbers(each.verdict.reason)].push_back(&each);
    for (const auto& entry : kinds) {
      const std::vector<const Failure*>& alike = entry.second;
      say(fmt::format("  {} failed, such as: {}", alike.size(), alike[0]->verdict.reason));
      for (std::size_t i = 0; !stage.names.empty() && i < std::min(alike.size(), most_names_told);
           ++i)
        say("    on " + stage.names[alike[i]->index]);
    }
  }

  Trial smallest(const Trial& trial, Verdict::Kind kind) const {
    fmt::print(stderr, "{}: shrinking a graph on which it fails\n", printable(title_));
    Examination hasty = exam_;
    hasty.is_quiet = true;
    if (kind == Verdict::Kind::slow) hasty.seconds = std::min(exam_.seconds, 0.5);
    const double deadline = seconds_now() + given_.budget.value_or(seconds_to_shrink);
    return shrink(
        trial,
        [&](const Trial& other) {
          return is_confined(other, range_) && judge_alone(hasty, other).kind == kind;
        },
        [&] { return seconds_now() > deadline; });
  }

  /// A command line with everything that the user's own needed to reach this plug-in.
  std::string command(const std::string& start, const Trial& trial) const {
    std::string line = shell_word(given_.program) + " " + start +
                       question_flags(trial, exam_.plugin, exam_.problem);
    for (const Loading& loading : loadings()) {
      const auto& [file, tag] = loading.given;
      const std::string near = file.lexically_proximate(std::filesystem::current_path());
      const std::string path = near.starts_with("../") ? file.string() : near;
      line += tag.empty() ? " --plugin " + shell_word(path)
                          : " --plugin-as " + shell_word(tag + '=' + path);
    }
    Settings parameters = exam_.options.parameters;
    parameters.insert(trial.parameters.begin(), trial.parameters.end());
    for (const auto& [name, value] : parameters) line += " --set " + shell_word(name + '=' + value);
    return line;
  }

  /// Folding the weights of a large graph also ruins what makes it hard, so there only weights
  /// that are truly huge are suspected.
  void suggest_bound(const CheckStage& failed, const Trial& shrunk) {
    if (range_.least || range_.greatest) return;
    for (const long bound : {1'000'000'000L, 1'000'000L, 1000L}) {
      if (greatest_number(shrunk) <= bound || (!failed.is_small && bound < 1'000'000)) continue;
      const auto passes = [&](const CheckStage& stage) {
        return stage.count == 0 || go_through(stage, {-bound, bound}, 3, false).failures.empty();
      };
      if (!std::all_of(stages_.begin(), stages_.end(), passes)) continue;
      return say(fmt::format(
          "Only huge weights fail: a short trial with weights up to {0} found nothing. If it is "
          "not meant for greater ones, add --max-weight {0}.",
          bound));
    }
  }

  void show(const CheckStage& stage, const Failure& failure) {
    Trial trial = trial_of(stage, failure.index, range_);
    Verdict verdict = failure.verdict;
    const Trial shrunk = smallest(trial, verdict.kind);
    Examination quiet = exam_;
    quiet.is_quiet = true;
    const Verdict again = judge_alone(quiet, shrunk);
    const bool repeats =
        again.kind == verdict.kind || judge_alone(quiet, trial).kind == verdict.kind;
    if (!stage.names.empty()) {
      say(fmt::format("{} fails on {}: {}", title_, stage.names[failure.index], verdict.reason));
    }
    if (again.kind == verdict.kind) std::tie(trial, verdict) = std::tie(shrunk, again);
    transcript_.graph = as_dimacs(trial.graph(), exam_.problem == Problem::ratio);
    say(fmt::format("{} is {} on this graph: {}", exam_.plugin.info.name,
                    verdict.kind == Verdict::Kind::slow ? "too slow" : "wrong", verdict.reason));
    if (!repeats) {
      say("In a new process it passes, so it keeps state between graphs or draws random numbers.");
      return say("To try the same graphs in the same order, run your command again.");
    }
    suggest_bound(stage, trial);
    save(trial);
  }

  void save(const Trial& trial) {
    std::string file = given_.out.empty() ? exam_.plugin.info.name + "-failure.gr" : given_.out;
    if (given_.out.empty()) std::replace(file.begin(), file.end(), '/', '_');
    try {
      replace_file(file, transcript_.graph);
    } catch (const std::system_error& error) {
      end_with(3);
      say(fmt::format("({}; save this output under that name, or choose a file with --out.)",
                      error.what()));
    }
    const std::string name = shell_word(exam_.plugin.info.name);
    say(fmt::format("The graph is in {}. This repeats the failure:", file));
    say(command(fmt::format("check {} --problem {} --graph {} --time-limit {}", name,
                            name_of(exam_.problem), shell_word(file), exam_.seconds),
                trial));
    say("This runs it by itself, as for a debugger:");
    say(command(
        fmt::format("solve {} {} --algorithm {}", name_of(exam_.problem), shell_word(file), name),
        trial));
  }

  const Arguments& given_;
  Examination exam_;
  WeightRange range_;
  bool is_program_;
  std::vector<CheckStage> stages_;
  Transcript& transcript_;
  std::string title_;
};

}  // namespace

int check_command(const Arguments& arguments) {
  Arguments only_it = arguments;
  only_it.algorithms = {arguments.name};
  const std::vector<Experiment> experiments =
      arguments.words.empty() ? std::vector<Experiment>() : load_experiments(only_it);
  require_plugin_named(arguments.name);
  if (!arguments.problem.empty()) find_plugin(problem_named(arguments.problem), arguments.name);
  Transcript transcript;
  for (const Problem problem : all_problems) {
    if (!arguments.problem.empty() && arguments.problem != name_of(problem)) continue;
    for (const Plugin* plugin : plugins_for(problem)) {
      if (plugin->info.name != arguments.name || (transcript.status != 0 && !arguments.keep_going))
        continue;
      Check check(arguments, *plugin, problem, transcript);
      arguments.file.empty() ? check.on_all_stages(experiments) : check.on_file();
    }
  }
  for (const std::string& line : transcript.lines)
    fmt::print("{}{}\n", transcript.graph.empty() ? "" : "c ", line);
  fmt::print("{}", transcript.graph);
  return transcript.status;
}

}  // namespace cyclebench
