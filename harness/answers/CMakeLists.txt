# Checked answers, as text and back. The program and the Python package share this.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_part(cyclebench_answers OBJECT ${sources})
target_link_libraries(cyclebench_answers PUBLIC cyclebench_datasets)
compile_together(cyclebench_answers answers ".")
