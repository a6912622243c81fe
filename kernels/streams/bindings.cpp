#include <nanobind/stl/array.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "common/python.hpp"
#include "streams/incremental.hpp"
#include "streams/scan.hpp"

using namespace chromideal;

namespace {

std::string_view to_text(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }
nb::bytes to_bytes(const std::string& text) { return nb::bytes(text.data(), text.size()); }

}  // namespace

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
      .def_prop_ro("kept", [](const Scan& self) { return to_bytes(self.kept); });

  m.def("scan",
        [](nb::bytes block, Question question, int k, int keep, int64_t budget, nb::handle check) {
          const std::string_view text = to_text(block);
          return run(check,
                     [&](Poller& poller) { return scan(text, question, k, keep, budget, poller); });
        });

  m.def("encode_sparse6",
        [](nb::handle graph) { return to_bytes(encode_sparse6(to_graph(graph))); });
  m.def("expand_incremental", [](nb::bytes block, nb::bytes previous) {
    const auto expanded = expand_incremental(to_text(block), to_text(previous));
    return expanded ? nb::object(to_bytes(*expanded)) : nb::none();
  });
}
