// Monomials modulo x^k = 1, packed into words. Each exponent has a spare top bit, so that a whole
// word is multiplied or compared at once. Variables are laid out so that words compare as the
// term order does.
#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "common/graph.hpp"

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
    product = {guards_ - ones_ * k, guards_, k, bits_ - 1};
    if (order != Order::kLex) weight_bits_ = std::bit_width((variables + Word{1}) * k);
    for (uint32_t i = 0; i < per_word_; i += 4) fours_ |= Word{1} << (last_four_ = i * bits_);
    four_fields_ = bits_ < 16 ? (Word{1} << 4 * bits_) - 1 : ~Word{0};
    // Each step of `degree` and `sort_key` joins neighboring groups of exponents.
    for (int step = 0; step < 5; ++step) {
      const uint32_t group = bits_ << step;
      for (uint32_t bit = 0; bit < 64; bit += 2 * group)
        stay_[step] |= (group < 64 ? (Word{1} << group) - 1 : ~Word{0}) << bit;
    }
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

  // The first variable with different exponents in two monomials, or else their number.
  uint32_t first_difference(const Word* a, const Word* b) const {
    uint32_t variable = 0;
    while (variable < variables && exponent(a, variable) == exponent(b, variable)) ++variable;
    return variable;
  }

  uint64_t degree(const Word* m) const { return degree(m, words); }
  template <class Count>
  uint64_t degree(const Word* m, Count count) const {
    uint64_t sum = 0;
    for (uint32_t w = 0; w < count; ++w) {
      // Twice, neighboring sums are joined. Then one product adds up the rest.
      Word x = m[w];
      for (int step = 0; step < 2; ++step)
        x = (x & stay_[step]) + ((x & ~stay_[step]) >> (bits_ << step));
      sum += Word(__uint128_t{x} * fours_ >> last_four_) & four_fields_;
    }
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

  // Keys that differ compare as their monomials do. They hold the weight, and then as many
  // exponents as fit without their spare bits.
  template <class Count>
  Word sort_key(const Word* m, Count count) const {
    int room = 64 - weight_bits_;
    Word key = 0;
    for (uint32_t w = count; w-- && room > 0;) {
      Word x = m[w];
#pragma GCC unroll 5
      for (int step = 0; step < 5; ++step)
        x = (x & stay_[step]) | (x & ~stay_[step]) >> (1 << step);
      room -= per_word_ * (bits_ - 1);
      key |= room >= 0 ? x << room : x >> -room;
    }
    if (order == Order::kLex) return key;
    if (order == Order::kDegRevLex) key ^= ~Word{0} >> weight_bits_;
    return degree(m, count) << (64 - weight_bits_) | key;
  }
  bool keys_are_exact() const { return weight_bits_ + Word{variables} * (bits_ - 1) <= 64; }

  // Multiplies words, and wraps exponents around. A loop's own copy stays in registers.
  struct Product {
    Word room, guards, k;
    uint32_t shift;
    Word operator()(Word a, Word b) const {
      return a + b - (((a + b + room) & guards) >> shift) * k;
    }
  } product;

  // These act on one word.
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
    for (uint32_t w = 0; w < words; ++w) {
      Word x = m[w] | guards_;
      for (uint32_t e = 0; e < std::min(k - 1, bits_); ++e)
        bits |= std::rotr((x -= ones_) & guards_, e + 2 * w);
    }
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
  Word field() const { return (Word{1} << bits_) - 1; }

  const uint32_t bits_, per_word_;
  Word ones_ = 0, guards_ = 0, fours_ = 0, four_fields_, stay_[5] = {};
  int last_four_ = 0, weight_bits_ = 0;

 public:
  const uint32_t words;
};

}  // namespace chromideal
