#include <nanobind/stl/pair.h>
#include <nanobind/stl/vector.h>

#include "common/python.hpp"
#include "counting/elimination.hpp"
#include "counting/vertex_order.hpp"

using namespace chromideal;

NB_MODULE(counting, m) {
  m.def("narrow_order", [](nb::handle source, uint32_t effort, nb::handle check) {
    const Graph graph = to_graph(source);
    return run(check, [&](Poller& poller) { return narrow_order(graph, effort, poller); });
  });
  m.def("frontier_sizes", [](nb::handle source, const std::vector<Vertex>& order) {
    return frontier_sizes(to_graph(source), order);
  });
}
