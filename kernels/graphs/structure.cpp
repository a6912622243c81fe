#include "graphs/structure.hpp"

#include <algorithm>
#include <stdexcept>

namespace chromideal {

std::vector<Vertex> normalize_edges(uint32_t order, std::span<const Vertex> ends, Poller& poller) {
  if (ends.size() % 2 != 0 || std::ranges::any_of(ends, [&](Vertex v) { return v >= order; }))
    throw std::invalid_argument("an edge has an end that is not a vertex");
  poller.reserve(ends.size_bytes() * 3 / 2);
  std::vector<uint32_t> starts(size_t{order} + 2);
  for (size_t i = 0; i < ends.size(); i += 2) ++starts[std::min(ends[i], ends[i + 1]) + 2];
  for (size_t i = 2; i < starts.size(); ++i) starts[i] += starts[i - 1];
  std::vector<Vertex> larger(ends.size() / 2);
  for (size_t i = 0; i < ends.size(); i += 2) {
    larger[starts[std::min(ends[i], ends[i + 1]) + 1]++] = std::max(ends[i], ends[i + 1]);
    poller.tick();
  }
  std::vector<Vertex> result;
  result.reserve(ends.size());
  for (Vertex u = 0; u < order; ++u) {
    const std::span row(larger.data() + starts[u], starts[u + 1] - starts[u]);
    std::ranges::sort(row);
    Vertex previous = u;
    for (Vertex v : row) {
      if (v != previous) result.insert(result.end(), {u, v});
      previous = v;
    }
    poller.tick(row.size() + 1);
  }
  return result;
}

std::vector<Subgraph> components(const Graph& graph, std::span<const Vertex> removed,
                                 Poller& poller) {
  std::vector<bool> seen(graph.order());
  for (Vertex v : removed) seen[v] = true;
  std::vector<Vertex> renamed(graph.order(), kNone);
  std::vector<Subgraph> result;
  for (Vertex root = 0; root < graph.order(); ++root) {
    if (seen[root]) continue;
    auto& [vertices, ends] = result.emplace_back();
    vertices.push_back(root);
    seen[root] = true;
    for (size_t i = 0; i < vertices.size(); ++i) {
      for (Vertex w : graph.neighbors(vertices[i])) {
        if (!seen[w]) vertices.push_back(w);
        seen[w] = true;
      }
      poller.tick(graph.degree(vertices[i]) + 1);
    }
    std::ranges::sort(vertices);
    for (size_t i = 0; i < vertices.size(); ++i) renamed[vertices[i]] = i;
    for (Vertex u : vertices) {
      for (Vertex v : graph.neighbors(u))
        if (v > u && renamed[v] != kNone) ends.insert(ends.end(), {renamed[u], renamed[v]});
      poller.tick(graph.degree(u) + 1);
    }
  }
  return result;
}

}  // namespace chromideal
