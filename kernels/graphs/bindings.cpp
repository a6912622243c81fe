#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "common/python.hpp"
#include "graphs/parsing.hpp"
#include "graphs/structure.hpp"

using namespace chromideal;

namespace {

nb::object pack_or_none(const std::optional<std::vector<Vertex>>& ends) {
  return ends ? nb::object(pack(*ends)) : nb::none();
}

}  // namespace

NB_MODULE(graphs, m) {
  m.def("normalize_edges", [](uint32_t order, nb::bytes packed, nb::handle check) {
    const auto ends = view(packed);
    return pack(run(check, [&](Poller& poller) { return normalize_edges(order, ends, poller); }));
  });
  m.def("components", [](nb::handle source, std::vector<Vertex> removed, nb::handle check) {
    const Graph graph = to_graph(source);
    nb::list result;
    for (auto& part :
         run(check, [&](Poller& poller) { return components(graph, removed, poller); }))
      result.append(nb::make_tuple(part.vertices, pack(part.ends)));
    return result;
  });
  m.def("unpack_graph6",
        [](uint32_t order, nb::bytes packed, bool square, size_t most, nb::handle check) {
          const auto body = to_text(packed);
          return pack(run(check, [&](Poller& poller) {
            return unpack_graph6(order, body, square, most, poller);
          }));
        });
  m.def("unpack_sparse6", [](uint32_t order, nb::bytes packed, size_t most, nb::handle check) {
    const auto body = to_text(packed);
    return pack_or_none(
        run(check, [&](Poller& poller) { return unpack_sparse6(order, body, most, poller); }));
  });
  m.def("plain_rows", [](std::string_view text, std::string_view prefix, char separator,
                         uint32_t columns, uint32_t least, uint32_t most) {
    return pack_or_none(plain_rows(text, {prefix, separator, columns, least, most}));
  });
  m.def("loops", [](nb::bytes ends) { return pack(loops(view(ends))); });
  m.def("rank_numbers", [](nb::bytes packed, nb::handle check) {
    std::vector<uint32_t> numbers(view(packed).begin(), view(packed).end());
    const auto distinct = run(check, [&](Poller& poller) { return rank_numbers(numbers, poller); });
    return nb::make_tuple(pack(distinct), pack(numbers));
  });
}
