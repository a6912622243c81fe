// The questions that filter and tally ask, answered for one small graph.
#pragma once

#include "streams/scan.hpp"
#include "streams/small_search.hpp"

namespace chromideal {

template <class Row>
class Examiner {
 public:
  // Each branching takes one from the budget, and TooHard is thrown when none is left.
  Examiner(SmallGraph<Row>& graph, int64_t& budget) : graph_(graph), budget_(budget) {}

  // 0 or 1 for a test, and for a tally the row, or kNoRow.
  int answer(Question question, int k) {
    switch (question) {
      case Question::kColorable:
        return colorable(k);
      case Question::kUnique:
        return unique(k);
      case Question::kXu:
        return k <= graph_.order && graph_.size() == (k - 1) * graph_.order - k * (k - 1) / 2 &&
               unique(k) && !has_clique(graph_.vertices(), k);
      case Question::kCritical:
        return critical(k);
      case Question::kChromaticNumber:
        return fewest_colors(1).colors;
      case Question::kUniqueChromaticNumber:
        const auto [colors, partitions] = fewest_colors(2);
        return partitions == 1 ? colors : kNoRow;
    }
    return kNoRow;
  }

 private:
  struct Optimum {
    int colors, partitions;
  };

  bool colorable(int k) {
    return k >= graph_.order || count_partitions(graph_, Seed(graph_, core(k)), k, 1, budget_);
  }

  // With k vertices or more, a partition into fewer than k classes could be split further.
  bool unique(int k) {
    if (k > graph_.order || (sizeof(Row) > 2 && graph_.has_degree_below(k - 1))) return false;
    return count_partitions(graph_, Seed(graph_, graph_.vertices()), k, 2, budget_) == 1;
  }

  // Every vertex is on an edge here, so what holds without any edge holds without any vertex.
  bool critical(int k) {
    if (graph_.has_degree_below(k) || colorable(k)) return false;
    for (int v = 0; v < graph_.order; ++v) {
      for (Set earlier = graph_.rows[v] & (only(v) - 1); earlier; earlier &= earlier - 1) {
        graph_.toggle(lowest(earlier), v);
        const bool needed = colorable(k);
        graph_.toggle(lowest(earlier), v);
        if (!needed) return false;
      }
    }
    return true;
  }

  Optimum fewest_colors(int limit) {
    const Seed seed(graph_, graph_.vertices());
    for (int k = seed.size;; ++k) {
      if (const int found = count_partitions(graph_, seed, k, limit, budget_)) return {k, found};
    }
  }

  // A vertex with fewer than k neighbors can be colored last. Only wide graphs repay looking.
  Set core(int k) const {
    Set left = graph_.vertices();
    for (Set suspects = sizeof(Row) > 2 ? left : 0; suspects;) {
      const int v = lowest(suspects);
      suspects ^= only(v);
      if (size_of(graph_.rows[v] & left) >= k) continue;
      left ^= only(v);
      suspects |= graph_.rows[v] & left;
    }
    return left;
  }

  bool has_clique(Set among, int size) {
    if (size == 0) return true;
    if (--budget_ < 0) throw TooHard{};
    for (; size_of(among) >= size; among &= among - 1) {
      if (has_clique(among & graph_.rows[lowest(among)], size - 1)) return true;
    }
    return false;
  }

  SmallGraph<Row>& graph_;
  int64_t& budget_;
};

}  // namespace chromideal
