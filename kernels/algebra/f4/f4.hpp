// Faugère's F4 for ideals that contain every x_i^k - 1.
//
// Every polynomial that it makes lies in the ideal. So if the dimension of the quotient ring is
// known, and the leads leave that many standard monomials, they are a Gröbner basis, however they
// were found. Pairs may then be skipped on a guess, and rows be mixed at random.
#pragma once

#include "algebra/monomials/polynomial.hpp"
#include "algebra/quotients/staircase.hpp"

namespace chromideal {

struct F4Input {
  std::vector<Polynomial> generators;
  bool one_by_one;  // a basis is completed after each generator
  std::optional<Natural> dimension;
  std::optional<Graph> graph;  // if the ideal is I(G, k), to take its odd cycles' polynomials
  double& excess;  // is kept at the share by which the standard monomials exceed the dimension
};

struct F4Result {
  SharedRows basis;  // reduced
  Natural dimension;
  bool used_odd_cycles;
};

F4Result f4(const Ring& ring, F4Input input, Poller& poller);

}  // namespace chromideal
