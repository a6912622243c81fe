#include "search/hard_spots.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

#include "common/random.hpp"

namespace chromideal {

std::vector<uint32_t> eviction_counts(const Graph& graph, uint32_t k, uint64_t work,
                                      Poller& poller) {
  constexpr uint64_t kFirstPrice = 16;
  constexpr double kGrowth = 1.2;
  Random random(work);
  std::vector<uint32_t> colors(graph.order(), k), evictions(graph.order());  // k while waiting
  std::vector<uint64_t> price(graph.order(), kFirstPrice), cost(k + 1);
  std::deque<Vertex> waiting;
  for (Vertex v = 0; v < graph.order(); ++v) {
    waiting.push_back(v);
    std::swap(waiting.back(), waiting[random.below(waiting.size())]);
  }
  for (const uint64_t start = poller.work(); !waiting.empty(); waiting.pop_front()) {
    if (poller.work() - start > work) return evictions;
    const Vertex v = waiting.front();
    std::ranges::fill(cost, 0);
    for (Vertex w : graph.neighbors(v)) cost[colors[w]] += price[w];
    const auto from = cost.begin() + random.below(k);
    const auto after = std::min_element(from, cost.end() - 1);
    const auto before = std::min_element(cost.begin(), from);
    colors[v] = (*before < *after ? before : after) - cost.begin();
    poller.tick(graph.degree(v) + k + 16);
    for (Vertex w : graph.neighbors(v)) {
      if (colors[w] != colors[v]) continue;
      colors[w] = k;
      price[w] = kFirstPrice * (1 + std::pow(++evictions[w], kGrowth));
      waiting.push_back(w);
    }
  }
  return {};
}

}  // namespace chromideal
