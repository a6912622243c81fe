#include "search/partial.hpp"

#include <algorithm>

#include "common/parallel.hpp"
#include "common/vectors.hpp"

namespace chromideal {
namespace {

// A calm search starts with this weight at the mean degree, and adds 1 after so many steps.
constexpr uint64_t kMeanWeight = 100, kCalmSteps = 10'000;
// The random part of a tabu tenure, in steps. No one value suits all graphs, so a restless search
// draws it anew after so many steps per vertex, up to about twice the colors or twice the last.
constexpr uint32_t kCalmTenure = 10, kStepsPerTenure = 20, kMostColorsCounted = 40;
constexpr uint64_t kWorkForAThread = 300'000;

}  // namespace

void PartialSearch::start(uint32_t k, const Colors& colors, Poller& poller) {
  const uint32_t n = graph_.order();
  table_.reset(n, k_ = k, poller);
  colors_.assign(n, k), weights_.assign(n, 1), waiting_.clear();
  for (Vertex v = 0; v < n; ++v) {
    if (!restless_) weights_[v] += kMeanWeight * graph_.degree(v) * n / (2 * graph_.size() + 1);
    v < colors.size() && colors[v] < k ? place(v, colors[v], 0, poller) : waiting_.push_back(v);
  }
}

void PartialSearch::place(Vertex v, uint32_t color, uint32_t tenure, Poller& poller) {
  const size_t k = k_;
  const uint32_t weight = weights_[v];
  uint32_t* const costs = table_.costs_of(color);
  const uint32_t* const colors = colors_.data();
  const size_t first = waiting_.size();
  colors_[v] = color;
  for (Vertex w : graph_.neighbors(v)) {
    costs[w * k] += weight;
    if (colors[w] == color) waiting_.push_back(w);
  }
  poller.tick(graph_.degree(v) / 3 + 1);
  for (Vertex evicted : std::span(waiting_).subspan(first)) {
    colors_[evicted] = k;
    table_.forbid(evicted, color, tenure);
    const uint32_t lost = weights_[evicted];
    for (Vertex w : graph_.neighbors(evicted)) costs[w * k] -= lost;
    poller.tick(graph_.degree(evicted) / 3);
  }
}

void PartialSearch::step(Poller& poller) {
  if (table_.time % (kStepsPerTenure * graph_.order()) == 0) {
    const uint32_t colors = std::min(k_, kMostColorsCounted);
    tenure_ = restless_ ? 1 + colors / 3 + random_.below(2 * colors) : kCalmTenure;
  }
  const size_t compared = std::min(waiting_.size(), MoveTable::kMostCompared);
  const bool gaining = restless_ || table_.time % kCalmSteps == 0;
  const auto [chosen, color, change] =
      table_.best(waiting_, [&](Vertex v) { return weights_[v] += gaining; }, random_, poller);
  if (color == kNone) return;
  const Vertex v = std::exchange(waiting_[chosen], waiting_.back());
  waiting_.pop_back();
  place(v, color, 1 + (restless_ ? compared : compared * 3 / 5) + random_.below(tenure_), poller);
}

bool PartialSearch::run(uint64_t work, Poller& poller) {
  with_vectors([&]<int> {
    for (const uint64_t end = poller.work() + work; !waiting_.empty() && poller.work() < end;)
      step(poller);
  });
  return waiting_.empty();
}

void PartialColorings::aim(uint32_t k, Colors hint, Poller& poller) {
  hint = with_largest_classes(std::move(hint), k);
  for (PartialSearch& search : searches_) search.start(k, hint, poller);
}

Colors PartialColorings::advance(uint64_t work, size_t threads, Poller& poller) {
  const size_t lanes = threads > 1 && work >= 2 * kWorkForAThread ? 2 : 1;
  bool found[2];
  in_parallel(lanes, poller, [&](size_t lane, Poller& own) {
    for (size_t i = lane; i < 2; i += lanes) found[i] = searches_[i].run(work / 2 + 1, own);
  });
  return found[0] || found[1] ? canonical(searches_[!found[0]].colors()) : Colors();
}

}  // namespace chromideal
