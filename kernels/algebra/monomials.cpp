#include "algebra/monomials.hpp"

#include <new>
#include <numeric>

namespace chromideal {

// Small tables grow faster, as their memory is cheap and rehashing is not.
void MonomialTable::grow(size_t more) {
  const size_t count =
      std::bit_ceil(std::max<size_t>((size_ < 1 << 14 ? 5 : 2) * (size_ + more), 64));
  if (count > kNone) throw std::bad_alloc();
  poller_.reserve(count * 4 * (1 + ring_.words));
  words_.resize(count / 2 * ring_.words);
  slots_.assign(count, kNone);
  shift_ = 64 - std::countr_zero(count);
  for (uint32_t id = 0; id < size_; ++id) {
    size_t slot = slot_of((*this)[id], ring_.words);
    while (slots_[slot] != kNone) slot = (slot + 1) & (count - 1);
    slots_[slot] = id;
    poller_.tick(ring_.words);
  }
}

void MonomialTable::insert_products(const Word* factor, std::span<const Word> monomials,
                                    uint32_t* __restrict ids) {
  // A constant `words` lets the compiler unroll the common cases.
  auto fill = [&](auto words, Word* product) {
    const size_t count = monomials.size() / words;
    if (2 * (size_ + count) > slots_.size()) grow(count);
    const Monomials ring = ring_;  // a local copy stays in registers
    for (size_t i = 0; i < count; ++i) {
      for (uint32_t w = 0; w < words; ++w)
        product[w] = ring.product(factor[w], monomials[i * words + w]);
      ids[i] = find_or_add(product, words);
    }
  };
  Word small[2];
  if (ring_.words == 1) {
    fill(std::integral_constant<uint32_t, 1>(), small);
  } else if (ring_.words == 2) {
    fill(std::integral_constant<uint32_t, 2>(), small);
  } else {
    fill(ring_.words, ring_.one().data());
  }
  poller_.tick(4 * monomials.size());
}

// A radix sort on the weight and the top word, in the bytes that differ, leaves only short ties.
std::vector<uint32_t> MonomialTable::descending() const {
  struct Key {
    Word top;
    uint32_t weight, id;
  };
  std::vector<Key> keys(size_), sorted(size_);
  Word top_differs = 0, weight_differs = 0;
  for (uint32_t id = 0; id < size_; ++id) {
    const Word top = (*this)[id][ring_.words - 1];
    const uint32_t weight = ring_.weight((*this)[id]);
    keys[id] = {ring_.order == Order::kDegRevLex ? top : ~top, ~weight, id};
    top_differs |= keys[id].top ^ keys[0].top;
    weight_differs |= keys[id].weight ^ keys[0].weight;
    poller_.tick(ring_.words);
  }
  auto sort_by = [&](auto member, Word differs) {
    for (; differs; differs &= ~(Word{255} << std::countr_zero(differs))) {
      const int shift = std::countr_zero(differs);
      uint32_t starts[257] = {};
      for (const Key& key : keys) ++starts[(key.*member >> shift & 255) + 1];
      std::partial_sum(starts, starts + 257, starts);
      for (const Key& key : keys) sorted[starts[key.*member >> shift & 255]++] = key;
      keys.swap(sorted);
      poller_.tick(size_);
    }
  };
  sort_by(&Key::top, top_differs);
  sort_by(&Key::weight, weight_differs);
  std::vector<uint32_t> ids(size_);
  for (uint32_t i = 0, tie = 0; i < size_; ++i) {
    ids[i] = keys[i].id;
    if (i + 1 < size_ && keys[i + 1].top == keys[i].top && keys[i + 1].weight == keys[i].weight)
      continue;
    if (i > tie) {
      std::sort(&ids[tie], &ids[i] + 1, [&](uint32_t a, uint32_t b) {
        poller_.tick();
        return ring_.less_at_equal_weight((*this)[b], (*this)[a]);
      });
    }
    tie = i + 1;
  }
  return ids;
}

}  // namespace chromideal
