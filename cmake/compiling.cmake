# What keeps the build short. Most of its time would go into reading the same headers for each file.

# GCC collects its garbage less often, for up to half a gigabyte more of memory.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)

# Precompiles the headers that nearly every file includes. plugin.hpp must not be among them,
# because it records which file includes it.
function(precompile_headers target)
  target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <functional> <map>
    <memory> <numeric> <optional> <span> <string> <vector> <cyclebench/solve.hpp>
    <cyclebench/view.hpp> ${ARGN})
endfunction()

# A part of the program, the Python module or the tests. It is compiled as the library is, and so
# can share the library's precompiled headers.
function(add_part target)
  add_library(${target} ${ARGN})
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  target_link_libraries(${target} PUBLIC cyclebench_internal)
  target_precompile_headers(${target} REUSE_FROM cyclebench)
endfunction()

# Compiles the target's files that match the regular expression as one. Their private names must
# then differ. It changes what the compiler inlines, so no solver is compiled this way.
function(compile_together target group pattern)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX ${pattern})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ${CYCLEBENCH_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()
