// A random walk that recolors vertices in conflict. It can find a coloring, and proves nothing when
// it does not.
#pragma once

#include "search/greedy.hpp"

namespace chromideal {

// A proper coloring, or nothing after `work`. Focused Metropolis search, for large sparse graphs:
// a move that adds d conflicts has chance noise^d.
Colors random_walk(const Graph& graph, uint32_t k, double noise, uint64_t work, Poller& poller);

}  // namespace chromideal
