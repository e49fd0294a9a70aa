# Testing a plug-in. The program and the library's tests share this.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_part(cyclebench_conformance OBJECT ${sources})
compile_together(cyclebench_conformance conformance ".")
