#include "search/walk.hpp"

#include <random>

namespace chromideal {

Colors random_walk(const Graph& graph, uint32_t k, double noise, uint64_t work, Poller& poller) {
  const uint32_t n = graph.order();
  std::mt19937_64 random(work);
  const auto below = [&](uint64_t bound) { return (random() >> 32) * bound >> 32; };
  std::vector<uint64_t> chance{uint64_t{1} << 32};
  while (chance.back() > 0) chance.push_back(chance.back() * noise);

  poller.reserve(size_t{n} * k * sizeof(uint32_t));
  std::vector<uint32_t> neighbors_colored(size_t{n} * k);
  const auto conflicts = [&](Vertex v, uint32_t c) -> uint32_t& {
    return neighbors_colored[size_t{v} * k + c];
  };
  Colors colors(n);
  std::vector<Vertex> suspects(n);  // includes every vertex in conflict
  std::vector<bool> suspected(n, true);
  for (Vertex v = 0; v < n; ++v) {
    suspects[v] = v;
    colors[v] = below(k);
    for (Vertex w : graph.neighbors(v)) ++conflicts(w, colors[v]);
    poller.tick(graph.degree(v) + 1);
  }
  for (const uint64_t start = poller.work(); !suspects.empty(); poller.tick(4)) {
    if (poller.work() - start > work) return {};
    const size_t place = below(suspects.size());
    const Vertex v = suspects[place];
    const uint32_t now = conflicts(v, colors[v]), color = below(k), then = conflicts(v, color);
    if (now == 0) {
      suspected[v] = false;
      suspects[place] = suspects.back();
      suspects.pop_back();
      continue;
    }
    if (color == colors[v]) continue;
    if (then > now && (then - now >= chance.size() || random() >> 32 >= chance[then - now]))
      continue;
    for (Vertex w : graph.neighbors(v)) {
      --conflicts(w, colors[v]);
      ++conflicts(w, color);
      if (colors[w] != color || suspected[w]) continue;
      suspected[w] = true;
      suspects.push_back(w);
    }
    colors[v] = color;
    poller.tick(graph.degree(v));
  }
  return canonical(std::move(colors));
}

}  // namespace chromideal
