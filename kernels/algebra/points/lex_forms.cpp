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

std::vector<Row> LexForms::of(std::span<const Word* const> monomials, Poller& poller) const {
  const Monomials& ring = ring_.monomials;
  const size_t batches = (monomials.size() + batch() - 1) / batch();
  const size_t worthwhile = count() / tuning::kTrieNodesWorthAThread + 1;
  // Neighbors in lex have zeros in common, which a batch skips.
  std::vector<uint32_t> order(monomials.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](uint32_t a, uint32_t b) {
    const uint32_t v = ring.first_difference(monomials[a], monomials[b]);
    return v < ring.variables && ring.exponent(monomials[a], v) > ring.exponent(monomials[b], v);
  });
  std::vector<Row> forms(monomials.size());
  std::atomic<size_t> next = 0;
  in_parallel(
      std::min({batches, size_t{ring_.threads}, worthwhile}), poller, [&](size_t, Poller& own) {
        for (size_t first; (first = next.fetch_add(batch())) < monomials.size();) {
          std::vector<const Word*> some;
          for (size_t i = first; i < std::min(first + batch(), order.size()); ++i)
            some.push_back(monomials[order[i]]);
          uint32_t top = ring.variables;
          for (const Word* m : some)
            top = std::min(top, ring.first_difference(m, standard_.data()));
          std::vector<Block> blocks;
          auto interpolate = [&](const auto& arithmetic) {
            blocks = LexInterpolation(arithmetic, ring, trie_, roots_, standard_.data(), own)
                         .run(top, some);
          };
          const uint32_t prime = ring_.field.prime();
          ring_.field.fits_16_bits() ? with_lanes<uint16_t, kLanes>(prime, interpolate)
                                     : with_lanes<uint32_t, kLanes>(prime, interpolate);
          for (size_t done = 0; done < some.size();) {
            for (Row& form : blocks[done / kLanes].rows(ring_.field, own))
              if (done < some.size()) forms[order[first + done++]] = std::move(form);
          }
        }
      });
  return forms;
}

}  // namespace chromideal
