#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <unordered_map>

#include "algebra/f4.hpp"
#include "algebra/fglm.hpp"
#include "algebra/frontier.hpp"
#include "algebra/points.hpp"
#include "common/python.hpp"

using namespace chromideal;

namespace {

// An engines.packed.Context. The kernels number its increasing `variables` from 0.
struct Context {
  explicit Context(nb::handle source)
      : variables(nb::cast<std::vector<uint32_t>>(source.attr("variables"))),
        ring{Monomials(variables.size(), nb::cast<uint32_t>(source.attr("k")), order(source)),
             Field(nb::cast<uint32_t>(source.attr("prime")))} {}

  static Order order(nb::handle source) {
    const auto name = nb::cast<std::string>(source.attr("order"));
    return name == "lex" ? Order::kLex : name == "deglex" ? Order::kDegLex : Order::kDegRevLex;
  }

  std::vector<uint32_t> variables;
  Ring ring;
};

// The monomials of a polynomial must be distinct modulo x^k = 1. Those of the table that no
// polynomial uses may have any variables.
std::vector<Polynomial> to_polynomials(const Context& context, nb::handle packed,
                                       nb::handle check) {
  const auto& [monomials, field] = context.ring;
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
      const auto place = std::ranges::lower_bound(context.variables, variable);
      if (place != context.variables.end())
        monomials.set(m, place - context.variables.begin(), exponent % monomials.k);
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

// The table keeps only the monomials in use.
nb::tuple to_python(const Context& context, SharedRows basis) {
  const auto& [monomials, field] = context.ring;
  std::vector<uint32_t> places(basis.monomials.size() / monomials.words, kNone);
  std::unordered_map<uint64_t, nb::object> known_factors;
  std::vector<PyObject*> factors;
  nb::list table, rows;
  auto add_monomial = [&](uint32_t id) {
    factors.clear();
    monomials.for_each(&basis.monomials[size_t{id} * monomials.words], [&](uint32_t v, uint32_t e) {
      nb::object& factor = known_factors[uint64_t{v} << 32 | e];
      if (!factor) factor = nb::make_tuple(context.variables[v], e);
      factors.push_back(factor.ptr());
    });
    if (monomials.order != Order::kDegRevLex) std::ranges::reverse(factors);
    const auto monomial = nb::steal(PyTuple_New(factors.size()));
    if (!monomial) throw nb::python_error();
    for (size_t i = 0; i < factors.size(); ++i)
      PyTuple_SET_ITEM(monomial.ptr(), i, Py_NewRef(factors[i]));
    places[id] = table.size();
    table.append(monomial);
  };
  for (Row& row : basis.rows) {
    for (uint32_t& id : row.columns) {
      if (places[id] == kNone) add_monomial(id);
      id = places[id];
    }
    for (Residue& c : row.coefficients) c = field.canonical(c);
    rows.append(nb::make_tuple(pack(row.columns), pack(row.coefficients)));
    row = {};
  }
  return nb::make_tuple(table, rows);
}

}  // namespace

NB_MODULE(algebra, m) {
  m.def("limit_vector_width", [](int doubles) { widest_vectors = doubles; });

  m.def("f4", [](nb::handle source, nb::handle packed, bool one_by_one,
                 std::optional<Natural> known_dimension, nb::handle check) {
    const Context context(source);
    auto generators = to_polynomials(context, packed, check);
    auto [basis, dimension] = run(check, [&](Poller& poller) {
      return f4(context.ring, std::move(generators), one_by_one, known_dimension, poller);
    });
    return nb::make_tuple(to_python(context, std::move(basis)), dimension);
  });

  m.def("vanishing_ideal", [](nb::handle source, std::vector<std::vector<uint32_t>> classes,
                              nb::handle check) {
    const Context context(source);
    auto [basis, dimension] =
        run(check, [&](Poller& poller) { return vanishing_ideal(context.ring, classes, poller); });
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
