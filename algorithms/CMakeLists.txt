# The library. It is shared, because a static one would drop the plug-ins that nothing references,
# and because plug-ins loaded later must find the same registry.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/algorithms/(algebraic|peers)/")

find_package(PkgConfig REQUIRED)
pkg_check_modules(CYCLEBENCH_GMP REQUIRED IMPORTED_TARGET GLOBAL gmpxx)
pkg_check_modules(CYCLEBENCH_HIGHWAY REQUIRED IMPORTED_TARGET libhwy)
find_package(OpenMP REQUIRED)
# A package that was unpacked under another prefix still tells pkg-config of /usr.
function(find_header package header)
  string(MAKE_C_IDENTIFIER ${package}_${header} folder)
  find_path(${folder} ${header} HINTS ${${package}_INCLUDE_DIRS} REQUIRED)
  target_include_directories(PkgConfig::${package} INTERFACE ${${folder}})
endfunction()
find_header(CYCLEBENCH_GMP gmp.h)
find_header(CYCLEBENCH_GMP gmpxx.h)
find_header(CYCLEBENCH_HIGHWAY hwy/highway.h)

add_library(cyclebench SHARED ${sources})
add_library(cyclebench::cyclebench ALIAS cyclebench)
set_target_properties(cyclebench PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} VISIBILITY_INLINES_HIDDEN ON
  DEFINE_SYMBOL "")
target_compile_features(cyclebench PUBLIC cxx_std_20)
target_compile_options(cyclebench PRIVATE -fno-semantic-interposition)
target_include_directories(cyclebench
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(cyclebench
  PUBLIC PkgConfig::CYCLEBENCH_GMP
  PRIVATE OpenMP::OpenMP_CXX PkgConfig::CYCLEBENCH_HIGHWAY)
precompile_headers(cyclebench)
compile_together(cyclebench names "/(core/quote|frame/(families|registry|solve|check/check))\\.cpp")
compile_together(cyclebench provers "/frame/check/prove_")
compile_together(cyclebench verifiers "/frame/check/verify_")

# For the rest of this project, which also uses the library's private headers.
add_library(cyclebench_internal INTERFACE)
target_include_directories(cyclebench_internal INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(cyclebench_internal
  INTERFACE cyclebench OpenMP::OpenMP_CXX PkgConfig::CYCLEBENCH_HIGHWAY)
