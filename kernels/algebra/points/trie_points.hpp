// The basis of the ideal of some colorings, from normal forms in lex.
//
// In lex itself, a basis element is a least monomial outside the staircase, less its normal form.
// In a graded order the staircase is much the same: typically five sixths of the standard monomials
// are shared. With normal forms as coordinates those are unit vectors, and need no elimination.
#pragma once

#include "algebra/quotients/relations.hpp"

namespace chromideal {

// As `vanishing_ideal`, for 1 < k <= 256.
Relations trie_vanishing_ideal(const Ring& ring, const std::vector<std::vector<uint32_t>>& classes,
                               Poller& poller);

}  // namespace chromideal
