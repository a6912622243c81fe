#include "counting/elimination.hpp"

#include <algorithm>
#include <queue>
#include <unordered_set>

namespace chromideal {

std::vector<Bag> eliminate_by_degree(const Graph& graph, uint32_t width, Poller& poller) {
  const uint32_t n = graph.order();
  if (graph.size() > uint64_t{n} * width) return {};
  std::vector<std::vector<Vertex>> added(n);
  std::unordered_set<uint64_t> added_edges;
  std::vector<uint32_t> degree(n);  // kNone once removed
  std::vector<std::queue<Vertex>> waiting(width + 1);
  const auto enqueue = [&](Vertex v) {
    if (degree[v] <= width) waiting[degree[v]].push(v);
  };
  for (Vertex v = 0; v < n; ++v) {
    degree[v] = graph.degree(v);
    enqueue(v);
  }
  std::vector<Bag> bags;
  while (bags.size() < n) {
    const auto queue = std::ranges::find_if(waiting, [](const auto& q) { return !q.empty(); });
    if (queue == waiting.end()) return {};
    const Vertex v = queue->front();
    queue->pop();
    if (degree[v] != queue - waiting.begin()) continue;
    degree[v] = kNone;
    std::vector<Vertex> bag = std::move(added[v]);
    bag.insert(bag.end(), graph.neighbors(v).begin(), graph.neighbors(v).end());
    std::erase_if(bag, [&](Vertex w) { return degree[w] == kNone; });
    std::ranges::sort(bag);
    for (size_t i = 0; i < bag.size(); ++i) {
      for (size_t j = 0; j < i; ++j) {
        const Vertex a = bag[i], b = bag[j];
        if (std::ranges::binary_search(graph.neighbors(a), b)) continue;
        if (!added_edges.insert(uint64_t{a} << 32 | b).second) continue;
        added[a].push_back(b);
        added[b].push_back(a);
        ++degree[a];
        ++degree[b];
      }
    }
    for (Vertex w : bag) {
      --degree[w];
      enqueue(w);
    }
    poller.tick(8 * bag.size() * bag.size() + 8);
    bags.emplace_back(v, std::move(bag));
  }
  return bags;
}

}  // namespace chromideal
