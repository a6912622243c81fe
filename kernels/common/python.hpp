// What every binding file needs: packed arrays in and out, and running without the GIL.
#pragma once

#include <nanobind/nanobind.h>

#include <span>
#include <string_view>
#include <vector>

#include "common/graph.hpp"
#include "common/poller.hpp"

namespace nb = nanobind;

namespace chromideal {

template <class T = uint32_t>
std::span<const T> view(const nb::bytes& packed) {
  return {static_cast<const T*>(packed.data()), packed.size() / sizeof(T)};
}

inline std::string_view to_text(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

// Takes a vector or a string.
nb::bytes pack(const auto& values) {
  return nb::bytes(values.data(), values.size() * sizeof(values[0]));
}

// Takes an IndexGraph.
inline Graph to_graph(nb::handle graph) {
  const auto ends = nb::cast<nb::bytes>(graph.attr("ends"));
  return Graph(nb::cast<uint32_t>(graph.attr("order")), view(ends));
}

// Runs kernel(poller) with the GIL released. What a signal handler or check(bytes) raises unwinds
// the kernel and reaches the Python caller.
template <class Kernel>
auto run(nb::handle check, Kernel&& kernel) {
  Poller poller([check](size_t bytes) {
    nb::gil_scoped_acquire gil;
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    check(bytes);
  });
  nb::gil_scoped_release no_gil;
  return kernel(poller);
}

// Binds kernel(graph, arguments..., poller) as name(index_graph, arguments..., check).
template <class... Arguments, class Kernel>
void def(nb::module_& m, const char* name, Kernel kernel) {
  m.def(name, [kernel](nb::handle source, Arguments... arguments, nb::handle check) {
    const Graph graph = to_graph(source);
    return run(check, [&](Poller& poller) { return kernel(graph, arguments..., poller); });
  });
}

// The same for method(arguments..., poller).
template <class... Arguments, class Class, class Method>
auto polled(Method Class::* method) {
  return [method](Class& self, Arguments... arguments, nb::handle check) {
    return run(check, [&](Poller& poller) { return (self.*method)(arguments..., poller); });
  };
}

}  // namespace chromideal
