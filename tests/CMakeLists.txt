find_package(GTest REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(cyclebench_tests ${sources})
target_compile_options(cyclebench_tests PRIVATE -O0)
target_link_libraries(cyclebench_tests PRIVATE
  cyclebench_conformance cyclebench_datasets cyclebench_peers GTest::gtest_main rapidcheck)
include(GoogleTest)
gtest_discover_tests(cyclebench_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
