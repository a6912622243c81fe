#include <nanobind/stl/vector.h>

#include "common/python.hpp"
#include "graphs/structure.hpp"

using namespace chromideal;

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
}
