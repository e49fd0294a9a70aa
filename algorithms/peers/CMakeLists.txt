# Adapters for Boost.Graph and LEMON, optimised with the same flags as the library.
find_path(CYCLEBENCH_BOOST_INCLUDE boost/graph/howard_cycle_ratio.hpp
  HINTS ${Boost_ROOT} ENV Boost_ROOT ENV BOOST_ROOT PATH_SUFFIXES include REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(lemon|stand_ins)\\.cpp$")
add_part(cyclebench_peers OBJECT ${sources})
target_include_directories(cyclebench_peers SYSTEM PUBLIC ${CYCLEBENCH_BOOST_INCLUDE})

if(NOT CYCLEBENCH_HAS_LEMON)
  return()
endif()

add_library(cyclebench_lemon_solvers STATIC lemon_solvers.cxx)
set_target_properties(cyclebench_lemon_solvers PROPERTIES
  CXX_STANDARD 17 POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
target_compile_options(cyclebench_lemon_solvers PRIVATE -fno-semantic-interposition)
target_link_libraries(cyclebench_lemon_solvers PRIVATE cyclebench_lemon)
target_include_directories(cyclebench_lemon_solvers PRIVATE ${PROJECT_SOURCE_DIR})
if(CYCLEBENCH_SANITIZE)
  # LEMON's overflows are to show as wrong answers, and its maps call virtual functions while they
  # are destroyed.
  target_compile_options(cyclebench_lemon_solvers PRIVATE -fno-sanitize=undefined)
endif()

target_sources(cyclebench_optional PRIVATE lemon.cpp)
target_link_libraries(cyclebench_optional PUBLIC cyclebench_lemon_solvers)
