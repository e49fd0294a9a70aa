// Graphs and pairs as messages, from the runner to a worker.
#pragma once

#include "harness/plan/experiment.hpp"
#include "harness/system/messages.hpp"

namespace cyclebench {

Message describe(const Source& source);
Message describe(const Pair& pair);

/// These load the library or program that the family or the plug-in comes from, and no other. So
/// two builds of one plug-in never meet in a process, where they would share their static data.
Source source_in(const Message& message);
Pair pair_in(const Message& message);

/// What can be had without loading anything.
Limits limits_in(const Message& message);

}  // namespace cyclebench
