# The readers under libFuzzer, which comes with Clang. Other builds only tell the linters of it.
if(NOT (CYCLEBENCH_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL Clang))
  target_sources(cyclebench_linted PRIVATE readers.cpp)
  return()
endif()

add_executable(cyclebench_fuzzer readers.cpp)
target_link_libraries(cyclebench_fuzzer PRIVATE cyclebench_datasets cyclebench_optional)
target_link_options(cyclebench_fuzzer PRIVATE -fsanitize=fuzzer)

# The fuzzer steers by the branches of the readers, and of the numbers and graphs that they build.
file(GLOB_RECURSE readers ${PROJECT_SOURCE_DIR}/datasets/formats/*.cpp
  ${PROJECT_SOURCE_DIR}/algorithms/blocks/core/*.cpp)
set_source_files_properties(${readers}
  TARGET_DIRECTORY cyclebench cyclebench_datasets cyclebench_optional
  PROPERTIES COMPILE_OPTIONS "-fsanitize=fuzzer-no-link;-O1" SKIP_PRECOMPILE_HEADERS ON)
