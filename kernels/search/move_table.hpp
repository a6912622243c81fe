// What it costs each vertex to take each color, and which of those moves are tabu.
#pragma once

#include <algorithm>

#include "common/graph.hpp"
#include "common/poller.hpp"
#include "common/random.hpp"

namespace chromideal {

class MoveTable {
 public:
  struct Move {
    size_t place;  // of the vertex among the candidates
    uint32_t color;
    int64_t change;
  };

  // Of more candidates, only so many in a row are compared.
  static constexpr size_t kMostCompared = 64;

  void reset(uint32_t order, uint32_t k, Poller& poller) {
    poller.reserve(2 * sizeof(uint32_t) * order * k);
    costs_.assign(size_t{order} * k, 0), allowed_from_.assign(size_t{order} * k, 0);
    k_ = k, time = 0;
  }

  // That of vertex v is at v times k.
  uint32_t* costs_of(uint32_t color) { return costs_.data() + color; }
  uint32_t cost(Vertex v, uint32_t color) const { return costs_[size_t{v} * k_ + color]; }

  // For so many steps, or with kNone for good.
  void forbid(Vertex v, uint32_t color, uint32_t steps) {
    allowed_from_[size_t{v} * k_ + color] = time + std::min(steps, ~time);
  }

  // The move with the least cost less gain(vertex), and among equals a random one. Its color is
  // kNone if all are tabu. A move that costs nothing never is.
  template <class Gain>
  Move best(std::span<const Vertex> candidates, Gain&& gain, Random& random, Poller& poller) {
    if (time == kNone / 2) {  // before it wraps around
      for (uint32_t& from : allowed_from_) from = from == kNone ? kNone : 0;
      time = 0;
    }
    auto price = [now = ++time, costs = costs_.data(), from = allowed_from_.data()](size_t at) {
      return costs[at] | -uint32_t((costs[at] != 0) & (from[at] > now));
    };
    const size_t k = k_, count = candidates.size(), compared = std::min(count, kMostCompared);
    poller.tick(10 + compared * (3 + k / 6));
    Move move{0, kNone, INT64_MAX};
    uint32_t lowest = kNone;
    for (size_t i = 0, ties = 0, at = random.below(count); i < compared; ++i) {
      const Vertex v = candidates[at = at + 1 < count ? at + 1 : 0];
      uint32_t least = kNone;
      for (size_t color = 0; color < k; ++color) least = std::min(least, price(v * k + color));
      const int64_t change = int64_t{least} - gain(v);
      if (change > move.change || least == kNone) continue;
      ties = change < move.change ? 1 : ties + 1, move.change = change;
      if (ties == 1 || random.below(ties) == 0) move.place = at, lowest = least;
    }
    for (size_t color = 0, ties = 0; lowest != kNone && color < k; ++color)
      if (price(candidates[move.place] * k + color) == lowest && random.below(++ties) == 0)
        move.color = color;
    return move;
  }

  uint32_t time = 0;  // counts the calls of `best`

 private:
  uint32_t k_ = 0;
  std::vector<uint32_t> costs_, allowed_from_;
};

}  // namespace chromideal
