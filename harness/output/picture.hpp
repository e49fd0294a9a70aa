// What --draw writes: DOT, or a picture that Graphviz makes of it.
#pragma once

#include <filesystem>
#include <string>

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// Throws if the file's name asks for a picture that cannot be made of this graph. For calling
/// before the solve, so that no answer is lost to it.
void require_drawable(const std::filesystem::path& file, const Graph& graph);

void write_drawing(const std::filesystem::path& file, const Graph& graph, const std::string& dot);

}  // namespace cyclebench
