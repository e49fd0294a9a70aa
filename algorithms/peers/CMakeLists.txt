# Adapters for LEMON and Boost.Graph.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(sources)
  add_library(cyclebench_peers OBJECT ${sources})
  target_link_libraries(cyclebench_peers PUBLIC cyclebench_internal)
else()
  add_library(cyclebench_peers INTERFACE)
endif()
