// Residues side by side in 16 or 32 bits, each from 0 to p - 1, with p below half their range.
// A product with a fixed factor needs no division: the high half of a product with
// factor * 2^bits / p gives the quotient or one less (Shoup's method).
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "algebra/field/field.hpp"

namespace chromideal {

constexpr int kFewestLanes = 4, kMostLanes = 64;

// The least number of lanes that there is code for and that holds `rows`, or else the most.
inline int lanes_for(size_t rows) { return rows <= 4 ? 4 : rows <= 16 ? 16 : rows <= 32 ? 32 : 64; }

template <class Lane, int Count>
struct alignas(std::min<int>(64, sizeof(Lane) * Count)) Lanes {
  Lane lane[Count];
};

// Two terms of a sum of multiples of columns.
struct TermPair {
  uint32_t sources[2];
  std::array<int16_t, 2> factors;
};
constexpr int kTermsAhead = 8;  // pairs past the end of a sum that are read, to prefetch

// How often sums of products of 16-bit residues are folded, for factors of size at most p / 2 + 1.
struct PairPlan {
  explicit PairPlan(uint32_t p) : prime(p), reciprocal(1.0f / p), offset((1 << 15) % p) {
    const int64_t wrap = Field(p).canonical(1 << 16), half = p / 2 + 1;
    fold = uint32_t(wrap) << 16 | 1;
    const int64_t room = INT32_MAX - (std::abs(wrap) + 2) * (1 << 15);
    // A sum must also stay below 2^21 p, for a float to give its quotient.
    steps = std::min<int64_t>(room / (2 * half * half), (1 << 19) / p);
  }

  int32_t prime;
  float reciprocal;
  int32_t offset, fold, steps;
};

template <class Lane, int Count>
class PlainArithmetic {
 public:
  using Column = Lanes<Lane, Count>;
  using Value = Lane;
  static constexpr bool kSumsPairs = false;
  static constexpr int kBits = 8 * sizeof(Lane);

  explicit PlainArithmetic(uint32_t prime)
      : prime_(prime), reciprocal_((uint64_t{1} << (2 * kBits - 1)) / prime) {}

  Lane lane_of(Residue c) const { return c + (prime_ & c >> 31); }

  // out += factor * in
  void add_multiple(Column& out, const Column& in, Lane factor) const {
    using Wide = std::conditional_t<kBits == 16, uint32_t, uint64_t>;
    const Lane p = prime_, quotient = scaled(factor);
    Column sum;
    for (int i = 0; i < Count; ++i) {
      const Lane multiple = Wide{in.lane[i]} * quotient >> kBits;
      const Lane product = uint32_t{in.lane[i]} * factor - uint32_t{multiple} * p;
      const Lane x = out.lane[i] + std::min<Lane>(product, product - p);
      sum.lane[i] = std::min<Lane>(x, x - p);
    }
    out = sum;
  }

  static void copy(Column& out, const Column& in) { out = in; }

  static void look_up(Column& out, const Column& places, std::span<const Lane> table) {
    for (int i = 0; i < Count; ++i) out.lane[i] = table[places.lane[i]];
  }

  // out += plus - minus
  void add_difference(Column& out, const Column& plus, const Column& minus) const {
    const Lane p = prime_;
    Column sum;
    for (int i = 0; i < Count; ++i) {
      const Lane difference = plus.lane[i] - minus.lane[i];
      const Lane x = out.lane[i] + std::min<Lane>(difference, difference + p);
      sum.lane[i] = std::min<Lane>(x, x - p);
    }
    out = sum;
  }

  // A linear map from up to 64 residues to a column, by the images of the unit vectors.
  struct Map {
    Column images[kMostLanes];
  };
  void prepare(Map& map, const Column* images, int count) const {
    std::copy_n(images, count, map.images);
  }
  // out += map(in), where `in` is 0 outside the `lanes`, or else the map ignores it.
  void add_image(Column& out, const Map& map, const Lane* in, uint64_t lanes) const {
    for (; lanes; lanes &= lanes - 1)
      add_multiple(out, map.images[std::countr_zero(lanes)], in[std::countr_zero(lanes)]);
  }

  // A bit for each lane that is not 0.
  static uint64_t nonzero(const Column& column) {
    uint64_t bits = 0;
    for (int i = 0; i < Count; ++i) bits |= uint64_t{column.lane[i] != 0} << i;
    return bits;
  }

 protected:
  Lane scaled(Lane factor) const { return factor * reciprocal_ >> (kBits - 1); }

  Lane prime_;
  uint64_t reciprocal_;
};

}  // namespace chromideal
