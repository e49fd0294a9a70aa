// The program's heap. Peak use is counted by replacing the global allocation functions, GMP's and
// FLINT's.
#pragma once

#include <cstdint>

namespace cyclebench {

/// Starts counting from 0. Allocation costs nothing extra outside a measurement.
void start_heap_measurement();

/// The most bytes that were held at once, beyond those held at the start.
std::int64_t stop_heap_measurement();

/// Takes the heap's holes of under 1 MiB out of use for good. A forked child would otherwise
/// scatter its blocks over them and meet new pages solve after solve, which a new process does not.
void fill_heap_holes();

/// From now on freed memory stays with the process. glibc otherwise gives back large blocks only,
/// so that repeated solves would pay for new pages on large graphs and not on small ones.
void keep_freed_memory();

/// Sets the sizes from which glibc maps a block by itself and gives memory back. It otherwise
/// raises them as large blocks are freed, so a solve's time would depend on what ran before it.
void fix_heap_thresholds();

/// Puts the next 60 MiB of the heap on huge pages. Reading a file of some megabytes otherwise
/// spends most of its time on first touches of small ones. Not for runs that compare algorithms.
void start_heap_on_huge_pages();

}  // namespace cyclebench
