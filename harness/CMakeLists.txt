find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tomlplusplus REQUIRED)

file(GLOB conformance CONFIGURE_DEPENDS conformance/*.cpp)
add_library(cyclebench_conformance OBJECT ${conformance})
target_link_libraries(cyclebench_conformance PUBLIC cyclebench_internal)

file(GLOB sources CONFIGURE_DEPENDS
  commands/*.cpp measure/*.cpp output/*.cpp plan/*.cpp plugins/*.cpp store/*.cpp system/*.cpp)
add_library(cyclebench_harness OBJECT main.cpp ${sources})
file(RELATIVE_PATH to_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/cyclebench)
set_source_files_properties(system/installation.cpp PROPERTIES
  COMPILE_DEFINITIONS CYCLEBENCH_BINDIR_TO_DATADIR="${to_data}")
# These are slow to optimise and nothing in them is timed.
set_source_files_properties(main.cpp commands/check.cpp commands/compare.cpp commands/diff.cpp
  commands/merge.cpp commands/plot.cpp commands/run.cpp commands/submit.cpp measure/runner.cpp
  plan/experiment_file.cpp plan/plan.cpp plan/sources.cpp plugins/origin.cpp
  plugins/program_file.cpp store/folder.cpp store/run_record.cpp system/toml_file.cpp
  PROPERTIES COMPILE_OPTIONS -O0)
target_link_libraries(cyclebench_harness PUBLIC cyclebench_datasets cyclebench_modular
  benchmark::benchmark CLI11::CLI11 nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus
  ${CMAKE_DL_LIBS})

set(parts cyclebench_harness cyclebench_answers cyclebench_conformance cyclebench_datasets cyclebench_peers
  cyclebench_algebraic cyclebench_modular)
foreach(part cyclebench cyclebench_lemon ${parts})
  string(APPEND objects "$<JOIN:$<TARGET_OBJECTS:${part}>,\n>\n")
endforeach()
file(GENERATE OUTPUT objects.txt CONTENT "${objects}")
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
add_custom_target(cyclebench_build_info BYPRODUCTS build_info.cpp VERBATIM
  COMMAND ${CMAKE_COMMAND} -Dsource=${PROJECT_SOURCE_DIR} -Dversion=${PROJECT_VERSION}
    -Doutput=${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp
    -Dobjects=${CMAKE_CURRENT_BINARY_DIR}/objects.txt
    "-Dcompiler=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
    "-Dflags=${CMAKE_CXX_FLAGS_${build_type}} ${CMAKE_CXX_FLAGS}"
    -P ${PROJECT_SOURCE_DIR}/cmake/build_info.cmake)
add_dependencies(cyclebench_build_info cyclebench cyclebench_lemon ${parts})

add_executable(cyclebench_program ${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp)
set_target_properties(cyclebench_program PROPERTIES OUTPUT_NAME cyclebench)
target_link_libraries(cyclebench_program PRIVATE ${parts})

# In the build tree, the program finds its files through these links.
set(share ${PROJECT_BINARY_DIR}/share/cyclebench)
file(MAKE_DIRECTORY ${share})
foreach(folder datasets plots harness/experiments)
  get_filename_component(name ${folder} NAME)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${share}/${name} SYMBOLIC)
endforeach()

add_executable(cyclebench_kernel_benchmark kernel_benchmark.cpp measure/timing.cpp system/files.cpp)
target_link_libraries(cyclebench_kernel_benchmark
  PRIVATE cyclebench_modular benchmark::benchmark fmt::fmt)
