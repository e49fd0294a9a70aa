// The registered plug-ins, and the names of the problems.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include <cyclebench/plugin.hpp>

namespace cyclebench {

inline constexpr std::array all_problems{Problem::mean, Problem::ratio, Problem::min_cycle,
                                         Problem::credit, Problem::negative_cycles};

std::string_view name_of(Problem problem);
/// Throws InvalidInput, with a suggestion, if there is no such problem.
Problem problem_named(std::string_view name);

/// The plug-ins that solve a problem, by name. The pointers stay valid.
std::vector<const Plugin*> plugins_for(Problem problem);
/// Throws InvalidInput, with a suggestion, if there is no such plug-in.
const Plugin& find_plugin(Problem problem, std::string_view name);

/// Of all problems, in the order of their registration.
std::vector<const Plugin*> all_plugins();
/// Throws InvalidInput unless some problem has a plug-in of this name.
void require_plugin_named(std::string_view name);

/// The end of a sentence about something that this build lacks: "needs FLINT, and ...".
std::string needs_library(std::string_view library);

/// An absent plug-in needs a library that was missing when the program was built. It has no solver,
/// and the functions above do not list it. Asked for its name, they throw Unsupported.
void register_absent(const std::string& library, Problem problem, const Info& info);
std::vector<const Plugin*> absent_plugins_for(Problem problem);
/// Empty unless the plug-in is absent.
std::string missing_library(const Plugin& plugin);

/// While this is not empty, it is appended to the name of each plug-in that registers. Several
/// builds of one library can then be loaded, and a family that comes again is passed over.
std::string& registration_suffix();

void turn_down_registration(std::string reason);
/// Turns the registration down if it was built for another version.
bool accept_interface(int interface_version);

/// Why registrations were turned down since the last call. They run before main or while a library
/// loads, where an exception could not be caught.
std::vector<std::string> take_registration_errors();

}  // namespace cyclebench
