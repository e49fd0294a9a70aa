// The queue of Dijkstra's search.
#pragma once

#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include <cyclebench/graph.hpp>

namespace cyclebench {

/// Pairs of a distance and a node, nearest first.
template <class Int>
using NearestFirst =
    std::priority_queue<std::pair<Int, Node>, std::vector<std::pair<Int, Node>>, std::greater<>>;

}  // namespace cyclebench
