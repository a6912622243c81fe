// Arithmetic with a k-th root of unity ζ over a prime field that may lack one. The ring is
// F_p[ζ] modulo the k-th cyclotomic polynomial, or F_p itself if that has such a root. It need not
// be a field: differences of distinct powers of ζ divide k, so they are units all the same.
#pragma once

#include <vector>

#include "algebra/field/field.hpp"

namespace chromideal {

// An element is its coefficients on 1, ζ, ..., ζ^(degree - 1). The prime does not divide k > 1.
struct Cyclotomic {
  using Element = std::vector<Residue>;

  // Part of a product with a power of ζ: one coefficient of the result gains one of the factor, and
  // loses one. Either may be -1 for none. For a prime power k each coefficient has just one step.
  struct Step {
    int to, plus, minus;
  };

  Cyclotomic(const Field& field, uint32_t k);

  uint32_t degree;
  std::vector<Element> powers;           // ζ^e, for e below k
  std::vector<Element> inverses;         // of ζ^e - 1, for e from 1
  std::vector<std::vector<Step>> times;  // for each power, unless the degree is 1
};

}  // namespace chromideal
