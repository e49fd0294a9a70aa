file(GLOB sources CONFIGURE_DEPENDS conformance/*.cpp)
add_library(cyclebench_harness OBJECT ${sources})
target_link_libraries(cyclebench_harness PUBLIC cyclebench_internal)
