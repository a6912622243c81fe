// Removing vertices one by one: the source of tree decompositions.
#pragma once

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace chromideal {

using Bag = std::pair<Vertex, std::vector<Vertex>>;

// Removes a vertex of least degree and joins its neighbors, until none is left. Gives each vertex
// with those neighbors, or nothing if some vertex has more than `width`.
std::vector<Bag> eliminate_by_degree(const Graph& graph, uint32_t width, Poller& poller);

}  // namespace chromideal
