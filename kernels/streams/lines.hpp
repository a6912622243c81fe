// Decodes graph6 and sparse6 lines straight into bitsets. Whatever is unusual about a line (a loop,
// a repeated edge, a wrong length, stray bits) makes it fail, and the general reader then judges
// it.
#pragma once

#include <cstring>
#include <string_view>

#include "streams/small_graph.hpp"

namespace chromideal {

// The six bits that a character stands for; above 63 if it stands for none.
constexpr unsigned sextet(char c) { return static_cast<uint8_t>(c - 63); }

// Takes the number of vertices off the front of the text. Above 64 means too many, or malformed.
inline unsigned take_order(std::string_view& text) {
  constexpr unsigned kUnfit = 65;
  if (text.empty() || sextet(text[0]) > 63) return kUnfit;
  const size_t length = text[0] == '~' ? 4 : 1;
  const unsigned order = length == 1                ? sextet(text[0])
                         : text.starts_with("~??~") ? 63
                         : text.starts_with("~?@?") ? 64
                                                    : kUnfit;
  if (order != kUnfit) text.remove_prefix(length);
  return order;
}

// The pair of vertices that each bit of graph6 is about, whatever the order of the graph.
inline constexpr auto kPairs = [] {
  std::array<std::array<uint8_t, 2>, 64 * 63 / 2> pairs{};
  for (int v = 1, bit = 0; v < 64; ++v) {
    for (int u = 0; u < v; ++u) pairs[bit++] = {uint8_t(u), uint8_t(v)};
  }
  return pairs;
}();

template <class Row>
void add_sextet(SmallGraph<Row>& graph, size_t place, Set bits) {
  for (; bits; bits &= bits - 1) {
    const auto [u, v] = kPairs[6 * place + 5 - lowest(bits)];
    graph.toggle(u, v);
  }
}

// For up to 16 vertices, the whole adjacency matrix of each character at each place.
using Matrix = std::array<uint64_t, 4>;
inline const auto kMatrices = [] {
  std::array<std::array<Matrix, 64>, 20> matrices;
  for (size_t place = 0; place < matrices.size(); ++place) {
    for (Set bits = 0; bits < 64; ++bits) {
      NarrowGraph graph;
      add_sextet(graph, place, bits);
      matrices[place][bits] = std::bit_cast<Matrix>(graph.rows);
    }
  }
  return matrices;
}();

template <class Row>
bool decode_graph6(std::string_view body, SmallGraph<Row>& graph) {
  const size_t pairs = graph.order * (graph.order - 1) / 2;
  if (body.size() != (pairs + 5) / 6) return false;
  if (pairs % 6 && sextet(body.back()) & (63 >> pairs % 6)) return false;
  unsigned seen = 0;
  Matrix matrix{};
  for (size_t place = 0; place < body.size(); ++place) {
    const unsigned bits = sextet(body[place]);
    seen |= bits;
    if constexpr (sizeof(Row) == 2) {
      for (int i = 0; i < 4; ++i) matrix[i] |= kMatrices[place][bits & 63][i];
    } else {
      add_sextet(graph, place, bits & 63);
    }
  }
  if constexpr (sizeof(Row) == 2) std::memcpy(&graph.rows, &matrix, sizeof matrix);
  return seen < 64;
}

template <class Row>
bool decode_sparse6(std::string_view body, SmallGraph<Row>& graph) {
  const unsigned order = graph.order;
  if (order < 2) return body.empty();
  const int width = std::bit_width(order - 1);
  uint64_t bits = 0;
  int held = 0;
  unsigned v = 0;
  for (size_t place = 0; place < body.size();) {
    for (; held <= 54 && place < body.size(); held += 6) {
      if (sextet(body[place]) > 63) return false;
      bits = bits << 6 | sextet(body[place++]);
    }
    while (held > width) {
      const bool padding = place == body.size() && held < 6;
      held -= width + 1;
      v += bits >> (held + width) & 1;
      const unsigned u = bits >> held & (only(width) - 1);
      if (u >= order || v >= order) return padding;
      if (u == v || (u < v && graph.rows[v] >> u & 1)) return false;
      if (u < v) graph.toggle(u, v);
      v = u < v ? v : u;
    }
  }
  return true;
}

}  // namespace chromideal
