cmake_minimum_required(VERSION 3.25)
project(examples LANGUAGES CXX)

# Without a build type CMake does not optimise, and a plug-in runs many times too slowly.
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(CYCLEBENCH_GIT_URL "" CACHE STRING "Build cyclebench from this repository")
if(CYCLEBENCH_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(cyclebench GIT_REPOSITORY ${CYCLEBENCH_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(cyclebench)
else()
  find_package(cyclebench REQUIRED)
endif()

add_executable(library library.cpp)
target_link_libraries(library PRIVATE cyclebench::cyclebench)

add_library(my_algorithm MODULE my_algorithm.cpp)
target_link_libraries(my_algorithm PRIVATE cyclebench::cyclebench)
target_compile_options(my_algorithm PRIVATE -frecord-gcc-switches)  # For the run record.

add_library(my_family MODULE my_family.cpp)
target_link_libraries(my_family PRIVATE cyclebench::cyclebench)
