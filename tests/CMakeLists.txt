find_package(GTest REQUIRED)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp)
list(FILTER sources EXCLUDE REGEX "/heap_test.cpp$")
add_executable(cyclebench_tests ${sources})
target_compile_options(cyclebench_tests PRIVATE -O0)
target_compile_definitions(cyclebench_tests PRIVATE CYCLEBENCH_SOURCE="${PROJECT_SOURCE_DIR}")
# The sanitizers make each trial far slower.
set_source_files_properties(algorithms/conformance_test.cpp PROPERTIES
  COMPILE_DEFINITIONS CYCLEBENCH_TRIALS=$<IF:$<BOOL:${CYCLEBENCH_SANITIZE}>,500,4000>)
target_link_libraries(cyclebench_tests PRIVATE
  cyclebench_conformance cyclebench_datasets cyclebench_peers cyclebench_algebraic
  cyclebench_modular GTest::gtest_main rapidcheck)
include(GoogleTest)
gtest_discover_tests(cyclebench_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

# A program of its own, since it replaces the allocation functions. So do the sanitizers.
if(NOT CYCLEBENCH_SANITIZE)
  add_executable(cyclebench_heap_test harness/heap_test.cpp ../harness/system/heap.cpp)
  target_compile_options(cyclebench_heap_test PRIVATE -O0)
  target_link_libraries(cyclebench_heap_test PRIVATE cyclebench_modular GTest::gtest_main)
  gtest_discover_tests(cyclebench_heap_test DISCOVERY_MODE PRE_TEST)
endif()

# Plug-ins that fail in every way, for the tests of the runner and of `check`.
add_library(faulty_plugins MODULE support/faulty_plugins.cpp)
target_link_libraries(faulty_plugins PRIVATE cyclebench)

add_library(example_family MODULE ../docs/examples/my_family.cpp)
target_link_libraries(example_family PRIVATE cyclebench)

# Built here only so that the linters know them; the tests build the real ones.
add_library(cyclebench_linted OBJECT EXCLUDE_FROM_ALL
  ../docs/examples/library.cpp ../docs/examples/my_algorithm.cpp)
target_link_libraries(cyclebench_linted PRIVATE cyclebench_internal)
add_subdirectory(fuzz)

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS test_*.py)
if(NOT CYCLEBENCH_PYTHON)
  list(FILTER scripts EXCLUDE REGEX "/tests/python/")
endif()
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME ${name} COMMAND /usr/bin/python3 -B -m pytest -q -p no:cacheprovider
    --confcutdir ${CMAKE_CURRENT_SOURCE_DIR} ${script})
  set_tests_properties(${name} PROPERTIES
    LABELS program ENVIRONMENT CYCLEBENCH_BUILD=${PROJECT_BINARY_DIR})
endforeach()
