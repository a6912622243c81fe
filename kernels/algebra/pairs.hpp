// The leading monomials of a growing basis and its critical pairs, thinned by the criteria of
// Gebauer and Möller. Element i < n is the equation x_i^k - 1.
#pragma once

#include "algebra/monomials.hpp"

namespace chromideal {

struct Pair {
  uint32_t older, newer;
  uint64_t degree;
  Word signature;
  Monomial lcm;
};

class PairSet {
 public:
  PairSet(const Monomials& ring, Poller& poller);

  // Adds an element whose lead no active lead divides properly, and retires its multiples.
  void add(const Word* lead);

  // The elements of a minimal basis.
  const std::vector<uint32_t>& active() const { return active_; }
  const Monomial& lead(uint32_t element) const { return leads_[element]; }

  // UINT64_MAX if no pair is left.
  uint64_t least_degree() const;
  // Removes about `most` pairs of one degree, by increasing lcm. Equal lcms stay together.
  std::vector<Pair> take(uint64_t degree, size_t most);

 private:
  void drop_chained_pairs(const Word* lead);
  void add_minimal_pairs(const Word* lead);

  const Monomials& ring_;
  Poller& poller_;
  std::vector<Monomial> leads_;
  std::vector<Word> signatures_;
  std::vector<uint32_t> active_;
  std::vector<Pair> pairs_;
};

}  // namespace chromideal
