// A graph whose neighborhoods each fit in one word.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <limits>

namespace chromideal {

using Set = uint64_t;

constexpr Set only(int v) { return Set{1} << v; }
constexpr int lowest(Set set) { return std::countr_zero(set); }
constexpr int highest(Set set) { return 63 ^ std::countl_zero(set); }

// In a portable x86 build std::popcount is a library call, which is slower than this.
constexpr int size_of(Set set) {
  set -= set >> 1 & 0x5555555555555555;
  set = (set & 0x3333333333333333) + (set >> 2 & 0x3333333333333333);
  return ((set + (set >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56;
}

template <class Row>
struct SmallGraph {
  static constexpr int kMostVertices = std::numeric_limits<Row>::digits;

  alignas(16) std::array<Row, kMostVertices> rows{};
  int order = 0;

  Set vertices() const { return order == 0 ? 0 : ~Set{0} >> (64 - order); }

  void toggle(int u, int v) {
    rows[u] ^= only(v);
    rows[v] ^= only(u);
  }

  int size() const {
    int ends = 0;
    for (Set word : std::bit_cast<std::array<Set, sizeof rows / sizeof(Set)>>(rows)) {
      ends += size_of(word);
    }
    return ends / 2;
  }

  bool has_degree_below(int bound) const {
    for (int v = 0; v < order; ++v) {
      if (size_of(rows[v]) < bound) return true;
    }
    return false;
  }
};

using NarrowGraph = SmallGraph<uint16_t>;
using WideGraph = SmallGraph<uint64_t>;

}  // namespace chromideal
