// Adjacency lists in one array, built from the packed edges of an IndexGraph.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace chromideal {

using Vertex = uint32_t;
constexpr uint32_t kNone = UINT32_MAX;

class Graph {
 public:
  // Sorted edges, as an IndexGraph has them, give sorted adjacency lists.
  Graph(uint32_t order, std::span<const Vertex> ends)
      : starts_(size_t{order} + 2), neighbors_(ends.size()) {
    for (Vertex v : ends) ++starts_[v + 2];
    for (size_t i = 2; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
    for (size_t i = 0; i < ends.size(); ++i) neighbors_[starts_[ends[i] + 1]++] = ends[i ^ 1];
    starts_.pop_back();
  }

  uint32_t order() const { return starts_.size() - 1; }
  size_t size() const { return neighbors_.size() / 2; }
  uint32_t degree(Vertex v) const { return starts_[v + 1] - starts_[v]; }
  std::span<const Vertex> neighbors(Vertex v) const {
    return {neighbors_.data() + starts_[v], degree(v)};
  }

 private:
  std::vector<uint32_t> starts_;
  std::vector<Vertex> neighbors_;
};

}  // namespace chromideal
