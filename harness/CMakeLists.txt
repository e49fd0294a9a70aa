find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tomlplusplus REQUIRED)

add_library(cyclebench_harness_needs INTERFACE)
target_link_libraries(cyclebench_harness_needs INTERFACE cyclebench_datasets cyclebench_flint
  CLI11::CLI11 nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus ${CMAKE_DL_LIBS})

# These are slow to optimise and nothing in them is timed.
set(untimed main.cpp commands/check.cpp commands/check_stages.cpp commands/compare.cpp
  commands/diff.cpp commands/merge.cpp commands/pack.cpp commands/plot.cpp commands/run.cpp
  commands/submit.cpp measure/runner.cpp plan/experiment_file.cpp plan/needs.cpp plan/plan.cpp
  plan/sources.cpp plugins/compile.cpp plugins/origin.cpp plugins/program_file.cpp
  store/artifact.cpp store/folder.cpp store/run_record.cpp system/toml_file.cpp)
add_library(cyclebench_untimed OBJECT ${untimed})
target_compile_options(cyclebench_untimed PRIVATE -O0)
target_link_libraries(cyclebench_untimed PUBLIC cyclebench_harness_needs)
compile_together(cyclebench_untimed untimed ".")

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
  commands/*.cpp measure/*.cpp output/*.cpp plan/*.cpp plugins/*.cpp statistics/*.cpp store/*.cpp
  system/*.cpp)
list(REMOVE_ITEM sources ${untimed})
add_part(cyclebench_harness OBJECT ${sources})
file(RELATIVE_PATH to_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/cyclebench)
file(RELATIVE_PATH to_headers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
target_compile_definitions(cyclebench_harness PRIVATE CYCLEBENCH_BINDIR_TO_DATADIR="${to_data}"
  CYCLEBENCH_BINDIR_TO_INCLUDEDIR="${to_headers}")
target_link_libraries(cyclebench_harness PUBLIC cyclebench_harness_needs)
compile_together(cyclebench_harness commands "^(commands|output|plan|statistics|store)/")
compile_together(cyclebench_harness measure "^(measure|plugins|system)/")
# The compiler would inline these allocation functions into their neighbours.
set_source_files_properties(system/heap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Of a template's copies the linker keeps the first, so the unoptimised part comes last.
set(parts cyclebench_datasets cyclebench_peers cyclebench_optional cyclebench_answers
  cyclebench_conformance cyclebench_harness cyclebench_untimed)
foreach(part cyclebench ${parts} cyclebench_modular cyclebench_lemon_solvers)
  if(TARGET ${part})
    list(APPEND built ${part})
    string(APPEND objects "$<JOIN:$<TARGET_OBJECTS:${part}>,\n>\n")
  endif()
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
add_dependencies(cyclebench_build_info ${built})

add_executable(cyclebench_program ${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp)
set_target_properties(cyclebench_program PROPERTIES OUTPUT_NAME cyclebench)
target_link_libraries(cyclebench_program PRIVATE ${parts})

if(CYCLEBENCH_TESTS)
  # The program as it is built where FLINT, Graphviz and LEMON are missing.
  add_executable(cyclebench_lacking ${CMAKE_CURRENT_BINARY_DIR}/build_info.cpp
    $<TARGET_OBJECTS:cyclebench_stand_ins>)
  list(REMOVE_ITEM parts cyclebench_optional)
  target_link_libraries(cyclebench_lacking PRIVATE ${parts})
endif()

# In the build tree, the program finds its files through these links.
set(share ${PROJECT_BINARY_DIR}/share/cyclebench)
file(MAKE_DIRECTORY ${share})
foreach(folder algorithms/include datasets plots harness/experiments results/reference)
  get_filename_component(name ${folder} NAME)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${share}/${name} SYMBOLIC)
endforeach()

add_part(cyclebench_kernel OBJECT kernel/main.cpp kernel/repetitions.cpp system/files.cpp)
target_link_libraries(cyclebench_kernel PUBLIC benchmark::benchmark fmt::fmt
  $<TARGET_NAME_IF_EXISTS:cyclebench_modular>)
compile_together(cyclebench_kernel kernel "^kernel/")
add_executable(cyclebench_kernel_benchmark)
target_link_libraries(cyclebench_kernel_benchmark PRIVATE cyclebench_kernel)

add_executable(cyclebench_worked_example worked_example/main.cpp system/files.cpp)
target_compile_options(cyclebench_worked_example PRIVATE -O0)
target_link_libraries(cyclebench_worked_example PRIVATE cyclebench_datasets cyclebench_optional)

# For `make repeatability`: two builds of one plug-in, of which the second does a quarter more work.
foreach(passes 4 5)
  add_library(padded_${passes} MODULE EXCLUDE_FROM_ALL repeatability/padded.cpp)
  target_compile_definitions(padded_${passes} PRIVATE PASSES=${passes})
  target_link_libraries(padded_${passes} PRIVATE cyclebench_internal)
endforeach()
