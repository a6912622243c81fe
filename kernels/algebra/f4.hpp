// Faugère's F4 for ideals that contain every x_i^k - 1. Those equations never become rows:
// multiplication wraps exponents around, which is reduction by them.
#pragma once

#include "algebra/polynomial.hpp"
#include "algebra/staircase.hpp"

namespace chromideal {

struct F4Result {
  SharedRows basis;
  Natural dimension;
};

// The reduced basis. With `one_by_one` a basis is completed after each generator. If the quotient
// ring's `dimension` is known, the work ends as soon as the leads leave that many standard
// monomials: all other pairs would reduce to zero.
F4Result f4(const Ring& ring, std::vector<Polynomial> generators, bool one_by_one,
            const std::optional<Natural>& dimension, Poller& poller);

}  // namespace chromideal
