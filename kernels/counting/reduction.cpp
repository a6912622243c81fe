#include "counting/reduction.hpp"

#include <algorithm>
#include <queue>

namespace chromideal {
namespace {

// Whether the sorted `members` are pairwise adjacent.
bool is_clique(const Graph& graph, std::span<const Vertex> members, Poller& poller) {
  for (size_t i = 0; i + 1 < members.size(); ++i) {
    const auto neighbors = graph.neighbors(members[i]), later = members.subspan(i + 1);
    const auto adjacent = [&](Vertex w) { return std::ranges::binary_search(neighbors, w); };
    poller.tick(later.size());
    if (neighbors.size() < 8 * later.size() ? !std::ranges::includes(neighbors, later)
                                            : !std::ranges::all_of(later, adjacent))
      return false;
  }
  return true;
}

// Low degrees go first, so that a hub is not examined anew for each neighbor that it loses.
std::vector<bool> remove_simplicial(const Graph& graph, Reduction& result, Poller& poller) {
  using Entry = std::pair<uint32_t, Vertex>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  std::vector<uint32_t> degree(graph.order());
  std::vector<bool> removed(graph.order()), known(graph.order());
  for (Vertex v = 0; v < graph.order(); ++v) queue.emplace(degree[v] = graph.degree(v), v);
  for (std::vector<Vertex> members; !queue.empty(); poller.tick(8)) {
    const auto [queued_degree, v] = queue.top();
    queue.pop();
    if (removed[v] || queued_degree != degree[v]) continue;
    members.clear();
    for (Vertex w : graph.neighbors(v))
      if (!removed[w]) members.push_back(w);
    if (!known[v] && !is_clique(graph, members, poller)) continue;
    removed[v] = true;
    result.simplicial.resize(std::max(result.simplicial.size(), members.size() + 1));
    ++result.simplicial[members.size()];
    for (Vertex w : members) {
      if (degree[w] == degree[v]) known[w] = true;  // a twin of v
      queue.emplace(--degree[w], w);
    }
  }
  return removed;
}

// Hopcroft and Tarjan's depth-first search.
void split_blocks(const Graph& graph, const std::vector<bool>& removed, Reduction& result,
                  Poller& poller) {
  struct Visit {
    Vertex vertex;
    uint32_t next, low;
    size_t first_end;
  };
  std::vector<uint32_t> depth(graph.order(), kNone), name(graph.order(), kNone);
  std::vector<Vertex> ends;
  const auto close_block = [&](size_t first) {
    auto& block = result.blocks.emplace_back();
    for (Vertex v : std::span(ends).subspan(first)) {
      if (name[v] == kNone) name[v] = block.order++;
      block.ends.push_back(name[v]);
    }
    for (; ends.size() > first; ends.pop_back()) name[ends.back()] = kNone;
  };
  for (Vertex root = 0; root < graph.order(); ++root) {
    if (removed[root] || depth[root] != kNone) continue;
    ++result.components;
    depth[root] = 0;
    for (std::vector<Visit> path{{root, 0, 0, 0}}; !path.empty(); poller.tick(2)) {
      const Visit top = path.back();
      if (top.next == graph.degree(top.vertex)) {
        path.pop_back();
        if (path.empty()) break;
        if (top.low + 1 >= path.size()) close_block(top.first_end);
        path.back().low = std::min(path.back().low, top.low);
        continue;
      }
      const Vertex w = graph.neighbors(top.vertex)[path.back().next++];
      if (removed[w]) continue;
      if (depth[w] == kNone) {
        depth[w] = path.size();
        path.push_back({w, 0, depth[w], ends.size()});
        ends.insert(ends.end(), {top.vertex, w});
      } else if (depth[w] + 1 < depth[top.vertex]) {
        path.back().low = std::min(top.low, depth[w]);
        ends.insert(ends.end(), {top.vertex, w});
      }
    }
  }
}

}  // namespace

Reduction reduce(const Graph& graph, Poller& poller) {
  Reduction result;
  split_blocks(graph, remove_simplicial(graph, result, poller), result, poller);
  return result;
}

}  // namespace chromideal
