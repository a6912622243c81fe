// Writes sparse6, so that an incremental line can stand without the lines before it.
#pragma once

#include <bit>
#include <string>

#include "common/graph.hpp"

namespace chromideal {

inline std::string encode_sparse6(const Graph& graph) {
  const uint32_t order = graph.order();
  std::string line = order < 63 ? ":" : order < 258048 ? ":~" : ":~~";
  uint64_t bits = 0;
  int held = 0;
  const auto put = [&](uint64_t value, int length) {
    bits = bits << length | value;
    for (held += length; held >= 6;) line.push_back(63 + (bits >> (held -= 6) & 63));
  };
  put(order, order < 63 ? 6 : order < 258048 ? 18 : 36);

  const int width = order < 2 ? 0 : std::bit_width(order - 1);
  const uint64_t step = uint64_t{1} << width;
  Vertex current = 0;
  for (Vertex v = 0; v < order; ++v) {
    for (Vertex u : graph.neighbors(v)) {
      if (u > v) break;
      if (v > current + 1) put(step | v, width + 1);
      put(v == current + 1 ? step | u : u, width + 1);
      current = v;
    }
  }
  // Padding with ones alone would here read as a loop at the last vertex.
  if (held && 6 - held > width && order == step && current + 2 == order) put(0, 1);
  if (held) put(63 >> held, 6 - held);
  return line;
}

}  // namespace chromideal
