cmake_minimum_required(VERSION 3.25)
project(cyclebench VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Exact, checked solvers for cycle problems on weighted digraphs")

option(CYCLEBENCH_HARNESS "Build the program and the peers, not the library alone"
  ${PROJECT_IS_TOP_LEVEL})
option(CYCLEBENCH_TESTS "Build the tests" OFF)
option(CYCLEBENCH_SANITIZE "Use the address and undefined-behaviour sanitizers" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  # GCC 12 warns of overlap in the standard library's own string concatenation, and of a
  # truncation that the CSV parser intends.
  add_compile_options(-Wall -Wextra "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-stringop-truncation>")
endif()
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
if(CYCLEBENCH_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
add_subdirectory(algorithms)
if(CYCLEBENCH_HARNESS)
  add_subdirectory(algorithms/peers)
  add_subdirectory(datasets)
  add_subdirectory(harness)
  if(CYCLEBENCH_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
include(cmake/install.cmake)
