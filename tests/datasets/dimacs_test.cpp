// What the DIMACS writer writes, the reader reads.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "datasets/formats/dimacs.hpp"
#include "harness/conformance/trial.hpp"

namespace cyclebench {
namespace {

TEST(Formats, DimacsSurvivesARoundTrip) {
  setenv("RC_PARAMS", "seed=1 max_success=300", 1);
  EXPECT_TRUE(rc::check([](std::uint64_t seed) {
    const Graph graph = random_trial(seed).graph();
    char* text = nullptr;
    std::size_t size = 0;
    std::FILE* stream = open_memstream(&text, &size);
    write_dimacs(stream, graph, "a trial");
    std::fclose(stream);
    const Graph read =
        parse_graph("trial", std::unique_ptr<char, void (*)(void*)>(text, std::free).get()).graph;
    RC_ASSERT(read.nodes() == graph.nodes() && read.arcs() == graph.arcs());
    for (Arc arc = 0; arc < graph.arcs(); ++arc) {
      RC_ASSERT(read.tail(arc) == graph.tail(arc) && read.head(arc) == graph.head(arc));
      RC_ASSERT(read.weight(arc) == graph.weight(arc) && read.transit(arc) == graph.transit(arc));
    }
  }));
}

}  // namespace
}  // namespace cyclebench
