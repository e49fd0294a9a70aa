// How fast a core is just now. It is up to half as slow again while other work runs on its twin
// thread, and in a virtual machine nothing else shows that.
#pragma once

namespace cyclebench {

/// Two readings of the gauge differ clearly from this factor on.
inline constexpr double clear_factor = 1.12;

/// The time of a small, fixed piece of work.
double gauge_seconds();

/// Keeps this process, and all that it starts, on `count` cores. The first of them is the one where
/// it is, unless the gauge finds one of the next few clearly faster.
void stay_on_calm_cores(unsigned count);

}  // namespace cyclebench
