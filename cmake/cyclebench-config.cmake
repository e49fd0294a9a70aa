include(CMakeFindDependencyMacro)
find_dependency(PkgConfig)
pkg_check_modules(CYCLEBENCH_GMP REQUIRED IMPORTED_TARGET gmpxx)
include(${CMAKE_CURRENT_LIST_DIR}/cyclebench-targets.cmake)
