// Seeded random numbers that are the same on every platform.
#pragma once

#include "common/hashing.hpp"

namespace chromideal {

class Random {
 public:
  explicit Random(uint64_t seed) : state_(mix(seed)) {}
  uint64_t below(uint64_t bound) { return (mix(state_ += 0x9e3779b97f4a7c15) >> 32) * bound >> 32; }

 private:
  uint64_t state_;
};

}  // namespace chromideal
