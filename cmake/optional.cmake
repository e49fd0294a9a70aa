# The libraries that the program can do without.

# Defines the target cyclebench_NAME, with NAME in lower case, and CYCLEBENCH_HAS_NAME. Where the
# library is missing or turned off, the target is empty. Otherwise it also defines that macro.
function(optional_library name header)
  string(TOLOWER cyclebench_${name} target)
  option(CYCLEBENCH_${name} "Use ${name} if it is there" ON)
  add_library(${target} INTERFACE)
  set(CYCLEBENCH_HAS_${name} OFF PARENT_SCOPE)
  if(NOT CYCLEBENCH_${name})
    return()
  endif()
  # What an earlier search found may have been removed since.
  foreach(place CYCLEBENCH_${name}_INCLUDE CYCLEBENCH_${name}_LIBRARY)
    if(NOT EXISTS "${${place}}")
      unset(${place} CACHE)
    endif()
  endforeach()
  find_path(CYCLEBENCH_${name}_INCLUDE ${header})
  find_library(CYCLEBENCH_${name}_LIBRARY NAMES ${ARGN})
  if(EXISTS ${CYCLEBENCH_${name}_INCLUDE}/${header} AND CYCLEBENCH_${name}_LIBRARY)
    set(CYCLEBENCH_HAS_${name} ON PARENT_SCOPE)
    target_compile_definitions(${target} INTERFACE CYCLEBENCH_HAS_${name})
    target_include_directories(${target} SYSTEM INTERFACE ${CYCLEBENCH_${name}_INCLUDE})
    target_link_libraries(${target} INTERFACE ${CYCLEBENCH_${name}_LIBRARY})
  else()
    message(STATUS "Building without ${name}, which was not found")
  endif()
endfunction()

optional_library(FLINT flint/nmod.h flint)
optional_library(GRAPHVIZ graphviz/cgraph.h cgraph)
optional_library(LEMON lemon/howard_mmc.h lemon emon)

# The plug-ins and readers that need one of them join this target, if it is there. The stand-ins
# answer for those that do not.
set(CYCLEBENCH_STAND_INS ${PROJECT_SOURCE_DIR}/algorithms/peers/stand_ins.cpp
  ${PROJECT_SOURCE_DIR}/datasets/formats/stand_ins.cpp)
add_part(cyclebench_optional OBJECT ${CYCLEBENCH_STAND_INS})
target_link_libraries(cyclebench_optional
  PUBLIC cyclebench_datasets cyclebench_flint cyclebench_graphviz cyclebench_lemon)
