// The inner loops of the file readers. Checks that need a message are made in Python.
#pragma once

#include <optional>
#include <string_view>

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace chromideal {

// The ends of the edges in the part of a graph6 line (digraph6 if `square`) after the size.
// Stops once it has more than `most` edges.
std::vector<Vertex> unpack_graph6(uint32_t order, std::string_view body, bool square, size_t most,
                                  Poller& poller);

// The same for sparse6. Nothing if the line goes on past the last vertex.
std::optional<std::vector<Vertex>> unpack_sparse6(uint32_t order, std::string_view body,
                                                  size_t most, Poller& poller);

struct RowShape {
  std::string_view prefix;  // a word that opens each row, or empty
  char separator;           // a space stands for any run of spaces and tabs
  uint32_t columns;
  uint32_t least, most;  // the range of the first two columns
};

// The first two columns, less `least`, if each line is blank or holds unsigned numbers in this
// shape, the first two of them integers without leading zeros.
std::optional<std::vector<Vertex>> plain_rows(std::string_view text, const RowShape& shape);

// The vertices that have a loop, in order of appearance and with repeats.
std::vector<Vertex> loops(std::span<const Vertex> ends);

// Replaces each number by its rank, and returns the distinct numbers in increasing order.
std::vector<uint32_t> rank_numbers(std::span<uint32_t> numbers, Poller& poller);

}  // namespace chromideal
