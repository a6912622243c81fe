#include "search/walk.hpp"

#include "common/random.hpp"

namespace chromideal {

Colors random_walk(const Graph& graph, uint32_t k, double noise, uint64_t work, Poller& poller) {
  constexpr uint64_t kCertain = uint64_t{1} << 32;
  std::vector<uint64_t> chance{kCertain};
  while (chance.back() > 0) chance.push_back(chance.back() * noise);

  Random random(work);
  poller.reserve(size_t{graph.order()} * k * sizeof(uint32_t));
  std::vector<uint32_t> neighbors_colored(size_t{graph.order()} * k);
  auto conflicts = [&](size_t v, uint32_t color) -> auto& {
    return neighbors_colored[v * k + color];
  };
  Colors colors;
  std::vector<Vertex> suspects;  // includes every vertex in conflict
  std::vector<bool> is_suspect(graph.order(), true);
  for (Vertex v = 0; v < graph.order(); ++v) {
    suspects.push_back(v);
    colors.push_back(random.below(k));
    for (Vertex w : graph.neighbors(v)) ++conflicts(w, colors[v]);
    poller.tick(graph.degree(v) + 1);
  }

  for (const uint64_t start = poller.work(); !suspects.empty(); poller.tick(4)) {
    if (poller.work() - start > work) return {};
    const size_t place = random.below(suspects.size());
    const Vertex v = suspects[place];
    const uint32_t old = colors[v], now = conflicts(v, old);
    if (now == 0) {
      is_suspect[v] = false;
      suspects[place] = suspects.back();
      suspects.pop_back();
      continue;
    }
    const uint32_t color = random.below(k), added = std::max(conflicts(v, color), now) - now;
    if (color == old || added >= chance.size()) continue;
    if (added && random.below(kCertain) >= chance[added]) continue;
    colors[v] = color;
    for (Vertex w : graph.neighbors(v)) {
      --conflicts(w, old), ++conflicts(w, color);
      if (colors[w] == color && !is_suspect[w]) is_suspect[w] = true, suspects.push_back(w);
    }
    poller.tick(graph.degree(v));
  }
  return canonical(std::move(colors));
}

}  // namespace chromideal
