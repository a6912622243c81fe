// Monomials modulo x^k = 1, packed into words. Each exponent has a spare top bit, so that a whole
// word is multiplied or compared at once. Variables are laid out so that words compare as the
// term order does.
#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace chromideal {

using Word = uint64_t;
using Monomial = std::vector<Word>;
enum class Order { kDegRevLex, kDegLex, kLex };

class Monomials {
 public:
  Monomials(uint32_t variables, uint32_t k, Order order)
      : variables(variables),
        k(k),
        order(order),
        bits_(std::bit_width(k) + 1),
        per_word_(64 / bits_),
        words(std::max(1u, (variables + per_word_ - 1) / per_word_)) {
    for (uint32_t i = 0; i < per_word_; ++i) ones_ |= Word{1} << (i * bits_);
    guards_ = ones_ << (bits_ - 1);
  }

  Monomial one() const { return Monomial(words); }
  Monomial power(uint32_t variable, uint32_t exponent) const {
    Monomial m = one();
    set(m.data(), variable, exponent);
    return m;
  }

  uint32_t exponent(const Word* m, uint32_t variable) const {
    const uint32_t at = place(variable);
    return m[at / per_word_] >> (at % per_word_ * bits_) & field();
  }
  void set(Word* m, uint32_t variable, Word exponent) const {
    const uint32_t at = place(variable), shift = at % per_word_ * bits_;
    m[at / per_word_] = (m[at / per_word_] & ~(field() << shift)) | exponent << shift;
  }

  // Calls visit(variable, exponent) for the variables that occur.
  template <class Visit>
  void for_each(const Word* m, Visit&& visit) const {
    for (uint32_t w = 0; w < words; ++w) {
      uint32_t at = w * per_word_;
      for (Word rest = m[w]; rest; rest >>= bits_, ++at)
        if (rest & field()) visit(variable_at(at), uint32_t(rest & field()));
    }
  }

  uint64_t degree(const Word* m) const {
    uint64_t sum = 0;
    for (uint32_t w = 0; w < words; ++w)
      for (uint32_t bit = 0; m[w] && bit + 1 < bits_; ++bit)
        sum += count_spaced_bits(m[w] >> bit & ones_) << bit;
    return sum;
  }

  // What the order compares first.
  uint64_t weight(const Word* m) const { return order == Order::kLex ? 0 : degree(m); }
  bool less_at_equal_weight(const Word* a, const Word* b) const {
    for (uint32_t w = words; w--;)
      if (a[w] != b[w]) return (a[w] < b[w]) != (order == Order::kDegRevLex);
    return false;
  }
  bool less(const Word* a, const Word* b) const {
    const uint64_t left = weight(a), right = weight(b);
    return left != right ? left < right : less_at_equal_weight(a, b);
  }

  // These act on one word. Only `product` wraps exponents around.
  Word product(Word a, Word b) const {
    return a + b - (((a + b + guards_ - ones_ * k) & guards_) >> (bits_ - 1)) * k;
  }
  Word lcm(Word a, Word b) const {
    const Word a_wins = ((a | guards_) - b) & guards_;
    return b ^ ((a ^ b) & (a_wins - (a_wins >> (bits_ - 1))));
  }
  Word gcd(Word a, Word b) const { return a + b - lcm(a, b); }

  bool divides(const Word* a, const Word* b) const {
    for (uint32_t w = 0; w < words; ++w)
      if ((((b[w] | guards_) - a[w]) & guards_) != guards_) return false;
    return true;
  }

  Word whole_fields(Word variables) const { return variables * field(); }

  // If a divides b, the bits of a's signature are among those of b's.
  Word signature(const Word* m) const {
    Word bits = 0;
    for (uint32_t w = 0; w < words; ++w)
      for (uint32_t e = 0; m[w] && e < std::min(k, bits_); ++e)
        bits |= std::rotr(((m[w] | guards_) - ones_ * (e + 1)) & guards_, e + w);
    return bits;
  }

  const uint32_t variables, k;
  const Order order;

 private:
  // Later places are more significant, and the last word is full.
  uint32_t place(uint32_t variable) const {
    const uint32_t places = words * per_word_;
    return order == Order::kDegRevLex ? places - variables + variable : places - 1 - variable;
  }
  uint32_t variable_at(uint32_t place) const {
    const uint32_t places = words * per_word_;
    return order == Order::kDegRevLex ? place + variables - places : places - 1 - place;
  }
  // A portable build has no instruction for this. No two set bits are adjacent.
  static uint64_t count_spaced_bits(Word x) {
    x = (x | x >> 1) & 0x5555555555555555;
    x = (x + (x >> 2)) & 0x3333333333333333;
    return ((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56;
  }
  Word field() const { return (Word{1} << bits_) - 1; }

  const uint32_t bits_, per_word_;
  Word ones_ = 0, guards_ = 0;

 public:
  const uint32_t words;
};

// Numbers distinct monomials in order of first appearance.
class MonomialTable {
 public:
  MonomialTable(const Monomials& ring, Poller& poller) : ring_(ring), poller_(poller) {}

  uint32_t size() const { return size_; }
  const Word* operator[](uint32_t id) const { return &words_[size_t{id} * ring_.words]; }

  uint32_t insert(const Word* m) {
    if (2 * size_ + 2 > slots_.size()) grow(1);
    return find_or_add(m, ring_.words);
  }

  // Writes the ids of `factor` times each of the `monomials`.
  void insert_products(const Word* factor, std::span<const Word> monomials, uint32_t* ids);
  std::vector<uint32_t> insert_all(std::span<const Word> monomials) {
    std::vector<uint32_t> ids(monomials.size() / ring_.words);
    insert_products(ring_.one().data(), monomials, ids.data());
    return ids;
  }

  // All ids, by descending monomial.
  std::vector<uint32_t> descending() const;

 private:
  void grow(size_t more);

  size_t slot_of(const Word* m, uint32_t words) const {
    Word hash = 0;
    for (uint32_t w = 0; w < words; ++w) hash = (std::rotl(hash, 29) ^ m[w]) * 0x9e3779b97f4a7c15;
    return (hash ^ hash >> 32) * 0xd6e8feb86659fd93 >> shift_;
  }

  uint32_t find_or_add(const Word* m, uint32_t words) {
    for (size_t slot = slot_of(m, words);; slot = (slot + 1) & (slots_.size() - 1)) {
      const uint32_t id = slots_[slot];
      if (id == kNone) {
        std::copy_n(m, words, &words_[size_t{size_} * words]);
        return slots_[slot] = size_++;
      }
      Word difference = 0;
      for (uint32_t w = 0; w < words; ++w) difference |= m[w] ^ words_[size_t{id} * words + w];
      if (!difference) return id;
    }
  }

  const Monomials& ring_;
  Poller& poller_;
  std::vector<Word> words_;
  std::vector<uint32_t> slots_;
  uint32_t size_ = 0, shift_ = 0;
};

// Finds the first monomial of a list that divides a given one.
class DivisorList {
 public:
  explicit DivisorList(const Monomials& ring) : ring_(ring) {}

  size_t size() const { return signatures_.size(); }
  void push_back(const Word* m) {
    signatures_.push_back(ring_.signature(m));
    words_.insert(words_.end(), m, m + ring_.words);
  }

  uint32_t find(const Word* m) const {
    const Word absent = ~ring_.signature(m);
    for (size_t i = 0, count = size(); i < count; ++i)
      if (!(signatures_[i] & absent) && ring_.divides(&words_[i * ring_.words], m)) return i;
    return kNone;
  }

 private:
  const Monomials& ring_;
  std::vector<Word> signatures_, words_;
};

}  // namespace chromideal
