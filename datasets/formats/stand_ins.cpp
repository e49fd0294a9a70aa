// The readers that need a library which this build lacks.
#include "algorithms/frame/registry.hpp"
#include "datasets/formats/readers.hpp"
#include "datasets/formats/text/text.hpp"

namespace cyclebench {

#ifndef CYCLEBENCH_HAS_GRAPHVIZ
TextGraph read_dot(std::string_view file, const std::string&, const ReadOptions&) {
  throw Unsupported(Place{file}.describe("reading DOT " + needs_library("Graphviz")));
}
#endif

#ifndef CYCLEBENCH_HAS_LEMON
TextGraph read_lgf(std::string_view file, const std::string&, const ReadOptions&) {
  throw Unsupported(Place{file}.describe("reading LGF " + needs_library("LEMON")));
}
#endif

}  // namespace cyclebench
