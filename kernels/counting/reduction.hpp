// The places where a chromatic polynomial factors.
#pragma once

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace chromideal {

struct Reduction {
  struct Block {
    uint32_t order;
    std::vector<Vertex> ends;  // in no order
  };
  std::vector<uint32_t> simplicial;  // by degree, how many vertices were removed
  uint32_t components = 0;           // of the rest
  std::vector<Block> blocks;         // of the rest
};

// Removes vertices whose neighbors form a clique while there are any, then splits at cut vertices.
Reduction reduce(const Graph& graph, Poller& poller);

}  // namespace chromideal
