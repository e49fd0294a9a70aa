// Peak heap use, counted by replacing the global allocation functions and GMP's.
#pragma once

#include <cstdint>

namespace cyclebench {

/// Starts counting from 0. Allocation costs nothing extra outside a measurement.
void start_heap_measurement();

/// The most bytes that were held at once, beyond those held at the start.
std::int64_t stop_heap_measurement();

}  // namespace cyclebench
