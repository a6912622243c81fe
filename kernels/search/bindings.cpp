#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <atomic>

#include "common/python.hpp"
#include "search/backtracker.hpp"
#include "search/clique_swaps.hpp"
#include "search/cliques.hpp"
#include "search/cones.hpp"
#include "search/cover.hpp"
#include "search/edge_weights.hpp"
#include "search/hard_spots.hpp"
#include "search/heavy_sets.hpp"
#include "search/hybrid.hpp"
#include "search/partial.hpp"
#include "search/reductions.hpp"
#include "search/walk.hpp"

using namespace chromideal;

namespace {

// Stands in for `check` on a second thread, which must not wait for the GIL: CaDiCaL holds it.
struct StopFlag {
  std::atomic<bool> raised = false;
};

// As run, if `check` is a callable, and with the work done. A search that a StopFlag stops has
// found nothing.
template <class Search>
std::pair<Colors, uint64_t> run_stoppable(nb::handle check, Search&& search) {
  auto kernel = [&](Poller& poller) {
    Colors colors = search(poller);
    return std::pair(std::move(colors), poller.work());
  };
  if (!nb::isinstance<StopFlag>(check)) return run(check, kernel);
  struct Stopped {};
  const StopFlag& flag = nb::cast<const StopFlag&>(check);
  const nb::gil_scoped_release no_gil;
  Poller poller([&](size_t) {
    if (flag.raised) throw Stopped();
  });
  try {
    return kernel(poller);
  } catch (Stopped) {
    return {};
  }
}

template <class Search, class... Arguments>
void construct(Search* self, nb::handle source, Arguments... arguments, nb::handle check) {
  Graph graph = to_graph(source);
  run(check, [&](Poller& poller) { new (self) Search(std::move(graph), arguments..., poller); });
}

template <class Search>
void def_local_search(nb::module_& m, const char* name) {
  nb::class_<Search>(m, name)
      .def("__init__", construct<Search>)
      .def("aim", polled<uint32_t, Colors>(&Search::aim))
      .def("advance", [](Search& self, uint64_t work, size_t threads, nb::handle check) {
        return run_stoppable(check,
                             [&](Poller& poller) { return self.advance(work, threads, poller); });
      });
}

}  // namespace

NB_MODULE(search, m) {
  using Vertices = std::vector<Vertex>;
  def<uint32_t>(m, "degeneracy_order", degeneracy_order);
  def<Colors, Vertices>(m, "color_peeled", color_peeled);
  def<Colors>(m, "kempe_change", kempe_change);
  def<uint32_t, uint64_t>(m, "large_clique", large_clique);
  def<uint32_t, uint64_t>(m, "clique_by_swaps", clique_by_swaps);
  def<uint32_t, uint64_t>(m, "most_forcing_clique", most_forcing_clique);
  def<uint32_t, Vertices, uint64_t>(m, "covering_cliques", covering_cliques);
  def<uint32_t, uint64_t>(m, "dominated_order", dominated_order);
  def<uint32_t, uint64_t>(m, "forced_merges", forced_merges);
  def<>(m, "atoms", atoms);
  m.def("cone_under",
        [](nb::handle source, Vertex apex, uint32_t depth, size_t least_size, nb::handle check) {
          const Graph graph = to_graph(source);
          auto [rows, ends] = run(check, [&](Poller& poller) {
            return cone_under(graph, apex, depth, least_size, poller);
          });
          return std::pair(std::move(rows), pack(ends));
        });
  def<Weights, uint64_t, bool, size_t, uint64_t>(m, "heavy_sets", heavy_sets);
  def<Weights>(m, "greedy_sets", greedy_sets);
  m.def("quick_cover", [](Sets sets, Weights weights, uint32_t k, uint64_t work, nb::handle check) {
    return run(check, [&](Poller& poller) { return quick_cover(sets, weights, k, work, poller); });
  });

  nb::class_<StopFlag>(m, "StopFlag").def(nb::init<>()).def("set", [](StopFlag& self) {
    self.raised = true;
  });
  m.def("random_walk",
        [](nb::handle source, uint32_t k, double noise, uint64_t work, nb::handle check) {
          const Graph graph = to_graph(source);
          return run_stoppable(
              check, [&](Poller& poller) { return random_walk(graph, k, noise, work, poller); });
        });
  def<uint32_t, uint64_t>(m, "eviction_counts", eviction_counts);
  def_local_search<PartialColorings>(m, "PartialColorings");
  def_local_search<EdgeWeights>(m, "EdgeWeights");
  def_local_search<Hybrid>(m, "Hybrid");
  nb::class_<Backtracker>(m, "Backtracker")
      .def("__init__", construct<Backtracker, uint32_t, Vertices>)
      .def("advance", polled<uint64_t, size_t>(&Backtracker::advance))
      .def("tally", polled<uint64_t>(&Backtracker::tally))
      .def_prop_ro("share_done", &Backtracker::share_done)
      .def_prop_ro("visited", &Backtracker::visited)
      .def_prop_ro("finished", &Backtracker::finished);
}
