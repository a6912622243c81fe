#include "streams/incremental.hpp"

#include <algorithm>
#include <bit>
#include <vector>

#include "streams/lines.hpp"

namespace chromideal {
namespace {

Graph to_lists(const WideGraph& graph) {
  std::vector<Vertex> ends;
  ends.reserve(2 * graph.size());
  for (int u = 0; u < graph.order; ++u) {
    for (Set later = graph.rows[u] & -only(u); later; later &= later - 1) {
      ends.insert(ends.end(), {Vertex(u), Vertex(lowest(later))});
    }
  }
  return Graph(graph.order, ends);
}

}  // namespace

std::string encode_sparse6(const Graph& graph) {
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

std::optional<std::string> expand_incremental(std::string_view block, std::string_view previous) {
  std::string expanded;
  WideGraph graph;
  bool known = decode(Encoded(previous), graph);
  for (size_t start = 0, end; start < block.size(); start = end + 1) {
    end = std::min(block.find('\n', start), block.size());
    const std::string_view whole = block.substr(start, end - start);
    const std::string_view line = without_return(whole);
    if (line.starts_with(';')) {
      WideGraph change{.order = graph.order};
      if (!known || !decode_sparse6(line.substr(1), change)) return std::nullopt;
      for (int v = 0; v < graph.order; ++v) graph.rows[v] ^= change.rows[v];
      expanded.append(encode_sparse6(to_lists(graph))).append(whole.substr(line.size()));
    } else {
      if (!line.empty() && !(known = decode(Encoded(line), graph = {}))) return std::nullopt;
      expanded.append(whole);
    }
    expanded.push_back('\n');
  }
  return expanded;
}

}  // namespace chromideal
