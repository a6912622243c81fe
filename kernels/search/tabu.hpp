// Hertz and de Werra's tabu search: among the vertices in conflict, it makes the best change of
// color that does not undo a recent one.
//
// A table has each vertex's neighbors of each color. A move changes two of its rows, which in a
// dense graph is two passes of vector arithmetic. Each vertex in conflict keeps its best move,
// which seldom has to be found anew.
#pragma once

#include "common/random.hpp"
#include "search/greedy.hpp"

namespace chromideal {

// A graph with its adjacency matrix, if it is dense enough to repay one.
struct DenseGraph : Graph {
  DenseGraph(Graph graph, Poller& poller);

  size_t stride;
  std::vector<uint8_t> matrix;
};

struct Attempt {
  Colors colors;
  uint64_t conflicts = UINT64_MAX;
};

class Tabu {
 public:
  // The table's entries have 14 bits.
  static constexpr uint32_t kLargestDegree = (1 << 14) - 1;

  Tabu(const DenseGraph& graph, uint64_t seed) : graph_(graph), random_(seed) {}

  // Replaces the attempt by the best met in so many moves. A vertex with no color below k gets one.
  void improve(Attempt& attempt, uint32_t k, uint64_t moves, Poller& poller);

 private:
  using Count = uint16_t;
  static constexpr Count kBarred = kLargestDegree + 1;  // added for a tabu color and for the own
  static constexpr size_t kLongestTenure = 1 << 11;

  struct Conflicted {
    Vertex v;
    uint32_t color;
    int own, best,
        ties;  // neighbors of its color, and of its best other colors, and how many those are
  };
  struct Release {
    Vertex v;
    uint32_t color, next;
  };

  Count& count(uint32_t color, Vertex v) { return counts_[color * graph_.stride + v]; }
  void start(const Colors& colors, Poller& poller);
  void shift(Vertex v, uint32_t from, uint32_t to);
  void find_best(Conflicted& entry);
  void enter(Vertex v);
  void leave(Vertex v);
  void lowered(Conflicted& entry, uint32_t color);
  void follow(Conflicted& entry, uint32_t from, uint32_t to);
  void recolor(Vertex v, uint32_t to);
  void step(uint64_t time);

  const DenseGraph& graph_;
  Random random_;
  uint32_t k_ = 0;
  uint64_t conflicts_ = 0;
  Colors colors_;
  std::vector<Count> counts_;
  std::vector<std::vector<Vertex>> members_;  // of each color, only with a matrix
  std::vector<Conflicted> conflicted_;
  std::vector<uint32_t> place_, picked_;
  // For each time to come, a linked list of the colors that stop being tabu then.
  std::vector<Release> releases_;
  std::vector<uint32_t> first_release_;
};

}  // namespace chromideal
