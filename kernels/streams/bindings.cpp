#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "small_graphs/python.hpp"
#include "streams/incremental.hpp"
#include "streams/scan.hpp"

using namespace chromideal;

namespace {

// Takes a formats.codes.Code.
Code to_code(nb::handle code) {
  const auto [name, mark] = nb::cast<std::pair<std::string, std::string>>(code);
  const auto stated = mark == "le" ? ByteOrder::kLittle : ByteOrder::kBig;
  return {name == "planar_code", mark.empty() ? ByteOrder::kUnstated : stated};
}

// The smaller end of each edge comes first.
Listing to_listing(int order, const nb::bytes& ends) {
  const auto edges = view<Edge>(ends);
  return {order, {edges.begin(), edges.end()}};
}

}  // namespace

NB_MODULE(streams, m) {
  nb::class_<Scan>(m, "Scan")
      .def_ro("answered", &Scan::answered)
      .def_ro("counts", &Scan::counts)
      .def_ro("deferred", &Scan::deferred)
      .def_prop_ro("kept", [](const Scan& self) { return pack(self.kept); });

  m.def(
      "scan",
      [](nb::bytes block, nb::handle code, nb::handle asked, int64_t budget, nb::handle check) {
        const std::string_view text = to_text(block);
        const auto format = code.is_none() ? std::nullopt : std::optional(to_code(code));
        const nb::object keep = asked.attr("keep");
        const Query query{to_question(asked.attr("question")),
                          nb::cast<int>(asked.attr("k")),
                          keep.is_none() ? -1 : nb::cast<bool>(keep),
                          nb::cast<bool>(asked.attr("edges")),
                          nb::cast<bool>(asked.attr("by_size")),
                          budget,
                          to_class(asked.attr("within"))};
        return run(check, [&](Poller& poller) { return scan(text, format, query, poller); });
      },
      nb::arg(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg());

  m.def("whole_records", [](nb::bytes data, size_t start, nb::handle code, size_t most) {
    return whole_records(to_text(data).substr(start), to_code(code), most);
  });
  m.def("unpack_record", [](nb::bytes data, nb::handle code) {
    Listing graph;
    const auto record = first_record(to_text(data), to_code(code));
    const std::string fault = record ? record->fault(graph) : "it is cut short";
    return std::tuple(graph.order, pack(graph.edges), fault);
  });

  m.def("encode", [](int order, nb::bytes ends) { return pack(encode(to_listing(order, ends))); });
  m.def("encode_sparse6", [](nb::handle graph) {
    const auto ends = nb::cast<nb::bytes>(graph.attr("ends"));
    return pack(encode_sparse6(to_listing(nb::cast<int>(graph.attr("order")), ends)));
  });
  m.def("expand_incremental", [](nb::bytes block, nb::bytes previous) {
    const auto expanded = expand_incremental(to_text(block), to_text(previous));
    return expanded ? nb::object(pack(*expanded)) : nb::none();
  });
}
