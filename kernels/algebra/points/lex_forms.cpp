#include "algebra/points/lex_forms.hpp"

#include "algebra/field/with_lanes.hpp"
#include "algebra/points/lex_interpolation.hpp"
#include "common/parallel.hpp"

namespace chromideal {
namespace {

constexpr int kLanes = 32;

// Those of some increasing nodes of a level, times `m`, in increasing order. It recurses only at a
// positive exponent, and a standard monomial has fewer of those than the dimension has bits.
void add_standard(const Monomials& ring, const ColoringTrie& trie, uint32_t level,
                  std::vector<uint32_t> nodes, Monomial m, std::vector<Word>& standard,
                  Poller& poller) {
  struct Later {
    uint32_t level, exponent;
    std::vector<uint32_t> nodes;
  };
  std::vector<Later> later;
  for (; nodes.size() > 1; ++level) {
    poller.tick(nodes.size() + 16);
    const size_t before = later.size();
    size_t parents = 0, e = 0;
    for (uint32_t node : nodes) {
      const uint32_t parent = trie[level][node].parent;
      e = parents && nodes[parents - 1] == parent ? e + 1 : 0;
      if (before + e > later.size()) later.push_back({level, uint32_t(e), {}});
      e ? later[before + e - 1].nodes.push_back(parent) : void(nodes[parents++] = parent);
    }
    nodes.resize(parents);
    std::reverse(later.begin() + before, later.end());
  }
  standard.insert(standard.end(), m.begin(), m.end());
  for (; !later.empty(); later.pop_back()) {
    auto& [variable, exponent, parents] = later.back();
    ring.set(m.data(), variable, exponent);
    add_standard(ring, trie, variable + 1, std::move(parents), m, standard, poller);
    ring.set(m.data(), variable, 0);
  }
}

}  // namespace

LexForms::LexForms(const Ring& ring, ColoringTrie trie, Poller& poller)
    : ring_(ring), trie_(std::move(trie)), roots_(ring.field, ring.monomials.k) {
  std::vector<uint32_t> all(count());
  std::iota(all.begin(), all.end(), 0);
  add_standard(ring.monomials, trie_, 0, std::move(all), ring.monomials.one(), standard_, poller);
}

size_t LexForms::batch() const { return kLanes * roots_.degree; }

std::vector<Block> LexForms::interpolated(std::span<const Word* const> monomials,
                                          Poller& poller) const {
  std::vector<Block> blocks;
  with_lane_type(ring_.field, [&]<class Lane>(Lane) {
    with_lanes<Lane, kLanes>(ring_.field.prime(), [&](const auto& arithmetic) {
      blocks =
          LexInterpolation(arithmetic, ring_.monomials, trie_, roots_, standard_.data(), poller)
              .run(monomials);
    });
  });
  return blocks;
}

std::vector<Row> LexForms::of(std::span<const Word* const> monomials, Poller& poller) const {
  const Monomials& ring = ring_.monomials;
  // Neighbors in lex have zeros in common, which a batch skips.
  std::vector<uint32_t> order(monomials.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](uint32_t a, uint32_t b) {
    const uint32_t v = ring.first_difference(monomials[a], monomials[b]);
    return v < ring.variables && ring.exponent(monomials[a], v) > ring.exponent(monomials[b], v);
  });
  const size_t batches = (order.size() + batch() - 1) / batch();
  const size_t threads =
      std::min<size_t>(ring_.threads, count() / tuning::kTrieNodesWorthAThread + 1);
  std::vector<Row> forms(order.size());
  std::atomic<size_t> next = 0;
  in_parallel(std::min(batches, threads), poller, [&](size_t, Poller& own) {
    for (size_t at; (at = next.fetch_add(batch())) < order.size();) {
      const size_t end = std::min(at + batch(), order.size());
      std::vector<const Word*> some;
      for (size_t i = at; i < end; ++i) some.push_back(monomials[order[i]]);
      for (const Block& block : interpolated(some, own))
        for (Row& form : block.rows(ring_.field, own))
          if (at < end) forms[order[at++]] = std::move(form);
    }
  });
  return forms;
}

}  // namespace chromideal
