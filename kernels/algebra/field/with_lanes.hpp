// Chooses the arithmetic of lanes for a prime, a number of rows and this processor.
#pragma once

#include "algebra/field/lanes.hpp"

#if defined(__x86_64__)
#include "algebra/field/x86/vectors.hpp"
#endif

namespace chromideal {

// Runs loop(arithmetic) with the best code that this processor has.
template <class Lane, int Count, class Loop>
void with_lanes(uint32_t prime, Loop&& loop) {
#if defined(__x86_64__)
  if constexpr (Count >= 32)
    if (has_avx512()) return avx512::with_arithmetic<Lane, Count>(prime, loop);
  if constexpr (Count > kFewestLanes)
    if (has_avx2()) return avx2::with_arithmetic<Lane, Count>(prime, loop);
#endif
  loop(PlainArithmetic<Lane, Count>(prime));
}

// Runs loop(a lane), of the type that holds the field's residues.
template <class Loop>
void with_lane_type(const Field& field, Loop&& loop) {
  field.fits_16_bits() ? loop(uint16_t{}) : loop(uint32_t{});
}

template <class Loop>
void with_lanes(const Field& field, int count, Loop&& loop) {
  with_lane_type(field, [&]<class Lane>(Lane) {
    if (count == 4) return with_lanes<Lane, 4>(field.prime(), loop);
    if (count == 16) return with_lanes<Lane, 16>(field.prime(), loop);
    if (count == 32) return with_lanes<Lane, 32>(field.prime(), loop);
    with_lanes<Lane, 64>(field.prime(), loop);
  });
}

}  // namespace chromideal
