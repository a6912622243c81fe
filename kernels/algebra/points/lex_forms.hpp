// Normal forms in lex modulo the ideal of some colorings, without a matrix or a basis.
//
// Forget the first variable x, and let V_e be the colorings of the rest that have more than e
// extensions. The standard monomials are x^e times those of V_e (Cerlienco and Mureddu). The normal
// form of a monomial is the polynomial in standard monomials that has the same values.
#pragma once

#include "algebra/field/cyclotomic.hpp"
#include "algebra/linear/panel.hpp"
#include "algebra/points/coloring_trie.hpp"

namespace chromideal {

// The last variable is 1. Monomials are packed as the ring has them, whatever its term order.
class LexForms {
 public:
  LexForms(const Ring& ring, ColoringTrie trie, Poller& poller);

  // They increase in lex, so those in the variables from a level on are as many as its nodes.
  const std::vector<Word>& standard() const { return standard_; }
  size_t count(uint32_t level = 0) const { return trie_[level].size(); }

  // So many monomials take no longer than one.
  size_t batch() const;

  // Rows over the standard monomials, from the largest.
  std::vector<Row> of(std::span<const Word* const> monomials, Poller& poller) const;

 private:
  std::vector<Block> interpolated(std::span<const Word* const> monomials, Poller& poller) const;

  const Ring& ring_;
  const ColoringTrie trie_;
  const Cyclotomic roots_;
  std::vector<Word> standard_;
};

}  // namespace chromideal
