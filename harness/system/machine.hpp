// What Linux says of this machine, and of a process's share in it.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

namespace cyclebench {

/// For a run record: processor, cores, memory, kernel, load and huge_pages.
std::map<std::string, std::string> machine_facts();

/// Those that this process may use, starting with the one where it is.
std::vector<int> allowed_cores();

/// Keeps this process, and all that it starts, on these cores.
void stay_on(std::span<const int> cores);

/// The processor time of all this process's threads so far.
double cpu_seconds_now();

/// How long a process's main thread has so far been ready to run while other work had its core.
/// It is 0 if the kernel keeps no such account.
double waited_seconds_of(const std::string& process = "self");

/// The number at this position, from 0, in a small file. It is 0 if there is none.
double number_in_file(const char* path, int position = 0);

}  // namespace cyclebench
