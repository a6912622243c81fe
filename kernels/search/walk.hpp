// Local searches, which recolor vertices that are in conflict. They can find a coloring, and prove
// nothing when they do not.
#pragma once

#include "search/greedy.hpp"

namespace chromideal {

// A proper coloring, or nothing after `work`. Focused Metropolis search, for large sparse graphs:
// a move that adds d conflicts has chance noise^d.
Colors random_walk(const Graph& graph, uint32_t k, double noise, uint64_t work, Poller& poller);

// The same by Hertz and de Werra's tabu search, for dense graphs: it takes the best move that does
// not undo a recent one.
Colors tabu_search(const Graph& graph, uint32_t k, uint64_t work, Poller& poller);

}  // namespace chromideal
