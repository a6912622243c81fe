#include "search/clique_swaps.hpp"

#include <algorithm>

#include "common/random.hpp"

namespace chromideal {

std::vector<Vertex> clique_by_swaps(const Graph& graph, uint32_t goal, uint64_t work,
                                    Poller& poller) {
  constexpr uint64_t kTenure = 7, kSwapsWithoutGain = 60, kMember = UINT64_MAX;
  Random random(work);
  std::vector<Vertex> best, clique, choices;
  std::vector<uint32_t> adjacent(graph.order());  // to how many members
  std::vector<uint64_t> allowed_from(graph.order());
  uint64_t time = 0, swaps = 0;
  const auto change = [&](Vertex v, bool joins) {
    joins ? clique.push_back(v) : void(std::erase(clique, v));
    allowed_from[v] = joins ? kMember : time + kTenure;
    for (Vertex w : graph.neighbors(v)) adjacent[w] += joins ? 1 : -1;
    poller.tick(graph.degree(v) / 2 + 1);
  };
  for (const uint64_t start = poller.work(); best.size() < goal && poller.work() - start < work;
       ++time) {
    uint32_t most = clique.empty() ? 0 : clique.size() - 1;
    choices.clear();
    for (Vertex v = 0; v < graph.order(); ++v) {
      if (adjacent[v] < most || allowed_from[v] > time) continue;
      if (adjacent[v] > most) most = adjacent[v], choices.clear();
      choices.push_back(v);
    }
    poller.tick(graph.order() / 2 + 1);
    if (choices.empty() || swaps > kSwapsWithoutGain) {
      for (swaps = 0; !clique.empty();) change(clique.back(), false);
      continue;
    }
    const Vertex v = choices[random.below(choices.size())];
    swaps = most == clique.size() ? 0 : swaps + 1;
    if (swaps) {
      const auto misses = [&](Vertex w) {
        return !std::ranges::binary_search(graph.neighbors(v), w);
      };
      change(*std::ranges::find_if(clique, misses), false);
    }
    change(v, true);
    if (clique.size() > best.size()) best = clique;
  }
  return best;
}

}  // namespace chromideal
