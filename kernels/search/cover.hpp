// Backtracking for k sets that cover all vertices, among sets that are all nearly the heaviest.
//
// A set loses what it weighs less than the heaviest, and the weight of what is covered already. The
// losses of a cover add up to at most k times the heaviest less the total, and that is little.
#pragma once

#include "search/heavy_sets.hpp"

namespace chromideal {

// The numbers of the sets, which are none if there is no cover. Nothing if it takes more than
// `work`, which also seeds the order in which the sets are tried.
std::optional<std::vector<uint32_t>> quick_cover(const Sets& sets, const Weights& weights,
                                                 uint32_t k, uint64_t work, Poller& poller);

}  // namespace chromideal
