// Faugère's F4 for ideals that contain every x_i^k - 1. Those equations never become rows:
// multiplication wraps exponents around, which is reduction by them.
#pragma once

#include "algebra/polynomial.hpp"

namespace chromideal {

// The reduced basis. With `one_by_one` a basis is completed after each generator.
SharedRows f4(const Ring& ring, std::vector<Polynomial> generators, bool one_by_one,
              Poller& poller);

}  // namespace chromideal
