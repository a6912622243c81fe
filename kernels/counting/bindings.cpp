#include <nanobind/stl/pair.h>
#include <nanobind/stl/vector.h>

#include "common/python.hpp"
#include "counting/color_pass.hpp"
#include "counting/contraction_pass.hpp"
#include "counting/cover_pass.hpp"
#include "counting/elimination.hpp"
#include "counting/monomial_pass.hpp"
#include "counting/reduction.hpp"
#include "counting/vertex_order.hpp"

using namespace chromideal;

namespace {

template <class Kind>
auto def_pass(nb::module_& m, const char* name) {
  return nb::class_<Kind, Pass>(m, name).def(
      "__init__", [](Kind* self, nb::handle source, const std::vector<Vertex>& order, uint32_t k) {
        new (self) Kind(to_graph(source), order, k);
      });
}

}  // namespace

NB_MODULE(counting, m) {
  def<uint32_t>(m, "narrow_order", narrow_order);
  def<uint32_t>(m, "eliminate_by_degree", eliminate_by_degree);
  m.def("frontier_sizes", [](nb::handle source, const std::vector<Vertex>& order) {
    return frontier_sizes(to_graph(source), order);
  });
  m.def("reduce", [](nb::handle source, nb::handle check) {
    const Graph graph = to_graph(source);
    const Reduction reduction = run(check, [&](Poller& poller) { return reduce(graph, poller); });
    nb::list blocks;
    for (const auto& [order, ends] : reduction.blocks)
      blocks.append(nb::make_tuple(order, pack(ends)));
    return nb::make_tuple(reduction.simplicial, reduction.components, blocks);
  });

  nb::class_<Pass>(m, "Pass")
      .def("advance", polled<uint64_t>(&Pass::advance))
      .def("result",
           [](const Pass& self) {
             nb::list coefficients;
             for (const auto& words : self.result()) coefficients.append(pack(words));
             return coefficients;
           })
      .def_prop_ro("vertices_done", &Pass::vertices_done)
      .def_prop_ro("states", &Pass::states)
      .def_prop_ro("memory", &Pass::bytes);
  def_pass<ColorPass>(m, "ColorPass").attr("WIDEST") = Pattern::kLongest;
  def_pass<ContractionPass>(m, "ContractionPass").attr("WIDEST") = ContractionPass::kWidest;
  def_pass<CoverPass>(m, "CoverPass");
  nb::class_<MonomialPass, Pass>(m, "MonomialPass")
      .def("__init__", [](MonomialPass* self, nb::handle source, const std::vector<Vertex>& order,
                          const std::vector<uint32_t>& caps, bool squared) {
        new (self) MonomialPass(to_graph(source), order, caps, squared);
      });
}
