# The Python package. It is usable from the build tree, with this folder's twin on PYTHONPATH.
if(NOT DEFINED Python_EXECUTABLE AND EXISTS /usr/bin/python3)
  set(Python_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
pybind11_add_module(cyclebench_python NO_EXTRAS ${sources})
target_link_libraries(cyclebench_python PRIVATE cyclebench_answers cyclebench_datasets
  cyclebench_peers cyclebench_optional ${CMAKE_DL_LIBS})
target_compile_definitions(cyclebench_python PRIVATE CYCLEBENCH_VERSION="${PROJECT_VERSION}")
set_source_files_properties(native/module.cpp PROPERTIES COMPILE_OPTIONS -O1)

add_executable(cyclebench_python_baseline EXCLUDE_FROM_ALL benchmark/baseline.cpp)
target_link_libraries(cyclebench_python_baseline PRIVATE cyclebench)

set(CYCLEBENCH_PYTHON_DESTINATION lib/python3/dist-packages CACHE STRING
  "Where the Python package is installed, within the prefix")
set(destination ${CYCLEBENCH_PYTHON_DESTINATION}/cyclebench)
set(in_tree ${CMAKE_CURRENT_BINARY_DIR}/cyclebench)
file(RELATIVE_PATH to_library ${CMAKE_INSTALL_PREFIX}/${destination} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(cyclebench_python PROPERTIES OUTPUT_NAME _native
  LIBRARY_OUTPUT_DIRECTORY ${in_tree} INSTALL_RPATH "$ORIGIN;$ORIGIN/${to_library}")
# Unlike the newer kind of search path, this one also serves the libraries that a wheel carries.
target_link_options(cyclebench_python PRIVATE LINKER:--disable-new-dtags)

# The figure engine comes with the package, and so does what it reads.
file(GLOB files CONFIGURE_DEPENDS cyclebench/*.py cyclebench/*.pyi cyclebench/py.typed)
set(folders ${PROJECT_SOURCE_DIR}/plots ${PROJECT_SOURCE_DIR}/harness/experiments)
set(manifest ${PROJECT_SOURCE_DIR}/datasets/manifest.csv)
file(MAKE_DIRECTORY ${in_tree}/datasets)
file(CREATE_LINK ${manifest} ${in_tree}/datasets/manifest.csv SYMBOLIC)
foreach(path ${files} ${folders})
  get_filename_component(name ${path} NAME)
  file(CREATE_LINK ${path} ${in_tree}/${name} SYMBOLIC)
endforeach()
install(TARGETS cyclebench_python DESTINATION ${destination} COMPONENT python)
install(FILES ${files} DESTINATION ${destination} COMPONENT python)
install(FILES ${manifest} DESTINATION ${destination}/datasets COMPONENT python)
install(DIRECTORY ${folders} DESTINATION ${destination} COMPONENT python
  PATTERN __pycache__ EXCLUDE PATTERN __main__.py EXCLUDE)
# A wheel brings its own copy of the library.
install(FILES $<TARGET_FILE:cyclebench> RENAME $<TARGET_SONAME_FILE_NAME:cyclebench>
  DESTINATION ${destination} COMPONENT wheel EXCLUDE_FROM_ALL)
