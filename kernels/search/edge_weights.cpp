#include "search/edge_weights.hpp"

#include "common/vectors.hpp"

namespace chromideal {
namespace {

// An edge starts with this weight, and gains 1 if it is in conflict after so many idle steps.
constexpr uint32_t kFirstWeight = 10, kIdleSteps = 30;

}  // namespace

void EdgeWeights::aim(uint32_t k, Colors hint, Poller& poller) {
  const uint32_t n = graph_.order();
  table_.reset(n, k_ = k, poller);
  colors_ = with_largest_classes(std::move(hint), k);
  colors_.resize(n, k), weights_.resize(n), place_.assign(n, kNone), conflicted_.clear();
  for (Vertex v = 0; v < n; ++v) {
    if (colors_[v] >= k) colors_[v] = random_.below(k);
    table_.forbid(v, colors_[v], kNone);
    weights_[v].assign(graph_.degree(v), kFirstWeight);
    for (Vertex w : graph_.neighbors(v)) table_.costs_of(colors_[v])[size_t{w} * k] += kFirstWeight;
    poller.tick(graph_.degree(v) + 1);
  }
  for (Vertex v = 0; v < n; ++v) review(v);
}

void EdgeWeights::review(Vertex v) {
  if (table_.cost(v, colors_[v])) {
    if (place_[v] == kNone) place_[v] = conflicted_.size(), conflicted_.push_back(v);
  } else if (place_[v] != kNone) {
    place_[conflicted_.back()] = place_[v];
    conflicted_[std::exchange(place_[v], kNone)] = conflicted_.back();
    conflicted_.pop_back();
  }
}

void EdgeWeights::step(Poller& poller) {
  const auto [place, to, change] = table_.best(
      conflicted_, [&](Vertex v) { return table_.cost(v, colors_[v]); }, random_, poller);
  if (to == kNone) return;
  const Vertex v = conflicted_[place];
  const size_t k = k_, from = std::exchange(colors_[v], to);
  table_.forbid(v, to, kNone);
  table_.forbid(
      v, from,
      1 + std::min(conflicted_.size(), MoveTable::kMostCompared) * 3 / 5 + random_.below(10));
  uint32_t *const less = table_.costs_of(from), *const more = table_.costs_of(to);
  const uint32_t *weight = weights_[v].data(), *const colors = colors_.data();
  for (Vertex w : graph_.neighbors(v)) {
    less[w * k] -= *weight, more[w * k] += *weight, ++weight;
    if ((colors[w] == from) | (colors[w] == to)) review(w);
  }
  review(v);
  poller.tick(graph_.degree(v) * 2 / 3);
  if (change < 0 || ++idle_steps_ % kIdleSteps) return;
  for (Vertex u : conflicted_) {
    uint32_t* own = weights_[u].data();
    for (Vertex w : graph_.neighbors(u)) {
      if (colors[w] == colors[u]) ++*own, ++table_.costs_of(colors[u])[u * k];
      ++own;
    }
    poller.tick(graph_.degree(u) / 4);
  }
}

Colors EdgeWeights::advance(uint64_t work, size_t, Poller& poller) {
  with_vectors([&]<int> {
    for (const uint64_t end = poller.work() + work; !conflicted_.empty() && poller.work() < end;)
      step(poller);
  });
  // A sum of weights could overflow to 0, so the edges themselves decide.
  for (Vertex v = 0; conflicted_.empty() && v < graph_.order(); ++v)
    for (Vertex w : graph_.neighbors(v))
      if (colors_[v] == colors_[w]) return aim(k_, colors_, poller), Colors();
  return conflicted_.empty() ? canonical(colors_) : Colors();
}

}  // namespace chromideal
