// Moalic and Gondran's hybrid of tabu search and crossover (HEAD), for graphs that are hard to
// color.
//
// Two improper colorings are crossed by Galinier and Hao's rule: a child takes the largest class
// that is left, from each parent in turn. Tabu search improves both children, and they become the
// parents. Now and then the best of an earlier time replaces one, so that they stay different.
#pragma once

#include <array>

#include "search/tabu.hpp"

namespace chromideal {

class Hybrid {
 public:
  // No degree may exceed Tabu::kLargestDegree.
  Hybrid(Graph graph, Poller& poller) : graph_(std::move(graph), poller) {}
  Hybrid(const Hybrid&) = delete;

  // From now on it seeks k colors, at least 2. `hint` is a coloring with more, or nothing.
  void aim(uint32_t k, Colors hint, Poller&);

  // A proper coloring, or nothing after about `work`. The threads do not change which.
  Colors advance(uint64_t work, size_t threads, Poller& poller);

 private:
  Colors crossed(const Colors& first, const Colors& second);
  uint32_t distance(const Colors& first, const Colors& second) const;
  void breed();

  const DenseGraph graph_;
  std::array<Tabu, 2> searches_{Tabu(graph_, 1), Tabu(graph_, 2)};
  Random random_{0};
  uint32_t k_ = 0;
  bool has_succeeded_ = false;
  uint64_t moves_ = 0, generation_ = 0;
  std::array<Attempt, 2> parents_, elite_;  // the best of this cycle, and of the one before
};

}  // namespace chromideal
