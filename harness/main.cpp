// The command line. Exit status: 0 solved, 1 a failed check, 2 bad input or usage, 3 a limit or
// a failed write.
#include <fmt/format.h>

#include <csignal>
#include <sstream>

#include <CLI/CLI.hpp>

#include "algorithms/blocks/core/quote.hpp"
#include "algorithms/frame/check/verify.hpp"
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/reading_flags.hpp"
#include "datasets/formats/text/escape.hpp"
#include "harness/answers/output.hpp"
#include "harness/commands/commands.hpp"
#include "harness/measure/worker.hpp"
#include "harness/plugins/origin.hpp"
#include "harness/system/installation.hpp"
#include "harness/system/launcher.hpp"
#include "harness/system/sanitizer.hpp"

namespace cyclebench {
namespace {

using Names = std::vector<std::string>;
constexpr const char* problems = "mean, ratio, min-cycle, credit or negative-cycles";

void add_reading_flags(CLI::App& app, ReadOptions& read) {
  CLI::App& group = *app.add_option_group("Reading graphs");
  for (const ReadingFlag& flag : reading_flags()) {
    const auto add = [&]<class Value>(Value ReadOptions::*member) {
      if constexpr (std::is_same_v<Value, bool>) {
        return group.add_flag("--" + flag.name, read.*member, flag.help);
      } else {
        return group.add_option("--" + flag.name, read.*member, flag.help);
      }
    };
    CLI::Option* option = std::visit(add, flag.member);
    if (!flag.choices.empty()) option->check(CLI::IsMember(flag.choices));
  }
  group.get_option("--skip")->check(CLI::NonNegativeNumber);
  group.get_option("--no-arc")->join(' ');
}

void add_parameter_flag(CLI::App& app, Arguments& given) {
  app.add_option("--set", given.parameters, "KEY=VALUE, a parameter of the algorithm")
      ->allow_extra_args(false);
}

void add_question_flags(CLI::App& app, Arguments& given) {
  CLI::App& ratio = *app.add_option_group("mean and ratio");
  ratio.add_flag("--max", given.maximum, "The maximum instead of the minimum");
  ratio.add_flag("--per-node", given.options.per_node,
                 "Also the best value that each node reaches");
  ratio.add_flag("--no-split", given.no_split,
                 "Give the algorithm the whole graph, not its components; min-cycle takes it too");
  ratio.add_option("--epsilon", given.options.epsilon, "An approximation's relative error (0.01)");

  CLI::App& cycles = *app.add_option_group("negative-cycles");
  cycles.add_option("--limit", given.filter.limit, "List at most this many cycles")
      ->check(CLI::NonNegativeNumber);
  cycles
      .add_option("--max-length", given.filter.max_length, "Only cycles of at most this many arcs")
      ->check(CLI::Range(0, 1 << 30));
  cycles.add_option("--through", given.through,
                    "Only those through this node; min-cycle takes it too");
  cycles.add_option("--below", given.below, "Only weights below this, which is at most 0");
}

void add_solve_flags(CLI::App& app, Arguments& given) {
  app.add_option("problem", given.problem, problems)->required();
  app.add_option("file", given.file, "The graph; - is standard input")->required();
  app.add_option("--algorithm", given.options.algorithm, "See list; the default is auto");
  app.add_flag("--json", given.json, "Print JSON");
  app.add_option("--threads", given.options.threads, "The most threads for the algorithm")
      ->check(CLI::Range(1, 1024));
  add_parameter_flag(app, given);
  app.add_flag("--counters", given.counters, "Print the algorithm's counters on standard error");
  app.add_option("--memory-limit", given.memory_limit_mib, "For the algorithm's tables, in MiB")
      ->check(CLI::Range(1, 1 << 30));
  app.add_option("--draw", given.draw,
                 "Draw the graph and its cycle, as DOT or as .png, .svg, .pdf");
  auto* certificate = app.add_flag("--certificate", given.certificate, "Print JSON with a proof");
  app.add_flag("--no-check", given.no_check, "Skip the check of the answer")->excludes(certificate);

  add_question_flags(app, given);
  CLI::App& ratio = *app.get_option_group("mean and ratio");
  ratio.add_flag("--critical", given.critical, "Also every arc on some optimal cycle");
  ratio.add_flag("--potentials", given.potentials,
                 "Also each node's potential and arc's slack; min-cycle takes it too");
  ratio.add_flag("--eigenvector", given.eigenvector, "Also a min-plus or max-plus eigenvector");
  ratio.add_flag("--allow-zero-transit", given.allow_zero_transit,
                 "For ratio: cycles of transit 0 are constraints");
  app.add_option_group("min-cycle")
      ->add_flag("--only-potentials", given.only_potentials,
                 "Potentials or a negative cycle, without looking for the lightest cycle");

  CLI::App& credit = *app.add_option_group("credit");
  credit.add_flag("--shift-by-mean", given.shift_by_mean,
                  "Use weights a - b w, for minimum mean a/b");
  auto* node =
      credit.add_option("--node", given.node, "Only decide whether the credit suffices here");
  node->needs(credit.add_option("--credit", given.credit, "The credit to decide on")->needs(node));

  CLI::App& cycles = *app.get_option_group("negative-cycles");
  cycles.add_flag("--count", given.count, "Only count them");
  cycles.add_option("--best", given.best, "Only this many lightest ones, the lightest first")
      ->check(CLI::NonNegativeNumber);
  add_reading_flags(app, given.read);
}

void add_timing_flags(CLI::App& app, Arguments& given) {
  app.add_option("--algorithms", given.algorithms, "Only these, separated by commas")
      ->delimiter(',')
      ->allow_extra_args(false);
  app.add_option("--with", given.with, "Add these to every experiment of their problem")
      ->delimiter(',')
      ->allow_extra_args(false);
  app.add_option("--time-limit", given.time_limit, "The most seconds for one solve");
  app.add_option("--rounds", given.rounds, "How often each pair is sampled (5)");
}

void add_graph_choice_flags(CLI::App& app, Arguments& given) {
  app.add_option("--data", given.data, "A folder of more graph files")->allow_extra_args(false);
  app.add_option("--scale", given.scale, "How large the graphs and the limits are")
      ->check(CLI::IsMember(Names{"quick", "default", "full"}));
  app.add_option("--instance", given.instances, "Only the graph with this name in the results")
      ->allow_extra_args(false);
}

void add_experiment_flags(CLI::App& app, Arguments& given) {
  app.add_option("experiments", given.words, "TOML files, names of shipped ones, or all")
      ->required();
  app.add_option("--out", given.out, "The folder for the results")->required();
  add_graph_choice_flags(app, given);
  app.add_option("--root", given.root, "The folder that stands for / in the experiments' paths");
  app.add_option("--if-changed", given.if_changed,
                 "When the folder has rows of another experiment or build")
      ->check(CLI::IsMember(Names{"stop", "restart", "resume"}));
  app.add_flag("--retry", given.retry, "Measure the crashed and timed-out pairs again");
  add_timing_flags(app, given);
  add_reading_flags(app, given.read);
}

void add_trial_flags(CLI::App& app, Arguments& given) {
  app.add_option("--trials", given.trials, "The number of small graphs (4000; 400 for a program)")
      ->check(CLI::PositiveNumber);
  app.add_option("--seed", given.seed, "The seed of the first graph");
}

void add_check_flags(CLI::App& app, Arguments& given) {
  app.add_option("name", given.name, "The algorithm")->required();
  app.add_option("--problem", given.problem, "Only this one of its problems");
  add_trial_flags(app, given);
  app.add_option("--time-limit", given.check_seconds, "Seconds for one graph (5)")
      ->check(CLI::PositiveNumber);
  app.add_option("--budget", given.budget, "Seconds for each kind of graph (60; 15 for a program)")
      ->check(CLI::PositiveNumber);
  app.add_flag("--keep-going", given.keep_going, "Go on past the first failure");
  app.add_option("--max-nodes", given.max_nodes,
                 "The size of the largest graph (600); 0 tries only small ones")
      ->check(CLI::Range(0, 1 << 20));
  app.add_option("--min-weight", given.min_weight, "Only whole weights from this");
  app.add_option("--max-weight", given.max_weight,
                 "Only whole weights up to this; alone, in magnitude");
  add_parameter_flag(app, given);
  app.add_option("--out", given.out, "Where a graph that it fails on goes (NAME-failure.gr)");
  auto* graph = app.add_option("--graph", given.file, "Only this graph, with the question below");
  app.add_option("--experiment", given.words, "Also the graphs of this experiment")
      ->allow_extra_args(false)
      ->excludes(graph);
  add_graph_choice_flags(app, given);
  add_question_flags(app, given);
  for (CLI::App* group : app.get_subcommands({})) {
    for (CLI::Option* flag : group->get_options()) {
      if (flag != group->get_help_ptr()) flag->needs(graph);
    }
  }
}

void add_style_flag(CLI::App& app, Arguments& given) {
  app.add_option("--style", given.style, "A matplotlib style, by name or file");
}

void add_diff_flags(CLI::App& app, Arguments& given) {
  app.add_option("runs", given.words,
                 "The old and the new folder of results; DIR@TAG takes one build")
      ->required()
      ->expected(2);
  app.add_flag("--json", given.json, "Print JSON");
  app.add_option("--measure", given.measure,
                 "What to compare: seconds, first_seconds, cpu_seconds, peak_bytes or a counter");
  app.add_option("--fail-above", given.fail_above, "Fail if new over old passes this beyond noise")
      ->check(CLI::PositiveNumber);
  app.add_flag("--same-values", given.same_values,
               "Fail unless every old value has come out again");
  app.add_option("--out", given.out, "The folder for figures/diff.png (the new one)");
  add_style_flag(app, given);
}

void add_list_flags(CLI::App& app, Arguments& given) {
  app.add_option("problem", given.problem, "Only those for this problem");
  app.add_flag("--json", given.json, "Print JSON");
}

void add_info_flags(CLI::App& app, Arguments& given) {
  app.add_option("file", given.file, "The graph")->required();
  add_reading_flags(app, given.read);
}

void add_verify_flags(CLI::App& app, Arguments& given) {
  add_info_flags(app, given);
  app.add_option("answer", given.answer, "The output of solve --certificate")->required();
}

void add_generate_flags(CLI::App& app, Arguments& given) {
  app.add_option("family", given.name, "Without one, list the families");
  app.add_option("settings", given.words, "KEY=VALUE");
}

void add_compare_flags(CLI::App& app, Arguments& given) {
  app.add_option("problem", given.problem, problems)->required();
  app.add_option("files", given.words, "The graphs")->required();
  app.add_option("--out", given.out, "The folder for the results (compare-results)");
  app.add_flag("--max", given.maximum, "The maximum mean or ratio");
  add_timing_flags(app, given);
  add_reading_flags(app, given.read);
}

void add_run_flags(CLI::App& app, Arguments& given) {
  add_experiment_flags(app, given);
  app.add_option("--shard", given.shard, "I/N: only the I-th of N even parts");
  app.add_flag("--plot", given.plot, "Draw each experiment when it ends, and keep a report");
}

void add_submit_flags(CLI::App& app, Arguments& given) {
  add_experiment_flags(app, given);
  app.add_option("--shards", given.shards, "The number of tasks")
      ->required()
      ->check(CLI::Range(1, 10000));
  app.add_option("--sbatch", given.sbatch, "A flag for sbatch, as in --sbatch=--exclusive")
      ->allow_extra_args(false);
}

void add_merge_flags(CLI::App& app, Arguments& given) {
  app.add_option("folders", given.words, "The shards' results")->required();
  app.add_option("--out", given.out, "The folder for all rows")->required();
}

void add_plot_flags(CLI::App& app, Arguments& given) {
  app.add_option("folder", given.out, "The results")->required();
  app.add_option("--print", given.print, "Also print the tables whose names start with this");
  app.add_option("--figures", given.figures, "A TOML file of more figures")
      ->allow_extra_args(false);
  add_style_flag(app, given);
}

void add_pack_flags(CLI::App& app, Arguments& given) {
  app.add_option("folder", given.file, "The results")->required();
  app.add_option("--out", given.out, "The archive, such as artifact.tar.gz")->required();
  app.add_option("--add", given.words, "One more file or folder to pack")->allow_extra_args(false);
}

struct Command {
  const char* name;
  int (*run)(const Arguments&);
  void (*add_flags)(CLI::App&, Arguments&);
  const char* help;
};

constexpr Command commands[] = {
    {"list", list_command, add_list_flags, "List the algorithms"},
    {"solve", solve_command, add_solve_flags, "Solve a problem and check the answer"},
    {"verify", verify_command, add_verify_flags, "Check a certificate without solving"},
    {"info", info_command, add_info_flags, "Describe a graph"},
    {"generate", generate_command, add_generate_flags, "Print a seeded graph as DIMACS"},
    {"compare", compare_command, add_compare_flags, "Time algorithms on your own graphs"},
    {"run", run_command, add_run_flags, "Run experiments, or go on with them"},
    {"submit", submit_command, add_submit_flags, "Run experiments as a Slurm job array"},
    {"merge", merge_command, add_merge_flags, "Join folders of results, such as those of shards"},
    {"plot", plot_command, add_plot_flags, "Draw figures and reports from a folder's CSV"},
    {"pack", pack_command, add_pack_flags, "Bundle results with all that reruns them"},
    {"diff", diff_command, add_diff_flags, "Compare two runs, before and after"},
    {"check", check_command, add_check_flags,
     "Test an algorithm against brute force and certificates"},
    {"stress", stress_command, add_trial_flags, "Test all algorithms on the same graphs"}};

/// Throws InvalidInput, with a suggestion, for a mistyped command or flag.
void require_known_words(CLI::App& app, const Names& words) {
  if (words.empty() || words[0].starts_with('-')) return;
  Names names;
  for (const Command& command : commands) names.emplace_back(command.name);
  if (std::count(names.begin(), names.end(), words[0]) == 0) {
    throw InvalidInput("no command is named " + quote(words[0]) + "; " +
                       suggestion(words[0], names));
  }
  std::vector<CLI::App*> groups = app.get_subcommand(words[0])->get_subcommands({});
  groups.push_back(app.get_subcommand(words[0]));
  Names flags;
  for (CLI::App* group : groups) {
    for (const CLI::Option* option : group->get_options()) {
      for (const std::string& name : option->get_lnames()) flags.push_back("--" + name);
    }
  }
  for (const std::string& word : app.remaining(true)) {
    const std::string flag = word.substr(0, word.find('='));
    if (flag.size() > 2 && flag.starts_with("--") &&
        std::count(flags.begin(), flags.end(), flag) == 0) {
      throw InvalidInput(words[0] + " has no flag " + quote(flag) + "; " + suggestion(flag, flags));
    }
  }
}

int dispatch(int count, char** words) {
  CLI::App app("Exact, checked solvers for cycle problems on weighted digraphs", "cyclebench");
  app.set_version_flag("--version", std::string("cyclebench ") + build_info.version);
  app.require_subcommand(1);
  Arguments given;
  given.program = words[0];
  for (int i = 0; i < count; ++i) given.line += (i == 0 ? "" : " ") + shell_word(words[i]);
  int (*chosen)(const Arguments&) = nullptr;
  // Setting up every command's flags would take longer than solving a small graph.
  const auto is_named = [&](const Command& command) {
    return count > 1 && std::string_view(words[1]) == command.name;
  };
  const bool names_one = std::any_of(std::begin(commands), std::end(commands), is_named);
  for (const Command& command : commands) {
    if (names_one && !is_named(command)) continue;
    CLI::App& sub =
        *app.add_subcommand(command.name, command.help)->callback([&] { chosen = command.run; });
    sub.add_option("--plugin", given.plugins,
                   "Load plug-ins from a .cpp file, a library, or a program's .toml file")
        ->allow_extra_args(false);
    sub.add_option("--plugin-as", given.tagged_plugins,
                   "TAG=FILE: load it, and call each of its plug-ins NAME@TAG")
        ->allow_extra_args(false);
    command.add_flags(sub, given);
  }

  try {
    app.parse(count, words);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) require_known_words(app, {words + 1, words + count});
    std::ostringstream help;
    const int status = app.exit(error, help) == 0 ? 0 : 2;
    fmt::print("{}", help.str());
    return status;
  }
  if (const auto errors = take_registration_errors(); !errors.empty())
    throw InvalidInput(errors[0]);
  for (const std::string& library : given.plugins) load_plugins({library});
  for (const std::string& text : given.tagged_plugins) load_plugins(Origin::parse(text));
  return chosen(given);
}

int fail(int status, const std::string& message) {
  std::fflush(stdout);
  // Unlike fmt::print, this throws nothing if standard error is on the full disk too.
  std::fputs(("cyclebench: " + printable(message) + '\n').c_str(), stderr);
  return status;
}

}  // namespace
}  // namespace cyclebench

int main(int count, char** words) {
  using namespace cyclebench;
  try {
    keep_sanitizer_to_ourselves();
    if (words[0] == launcher_name) return launcher_main({words + 1, words + count});
    if (words[0] == worker_name) return worker_main({words + 1, words + count});
    std::signal(SIGXFSZ, SIG_IGN);  // So a write past the limit on a file's size merely fails.
    const int status = dispatch(count, words);
    flush_standard_output();
    return status;
  } catch (const Refuted& error) {
    return fail(1, std::string("the answer failed its check: ") + error.what());
  } catch (const InvalidInput& error) {
    return fail(2, error.what());
  } catch (const std::bad_alloc&) {
    return fail(3, "out of memory");
  } catch (const std::system_error& error) {
    // fmt::print does not say which file it could not write.
    return fail(3, std::ferror(stdout) != 0
                       ? "cannot write standard output: " + error.code().message()
                       : error.what());
  } catch (const std::exception& error) {
    return fail(3, error.what());
  }
}
