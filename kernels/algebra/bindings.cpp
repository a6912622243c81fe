#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "algebra/f4/f4.hpp"
#include "algebra/monomials/arithmetic.hpp"
#include "algebra/points/points.hpp"
#include "algebra/points/trie_points.hpp"
#include "algebra/quotients/fglm.hpp"
#include "algebra/quotients/frontier.hpp"
#include "algebra/writer.hpp"
#include "common/python.hpp"

using namespace chromideal;

namespace {

// An engines.packed.Context. The kernels number its increasing `variables` from 0.
struct Context {
  explicit Context(nb::handle source)
      : variables(nb::cast<std::vector<uint32_t>>(source.attr("variables"))),
        ring{Monomials(variables.size(), nb::cast<uint32_t>(source.attr("k")), order(source)),
             Field(nb::cast<uint32_t>(source.attr("prime"))),
             nb::cast<uint32_t>(source.attr("threads"))} {}

  static Order order(nb::handle source) {
    const auto name = nb::cast<std::string>(source.attr("order"));
    return name == "lex" ? Order::kLex : name == "deglex" ? Order::kDegLex : Order::kDegRevLex;
  }

  uint32_t place(uint32_t variable) const {
    return std::ranges::lower_bound(variables, variable) - variables.begin();
  }

  std::vector<uint32_t> variables;
  Ring ring;
};

// The monomials of a polynomial must be distinct modulo x^k = 1. Those of the table that no
// polynomial uses may have any variables.
std::vector<Polynomial> to_polynomials(const Context& context, nb::handle packed,
                                       nb::handle check) {
  const auto& [monomials, field, threads] = context.ring;
  const auto [table, rows] =
      nb::cast<std::pair<nb::list, std::vector<std::pair<nb::bytes, nb::bytes>>>>(packed);
  size_t terms = table.size();
  for (const auto& row : rows) terms += row.first.size() / 4;
  if (terms * monomials.words > 1 << 19) check(terms * monomials.words * sizeof(Word));
  std::vector<Word> words(table.size() * monomials.words);
  Word* m = words.data();
  for (nb::handle monomial : table) {
    for (nb::handle factor : nb::borrow<nb::tuple>(monomial)) {
      const auto [variable, exponent] = nb::cast<std::pair<uint32_t, uint32_t>>(factor);
      if (const uint32_t place = context.place(variable); place < monomials.variables)
        monomials.set(m, place, exponent % monomials.k);
    }
    m += monomials.words;
  }
  std::vector<Polynomial> polynomials;
  for (const auto& [support, coefficients] : rows) {
    Polynomial& f = polynomials.emplace_back();
    const auto places = view(support);
    for (size_t i = 0; i < places.size(); ++i)
      if (const Residue c = field.canonical(view<int32_t>(coefficients)[i]))
        f.append(&words[size_t{places[i]} * monomials.words], monomials.words, c);
  }
  return polynomials;
}

// By increasing lead. The table keeps only the monomials in use.
nb::tuple to_python(const Context& context, SharedRows basis) {
  const Monomials& monomials = context.ring.monomials;
  auto lead = [&](const Row& f) {
    return &basis.monomials[size_t{f.columns[0]} * monomials.words];
  };
  std::ranges::sort(basis.rows,
                    [&](const Row& f, const Row& g) { return monomials.less(lead(f), lead(g)); });
  std::vector<uint32_t> places(basis.monomials.size() / monomials.words, kNone);
  std::vector<Word> used;
  nb::list rows;
  for (Row& row : basis.rows) {
    for (uint32_t& id : row.columns) {
      if (places[id] == kNone) {
        places[id] = used.size() / monomials.words;
        const Word* m = &basis.monomials[size_t{id} * monomials.words];
        used.insert(used.end(), m, m + monomials.words);
      }
      id = places[id];
    }
    for (Residue& c : row.coefficients) c = context.ring.field.canonical(c);
    rows.append(nb::make_tuple(pack(row.columns), pack(row.coefficients)));
    row = {};
  }
  return nb::make_tuple(
      MonomialList(context.variables, monomials.k, monomials.order, std::move(used)), rows);
}

// Some variables, and a degree below k.
using CompleteSum = std::pair<std::vector<uint32_t>, uint32_t>;

}  // namespace

NB_MODULE(algebra, m) {
  m.def("limit_vector_width", [](int doubles) { widest_vectors = doubles; });

  nb::class_<MonomialList>(m, "MonomialList")
      .def("__len__", &MonomialList::size)
      .def("__getitem__", &MonomialList::at)
      .def("__getstate__", &MonomialList::state)
      .def("__setstate__", [](MonomialList* self,
                              std::tuple<std::vector<uint32_t>, uint32_t, int, nb::bytes> state) {
        const auto& [variables, k, order, packed] = state;
        const auto words = view<Word>(packed);
        new (self) MonomialList(variables, k, Order(order), {words.begin(), words.end()});
      });

  nb::class_<Writer>(m, "Writer")
      .def(nb::init<nb::object, nb::tuple, bool>())
      .def("write", &Writer::write)
      .def("write_long", &Writer::write_long);

  m.def("f4", [](nb::handle source, nb::handle packed, std::vector<CompleteSum> sums,
                 bool one_by_one, std::optional<nb::list> known_dimension,
                 std::optional<nb::object> graph, nb::handle check_with_excess) {
    double excess = INFINITY;
    const nb::object check =
        nb::cpp_function([&](size_t bytes) { check_with_excess(bytes, excess); });
    const Context context(source);
    F4Input input{to_polynomials(context, packed, check), one_by_one, {}, {}, excess};
    if (known_dimension) input.dimension = nb::cast<Natural>(*known_dimension);
    if (graph) input.graph.emplace(to_graph(*graph));
    auto [basis, dimension, used_odd_cycles] = run(check, [&](Poller& poller) {
      for (auto& [variables, degree] : sums) {
        for (uint32_t& v : variables) v = context.place(v);
        input.generators.push_back(complete_sum(context.ring, variables, degree, poller));
      }
      return f4(context.ring, std::move(input), poller);
    });
    return nb::make_tuple(to_python(context, std::move(basis)), dimension, used_odd_cycles);
  });

  m.def("vanishing_ideal", [](nb::handle source, std::vector<std::vector<uint32_t>> classes,
                              bool by_trie, nb::handle check) {
    const Context context(source);
    auto [basis, dimension] = run(check, [&](Poller& poller) {
      return (by_trie ? trie_vanishing_ideal : vanishing_ideal)(context.ring, classes, poller);
    });
    return nb::make_tuple(to_python(context, std::move(basis)), dimension);
  });

  m.def("annihilator",
        [](nb::handle source, std::vector<std::tuple<nb::object, uint32_t, nb::object>> ideals,
           nb::handle target_source, nb::handle check) {
          const Context context(source), target(target_source);
          std::vector<Quotient> quotients;
          for (const auto& [basis, dimension, seeds] : ideals)
            quotients.push_back({to_polynomials(context, basis, check), dimension,
                                 to_polynomials(context, seeds, check)});
          auto [basis, dimension] = run(check, [&](Poller& poller) {
            return annihilator(context.ring, quotients, target.ring, poller);
          });
          return nb::make_tuple(to_python(target, std::move(basis)), dimension);
        });

  m.def("product_vanishes",
        [](nb::handle source, nb::handle packed, std::vector<std::pair<uint32_t, uint32_t>> plan,
           size_t most_terms, nb::handle check) {
          const Context context(source);
          auto factors = to_polynomials(context, packed, check);
          std::vector<FrontierStep> steps;
          auto next = std::make_move_iterator(factors.begin());
          for (const auto& [count, variable] : plan) {
            steps.push_back({{next, next + count}, variable});
            next += count;
          }
          return run(check, [&](Poller& poller) {
            return product_vanishes(context.ring, steps, most_terms, poller);
          });
        });
}
