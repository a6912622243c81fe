#include <nanobind/stl/array.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "common/python.hpp"
#include "streams/scan.hpp"
#include "streams/sparse6.hpp"

using namespace chromideal;

NB_MODULE(streams, m) {
  nb::enum_<Question>(m, "Question")
      .value("colorable", Question::kColorable)
      .value("unique", Question::kUnique)
      .value("xu", Question::kXu)
      .value("critical", Question::kCritical)
      .value("chromatic_number", Question::kChromaticNumber)
      .value("unique_chromatic_number", Question::kUniqueChromaticNumber);

  nb::class_<Scan>(m, "Scan")
      .def_ro("answered", &Scan::answered)
      .def_ro("counts", &Scan::counts)
      .def_ro("deferred", &Scan::deferred)
      .def_prop_ro("kept",
                   [](const Scan& self) { return nb::bytes(self.kept.data(), self.kept.size()); });

  m.def("scan",
        [](nb::bytes block, Question question, int k, int keep, int64_t budget, nb::handle check) {
          const std::string_view text(block.c_str(), block.size());
          return run(check,
                     [&](Poller& poller) { return scan(text, question, k, keep, budget, poller); });
        });

  m.def("encode_sparse6", [](nb::handle graph) {
    const std::string line = encode_sparse6(to_graph(graph));
    return nb::bytes(line.data(), line.size());
  });
}
