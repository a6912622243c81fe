#include "algebra/frontier.hpp"

#include <map>

#include "algebra/macaulay.hpp"

namespace chromideal {
namespace {

Polynomial multiply(const Ring& ring, const Polynomial& f, const Polynomial& g, Poller& poller) {
  const uint32_t words = ring.monomials.words;
  MonomialTable table(ring.monomials, poller);
  std::vector<int64_t> sums;
  std::vector<uint32_t> ids(f.size());
  for (size_t term = 0; term < g.size(); ++term) {
    table.insert_products(&g.monomials[term * words], f.monomials, ids.data());
    sums.resize(table.size());
    for (size_t i = 0; i < ids.size(); ++i)
      sums[ids[i]] += ring.field.multiply(f.coefficients[i], g.coefficients[term]);
  }
  Polynomial product;
  for (uint32_t id = 0; id < sums.size(); ++id)
    if (const Residue sum = ring.field.canonical(sums[id])) product.append(table[id], words, sum);
  poller.tick(sums.size());
  return product;
}

std::vector<Polynomial> span_basis(const Ring& ring, const std::vector<Polynomial>& polynomials,
                                   Poller& poller) {
  MacaulayMatrix matrix(ring, poller);
  const Monomial one = ring.monomials.one();
  for (const Polynomial& f : polynomials) matrix.add_row(one.data(), f);
  return matrix.echelon_form(Reducers(ring.monomials, {}), true);
}

}  // namespace

std::optional<bool> product_vanishes(const Ring& ring, const std::vector<FrontierStep>& steps,
                                     size_t most_terms, Poller& poller) {
  const Monomials& monomials = ring.monomials;
  std::vector<Polynomial> span = {{monomials.one(), {1}}};
  for (const auto& [factors, variable] : steps) {
    // Grouped by degree modulo k, so that rows reduced together share their columns.
    std::map<uint64_t, std::vector<Polynomial>> groups;
    size_t terms = 0;
    for (Polynomial& old : span) {
      Polynomial f = std::move(old);
      for (const Polynomial& factor : factors) {
        f = multiply(ring, f, factor, poller);
        if (terms + f.size() > most_terms) return std::nullopt;
      }
      terms += f.size();
      std::map<uint32_t, Polynomial> by_exponent;
      for (size_t term = 0; term < f.size(); ++term) {
        Word* m = &f.monomials[term * monomials.words];
        Polynomial& coefficient = by_exponent[monomials.exponent(m, variable)];
        monomials.set(m, variable, 0);
        coefficient.append(m, monomials.words, f.coefficients[term]);
      }
      for (auto& [exponent, coefficient] : by_exponent)
        groups[monomials.degree(coefficient.lead()) % monomials.k].push_back(
            std::move(coefficient));
    }
    span.clear();
    for (const auto& [degree, group] : groups)
      for (Polynomial& f : span_basis(ring, group, poller)) span.push_back(std::move(f));
    if (span.empty()) return true;
  }
  return false;
}

}  // namespace chromideal
