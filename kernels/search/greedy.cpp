#include "search/greedy.hpp"

#include <algorithm>
#include <numeric>

namespace chromideal {

std::vector<Vertex> degeneracy_order(const Graph& graph, uint32_t bound, Poller& poller) {
  // Batagelj and Zaversnik's bucket sort, kept in order while degrees drop.
  const uint32_t n = graph.order();
  std::vector<uint32_t> degree(n), start(n + 2), position(n);
  std::vector<Vertex> order(n);
  for (Vertex v = 0; v < n; ++v) ++start[(degree[v] = graph.degree(v)) + 2];
  for (size_t d = 2; d < start.size(); ++d) start[d] += start[d - 1];
  for (Vertex v = 0; v < n; ++v) order[position[v] = start[degree[v] + 1]++] = v;
  for (uint32_t i = 0; i < n; ++i) {
    const Vertex v = order[i];
    if (degree[v] >= bound) {
      order.resize(i);
      break;
    }
    for (Vertex w : graph.neighbors(v)) {
      if (degree[w] <= degree[v]) continue;
      const Vertex first = order[start[degree[w]--]++];
      std::swap(order[position[w]], order[position[first]]);
      std::swap(position[w], position[first]);
    }
    poller.tick(graph.degree(v) + 1);
  }
  return order;
}

Colors color_peeled(const Graph& graph, Colors colors, std::span<const Vertex> peeled,
                    Poller& poller) {
  for (Vertex v : peeled) colors[v] = kNone;
  std::vector<Vertex> blocked_for(graph.order() + 1, kNone);
  for (auto v = peeled.rbegin(); v != peeled.rend(); ++v) {
    for (Vertex w : graph.neighbors(*v))
      if (colors[w] != kNone) blocked_for[colors[w]] = *v;
    for (colors[*v] = 0; blocked_for[colors[*v]] == *v;) ++colors[*v];
    poller.tick(graph.degree(*v) + 1);
  }
  return canonical(std::move(colors));
}

Colors kempe_change(const Graph& graph, Colors colors, Poller& poller) {
  std::vector<std::vector<Vertex>> classes;
  for (Vertex v = 0; v < graph.order(); ++v) {
    if (colors[v] >= classes.size()) classes.resize(colors[v] + 1);
    classes[colors[v]].push_back(v);
  }
  std::vector<bool> in_chain(graph.order());
  for (uint32_t a = 0; a < classes.size(); ++a) {
    for (uint32_t b = 0; b < a; ++b) {
      std::vector<Vertex> chain{classes[a][0]};
      in_chain[chain[0]] = true;
      for (size_t i = 0; i < chain.size(); ++i) {
        for (Vertex w : graph.neighbors(chain[i])) {
          if (in_chain[w] || (colors[w] != a && colors[w] != b)) continue;
          in_chain[w] = true;
          chain.push_back(w);
        }
        poller.tick(graph.degree(chain[i]) + 1);
      }
      if (chain.size() < classes[a].size() + classes[b].size()) {
        for (Vertex v : chain) colors[v] ^= a ^ b;
        return canonical(std::move(colors));
      }
      for (Vertex v : chain) in_chain[v] = false;
    }
  }
  return {};
}

Colors with_largest_classes(Colors colors, uint32_t k) {
  uint32_t count = k;
  for (uint32_t color : colors) count = std::max(count, color + 1);
  std::vector<uint32_t> sizes(count), by_size(count);
  for (uint32_t color : colors)
    if (color != kNone) ++sizes[color];
  std::iota(by_size.begin(), by_size.end(), 0);
  std::ranges::stable_sort(by_size, std::greater(), [&](uint32_t color) { return sizes[color]; });
  for (uint32_t rank = 0; rank < by_size.size(); ++rank) sizes[by_size[rank]] = rank;
  for (uint32_t& color : colors) color = color == kNone ? k : sizes[color];
  return colors;
}

Colors canonical(Colors colors) {
  if (colors.empty()) return colors;
  std::vector<uint32_t> name(std::ranges::max(colors) + 1, kNone);
  uint32_t used = 0;
  for (uint32_t& color : colors) {
    if (name[color] == kNone) name[color] = used++;
    color = name[color];
  }
  return colors;
}

}  // namespace chromideal
