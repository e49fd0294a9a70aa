// What several subcommands make of their arguments.
#pragma once

#include "harness/commands/commands.hpp"
#include "harness/plan/experiment.hpp"
#include "harness/plan/experiment_file.hpp"

namespace cyclebench {

/// Reads the graph file, and prints the reader's notes on standard error.
Instance load_instance(const Arguments& arguments, bool with_transits);

/// From words of the form KEY=VALUE.
Settings parse_settings(const std::vector<std::string>& words);

/// Throws InvalidInput for a parameter that the plug-in does not have.
Options options_for(const Arguments& given, const Plugin& plugin);

Node named_node(const Instance& instance, const std::string& name);
CycleFilter filter_for(const Arguments& given, const Instance& instance);

/// The keys of an experiment that flags have set.
Choices overrides_of(const Arguments& arguments);

/// The experiments that the words name: files, or shipped experiments by name or pattern.
std::vector<Experiment> load_experiments(const Arguments& arguments);

}  // namespace cyclebench
