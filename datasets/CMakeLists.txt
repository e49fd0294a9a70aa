file(GLOB sources CONFIGURE_DEPENDS *.cpp generators/*.cpp)
add_library(cyclebench_datasets OBJECT ${sources})
target_link_libraries(cyclebench_datasets PUBLIC cyclebench_internal)
