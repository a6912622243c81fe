#include "algebra/monomials.hpp"

#include <new>

namespace chromideal {

void MonomialTable::make_room(size_t more) {
  if (2 * (size_ + more) <= slots_.size()) return;
  const size_t count = std::bit_ceil(std::max<size_t>(2 * (size_ + more), 64));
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

std::vector<uint32_t> MonomialTable::insert_products(const Word* factor,
                                                     std::span<const Word> monomials) {
  std::vector<uint32_t> ids(monomials.size() / ring_.words);
  make_room(ids.size());
  const Monomials ring = ring_;  // a local copy stays in registers
  // A constant `words` lets the compiler unroll the common cases.
  auto fill = [&](auto words, Word* product) {
    for (size_t i = 0; i < ids.size(); ++i) {
      for (uint32_t w = 0; w < words; ++w)
        product[w] = ring.product(factor[w], monomials[i * words + w]);
      ids[i] = find_or_add(product, words);
    }
  };
  Word small[2];
  if (ring.words == 1) {
    fill(std::integral_constant<uint32_t, 1>(), small);
  } else if (ring.words == 2) {
    fill(std::integral_constant<uint32_t, 2>(), small);
  } else {
    fill(ring.words, ring.one().data());
  }
  poller_.tick(4 * monomials.size());
  return ids;
}

std::vector<uint32_t> MonomialTable::descending() const {
  struct Key {
    Word top;
    uint32_t weight, id;
  };
  std::vector<Key> keys(size_);
  for (uint32_t id = 0; id < size_; ++id) {
    const Word top = (*this)[id][ring_.words - 1];
    keys[id] = {ring_.order == Order::kDegRevLex ? ~top : top, uint32_t(ring_.weight((*this)[id])),
                id};
  }
  std::sort(keys.begin(), keys.end(), [&](const Key& a, const Key& b) {
    poller_.tick();
    if (a.weight != b.weight) return a.weight > b.weight;
    if (a.top != b.top) return a.top > b.top;
    return ring_.less_at_equal_weight((*this)[b.id], (*this)[a.id]);
  });
  std::vector<uint32_t> ids(size_);
  for (uint32_t i = 0; i < size_; ++i) ids[i] = keys[i].id;
  return ids;
}

}  // namespace chromideal
