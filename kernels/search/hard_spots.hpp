// Where a graph is hard to color, by the conflict optimizer of Crombez, da Fonseca, Gerard and
// Gonzalez-Lorenzo. Waiting vertices take a color in turn, and evict the neighbors that have it.
// Each eviction makes a vertex dearer to evict again, so soon only the hard part still moves.
#pragma once

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace chromideal {

// How often each vertex is evicted within `work`, or nothing if a coloring is found.
std::vector<uint32_t> eviction_counts(const Graph& graph, uint32_t k, uint64_t work,
                                      Poller& poller);

}  // namespace chromideal
