// Tabu search in which an edge gains weight while it stays in conflict (Morris's breakout). It does
// best where some edges are much harder than others, and crossover only disturbs.
#pragma once

#include "search/greedy.hpp"
#include "search/move_table.hpp"

namespace chromideal {

// Its methods are those of `Hybrid`, but it takes one thread.
class EdgeWeights {
 public:
  EdgeWeights(Graph graph, Poller&) : graph_(std::move(graph)) {}

  void aim(uint32_t k, Colors hint, Poller& poller);
  Colors advance(uint64_t work, size_t threads, Poller& poller);

 private:
  void step(Poller& poller);
  void review(Vertex v);

  const Graph graph_;
  Random random_{0};
  MoveTable table_;
  uint32_t k_ = 0, idle_steps_ = 0;
  Colors colors_;
  std::vector<std::vector<uint32_t>> weights_;  // by vertex, in the order of its neighbors
  std::vector<Vertex> conflicted_;
  std::vector<uint32_t> place_;  // among those
};

}  // namespace chromideal
