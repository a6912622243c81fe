#include "search/hybrid.hpp"

#include <algorithm>
#include <numeric>

#include "common/parallel.hpp"

namespace chromideal {
namespace {

constexpr uint64_t kGenerationsPerCycle = 10;
constexpr uint64_t kFirstMovesPerVertex = 3;
constexpr uint64_t kMostMovesPerVertex = 2000;
constexpr uint64_t kMovesForAThread = 2000;
// Shares of the vertices in which two parents differ, and the patience with the second.
constexpr double kAlike = 0.05, kFarApart = 0.6;
constexpr uint64_t kGenerationsApart = 40;

}  // namespace

void Hybrid::aim(uint32_t k, Colors hint, Poller&) {
  k_ = k;
  moves_ = std::max(moves_, kFirstMovesPerVertex * graph_.order());
  generation_ = 0;
  elite_ = {};
  // Parents that have met no proper coloring still differ enough, and took long to breed.
  if (std::exchange(has_succeeded_, false) || parents_[0].colors.empty())
    parents_ = {Attempt{std::move(hint)}, Attempt{}};
  for (Attempt& parent : parents_) parent = {with_largest_classes(std::move(parent.colors), k)};
}

Colors Hybrid::advance(uint64_t work, size_t threads, Poller& poller) {
  for (const uint64_t end = poller.work() + work; poller.work() < end; breed()) {
    const size_t lanes = threads > 1 && moves_ >= kMovesForAThread ? 2 : 1;
    in_parallel(lanes, poller, [&](size_t lane, Poller& own) {
      for (size_t i = lane; i < 2; i += lanes) {
        parents_[i].colors.resize(graph_.order(), kNone);
        searches_[i].improve(parents_[i], k_, moves_, own);
      }
    });
    for (const Attempt& child : parents_) {
      if ((has_succeeded_ = child.conflicts == 0)) return canonical(child.colors);
      if (child.conflicts < elite_[0].conflicts) elite_[0] = child;
    }
  }
  return {};
}

void Hybrid::breed() {
  auto& [first, second] = parents_;
  if (++generation_ % kGenerationsPerCycle == 0) {
    if (!elite_[1].colors.empty()) first = elite_[1];
    elite_[1] = std::exchange(elite_[0], {});
  }
  // Parents that have become alike need longer searches to keep apart. So do parents that stay
  // very different, since their children are then little better than random.
  const double apart = double(distance(first.colors, second.colors)) / graph_.order();
  const uint64_t most = kMostMovesPerVertex * graph_.order();
  if (apart > kFarApart && generation_ % kGenerationsApart == 0)
    moves_ = std::min(3 * moves_, most);
  if (apart < kAlike) {
    moves_ = std::min(moves_ * 3 / 2, most);
    generation_ = 0;
    second = {};
    elite_ = {};
    return;
  }
  Colors child = crossed(first.colors, second.colors);
  second.colors = crossed(second.colors, first.colors);
  first.colors = std::move(child);
}

Colors Hybrid::crossed(const Colors& first, const Colors& second) {
  const std::array parents{&first, &second};
  std::array<std::vector<std::vector<Vertex>>, 2> classes;
  std::array<std::vector<uint32_t>, 2> left;
  for (int side : {0, 1}) {
    classes[side].resize(k_);
    for (Vertex v = 0; v < graph_.order(); ++v) classes[side][(*parents[side])[v]].push_back(v);
    for (const auto& members : classes[side]) left[side].push_back(members.size());
  }
  Colors child(graph_.order(), kNone);
  for (uint32_t color = 0; color < k_; ++color) {
    const auto& sizes = left[color % 2];
    uint32_t largest = random_.below(k_);
    for (uint32_t i = 0, at = largest; i < k_; ++i, at = at + 1 == k_ ? 0 : at + 1) {
      if (sizes[at] > sizes[largest]) largest = at;
    }
    for (Vertex v : classes[color % 2][largest]) {
      if (child[v] == kNone) child[v] = color, --left[0][first[v]], --left[1][second[v]];
    }
  }
  return child;
}

// The vertices outside the largest part that each class of one has in a class of the other.
uint32_t Hybrid::distance(const Colors& first, const Colors& second) const {
  std::vector<uint64_t> pairs;
  for (Vertex v = 0; v < graph_.order(); ++v) pairs.push_back(uint64_t{first[v]} << 32 | second[v]);
  std::ranges::sort(pairs);
  std::vector<uint32_t> largest(k_);
  for (uint32_t i = 0, run = 0; i < pairs.size(); ++i) {
    run = i && pairs[i] == pairs[i - 1] ? run + 1 : 1;
    largest[pairs[i] >> 32] = std::max(largest[pairs[i] >> 32], run);
  }
  return graph_.order() - std::reduce(largest.begin(), largest.end());
}

}  // namespace chromideal
