// The polynomials f with f * seed in a given ideal, for several ideals and seeds at once. One ideal
// with seed 1 is a change of term order (FGLM), two give an intersection, and other seeds a colon.
#pragma once

#include "algebra/relations.hpp"

namespace chromideal {

struct Quotient {
  std::vector<Polynomial> basis;  // without the equations x^k - 1
  uint32_t dimension;
  std::vector<Polynomial> seeds;
};

// `source` and `target` differ only in their term order.
Relations annihilator(const Ring& source, const Ring& target, const std::vector<Quotient>& quotients,
                      Poller& poller);

}  // namespace chromideal
