#include "search/walk.hpp"

#include "search/random.hpp"

namespace chromideal {
namespace {

// An improper coloring, random at first.
class Draft {
 public:
  Draft(const Graph& graph, uint32_t k, uint64_t seed, Poller& poller)
      : graph_(graph), k_(k), poller_(poller), random_(seed), suspected_(graph.order(), true) {
    poller.reserve(size_t{graph.order()} * k * sizeof(uint32_t));
    neighbors_colored_.resize(size_t{graph.order()} * k);
    for (Vertex v = 0; v < graph.order(); ++v) {
      suspects.push_back(v);
      colors.push_back(below(k));
      for (Vertex w : graph.neighbors(v)) ++conflicts(w, colors[v]);
      poller.tick(graph.degree(v) + 1);
    }
  }

  uint64_t below(uint64_t bound) { return random_.below(bound); }
  uint32_t& conflicts(Vertex v, uint32_t c) { return neighbors_colored_[size_t{v} * k_ + c]; }

  // Drops the suspect at this place if it is in no conflict.
  bool clears(size_t place) {
    const Vertex v = suspects[place];
    if (conflicts(v, colors[v]) > 0) return false;
    suspected_[v] = false;
    suspects[place] = suspects.back();
    suspects.pop_back();
    return true;
  }

  void recolor(Vertex v, uint32_t color) {
    const uint32_t old = colors[v];
    for (Vertex w : graph_.neighbors(v)) {
      --conflicts(w, old);
      ++conflicts(w, color);
      if (colors[w] != color || suspected_[w]) continue;
      suspected_[w] = true;
      suspects.push_back(w);
    }
    colors[v] = color;
    poller_.tick(graph_.degree(v));
  }

  Colors colors;
  std::vector<Vertex> suspects;  // includes every vertex in conflict

 private:
  const Graph& graph_;
  uint32_t k_;
  Poller& poller_;
  Random random_;
  std::vector<bool> suspected_;
  std::vector<uint32_t> neighbors_colored_;
};

}  // namespace

Colors random_walk(const Graph& graph, uint32_t k, double noise, uint64_t work, Poller& poller) {
  constexpr uint64_t kCertain = uint64_t{1} << 32;
  std::vector<uint64_t> chance{kCertain};
  while (chance.back() > 0) chance.push_back(chance.back() * noise);
  Draft draft(graph, k, work, poller);
  for (const uint64_t start = poller.work(); !draft.suspects.empty(); poller.tick(4)) {
    if (poller.work() - start > work) return {};
    const size_t place = draft.below(draft.suspects.size());
    if (draft.clears(place)) continue;
    const Vertex v = draft.suspects[place];
    const uint32_t color = draft.below(k);
    if (color == draft.colors[v]) continue;
    const uint32_t now = draft.conflicts(v, draft.colors[v]), then = draft.conflicts(v, color);
    if (then <= now || (then - now < chance.size() && draft.below(kCertain) < chance[then - now]))
      draft.recolor(v, color);
  }
  return canonical(std::move(draft.colors));
}

}  // namespace chromideal
