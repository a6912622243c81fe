// Linear-time work on packed edge lists.
#pragma once

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace chromideal {

// Each edge once, smaller end first, sorted, and without loops. Throws if an end is out of range.
std::vector<Vertex> normalize_edges(uint32_t order, std::span<const Vertex> ends, Poller& poller);

struct Subgraph {
  std::vector<Vertex> vertices;  // increasing; the subgraph calls them 0, 1, ...
  std::vector<Vertex> ends;
};

// The connected components of the graph without the vertices in `removed`.
std::vector<Subgraph> components(const Graph& graph, std::span<const Vertex> removed,
                                 Poller& poller);

}  // namespace chromideal
