# The plug-ins that compute modulo a prime, on FLINT.
if(NOT CYCLEBENCH_HAS_FLINT)
  return()
endif()

add_part(cyclebench_modular STATIC modular.cpp ring_product.cpp)
target_link_libraries(cyclebench_modular PUBLIC cyclebench_flint)

target_sources(cyclebench_optional PRIVATE sankowski.cpp zwick_strassen.cpp)
target_link_libraries(cyclebench_optional PUBLIC cyclebench_modular)
