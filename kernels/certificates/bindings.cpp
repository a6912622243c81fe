#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "certificates/echelon.hpp"
#include "common/python.hpp"

using namespace chromideal;

NB_MODULE(certificates, m) {
  nb::class_<Echelon>(m, "Echelon")
      .def(nb::init<uint32_t, uint32_t, uint32_t, uint32_t>())
      .def("add",
           [](Echelon& self, nb::bytes packed, Echelon::Monomial cofactor, nb::handle check) {
             const auto ends = view(packed);
             run(check, [&](Poller& poller) { self.add(ends, cofactor, poller); });
           })
      .def("express", polled<Echelon::Polynomial>(&Echelon::express))
      .def("truncate", &Echelon::truncate)
      .def_prop_ro("rank", &Echelon::rank)
      .def_prop_ro("has_one", &Echelon::has_one);
}
