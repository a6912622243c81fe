#include "search/cover.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "common/random.hpp"

namespace chromideal {
namespace {

struct Option {
  uint32_t set;
  int64_t loss;
};

class CoverWalk {
 public:
  CoverWalk(const Sets& sets, const Weights& weights, uint64_t work, Poller& poller)
      : sets_(sets),
        weights_(weights),
        stop_(poller.work() + work),
        poller_(poller),
        bits_(sets.size() * words_) {
    for (size_t i = 0; i < sets.size(); ++i)
      for (Vertex v : sets[i]) bits_[i * words_ + v / 64] |= uint64_t{1} << v % 64;
  }

  std::vector<uint32_t> taken;

  bool is_out_of_work() const { return poller_.work() > stop_; }

  // Whether k more of the options cover the rest, with no more than `slack` lost.
  bool extend(std::vector<Option> options, const std::vector<uint64_t>& covered, uint32_t k,
              int64_t slack) {
    const Vertex scarce = scarcest(options, covered);
    if (scarce == kNone) return true;
    const auto others = std::ranges::partition(
        options, [&](const Option& option) { return !has(&bits_[option.set * words_], scarce); });
    std::vector<uint64_t> fresh(words_), next(words_);
    for (size_t count = others.size(); k && count-- && !is_out_of_work(); options.pop_back()) {
      const auto [set, loss] = options.back();
      for (size_t w = 0; w < words_; ++w)
        fresh[w] = bits_[set * words_ + w] & ~covered[w], next[w] = covered[w] | fresh[w];
      taken.push_back(set);
      if (extend(affordable(options, fresh, slack - loss), next, k - 1, slack - loss)) return true;
      taken.pop_back();
    }
    return false;
  }

 private:
  static bool has(const uint64_t* bits, Vertex v) { return bits[v / 64] >> v % 64 & 1; }

  // The uncovered vertex that is in the fewest options.
  Vertex scarcest(std::span<const Option> options, const std::vector<uint64_t>& covered) {
    counts_.assign(weights_.size(), 0);
    for (const Option& option : options)
      for (Vertex v : sets_[option.set]) ++counts_[v];
    Vertex best = kNone;
    uint32_t fewest = kNone;
    for (Vertex v = 0; v < counts_.size() && fewest; ++v)
      if (counts_[v] < fewest && !has(covered.data(), v)) fewest = counts_[best = v];
    poller_.tick(40 + counts_.size() / 2 + 4 * options.size());
    return best;
  }

  // The options that are left once the `fresh` vertices are covered.
  std::vector<Option> affordable(std::span<const Option> options,
                                 const std::vector<uint64_t>& fresh, int64_t slack) {
    std::vector<Option> left;
    for (auto [set, loss] : options.first(options.size() - 1)) {
      for (size_t w = 0; w < words_ && loss <= slack; ++w)
        for (uint64_t both = bits_[set * words_ + w] & fresh[w]; both && loss <= slack;
             both &= both - 1)
          loss += weights_[64 * w + std::countr_zero(both)];
      if (loss <= slack) left.push_back({set, loss});
    }
    poller_.tick(2 * options.size());
    return left;
  }

  const Sets& sets_;
  const Weights& weights_;
  const uint64_t stop_;
  Poller& poller_;
  const size_t words_ = weights_.size() / 64 + 1;
  std::vector<uint64_t> bits_;
  std::vector<uint32_t> counts_;
};

}  // namespace

std::optional<std::vector<uint32_t>> quick_cover(const Sets& sets, const Weights& weights,
                                                 uint32_t k, uint64_t work, Poller& poller) {
  Random random(work);
  std::vector<Option> options;
  int64_t heaviest = 0;
  for (uint32_t i = 0; i < sets.size(); ++i) {
    int64_t weight = 0;
    for (Vertex v : sets[i]) weight += weights[v];
    heaviest = std::max(heaviest, weight);
    options.push_back({i, -weight});
    std::swap(options.back(), options[random.below(i + 1)]);
  }
  for (Option& option : options) option.loss += heaviest;
  const int64_t slack = k * heaviest - std::reduce(weights.begin(), weights.end());
  CoverWalk walk(sets, weights, work, poller);
  const std::vector<uint64_t> none(weights.size() / 64 + 1);
  if (!walk.extend(std::move(options), none, k, slack) && walk.is_out_of_work()) return {};
  return walk.taken;
}

}  // namespace chromideal
