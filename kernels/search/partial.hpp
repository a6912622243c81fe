// Tabu search on partial colorings (Blöchliger and Zufferey), with weights on the vertices. It does
// best on graphs with structure, such as timetables.
//
// A waiting vertex takes a color and evicts the neighbors that have it. The move is the one that
// leaves the least weight waiting, and an evicted vertex may not return for a while.
#pragma once

#include <array>

#include "search/greedy.hpp"
#include "search/move_table.hpp"

namespace chromideal {

class PartialSearch {
 public:
  // If `restless`, a vertex gains weight for as long as it waits, so the hard part of the graph
  // settles first. Otherwise the weights stay near the degrees.
  PartialSearch(const Graph& graph, bool restless) : graph_(graph), restless_(restless) {}

  // A vertex with no color below k waits.
  void start(uint32_t k, const Colors& colors, Poller& poller);

  // Whether no vertex is waiting, within `work`.
  bool run(uint64_t work, Poller& poller);

  const Colors& colors() const { return colors_; }

 private:
  void step(Poller& poller);
  void place(Vertex v, uint32_t color, uint32_t tenure, Poller& poller);

  const Graph& graph_;
  const bool restless_;
  Random random_{restless_};
  uint32_t k_ = 0, tenure_ = 0;
  Colors colors_;
  std::vector<Vertex> waiting_;
  std::vector<uint32_t> weights_;
  MoveTable table_;
};

// One search of each kind, side by side. Its methods are those of `Hybrid`.
class PartialColorings {
 public:
  PartialColorings(Graph graph, Poller&) : graph_(std::move(graph)) {}
  PartialColorings(const PartialColorings&) = delete;

  void aim(uint32_t k, Colors hint, Poller& poller);
  Colors advance(uint64_t work, size_t threads, Poller& poller);

 private:
  const Graph graph_;
  std::array<PartialSearch, 2> searches_{PartialSearch(graph_, true), PartialSearch(graph_, false)};
};

}  // namespace chromideal
