// Steps that need no search: peeling, greedy extension and Kempe changes.
#pragma once

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace chromideal {

using Colors = std::vector<uint32_t>;

// Removes a vertex of least degree for as long as that degree is below `bound`.
std::vector<Vertex> degeneracy_order(const Graph& graph, uint32_t bound, Poller& poller);

// Gives the vertices of `peeled`, last first, the least color that their neighbors leave.
Colors color_peeled(const Graph& graph, Colors colors, std::span<const Vertex> peeled,
                    Poller& poller);

// Swaps two colors on one of several components that they span, which changes the partition.
// Empty if every two classes span a connected graph.
Colors kempe_change(const Graph& graph, Colors colors, Poller& poller);

// Keeps the k largest classes. The others get colors from k on, which stand for none.
Colors with_largest_classes(Colors colors, uint32_t k);

// Renames the colors 0, 1, ... in order of first use.
Colors canonical(Colors colors);

}  // namespace chromideal
