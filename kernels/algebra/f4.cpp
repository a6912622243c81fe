#include "algebra/f4.hpp"

#include <cstdio>
#include <cstdlib>

#include "algebra/macaulay.hpp"
#include "algebra/pairs.hpp"

namespace chromideal {
namespace {

long knob(const char* name, long fallback) { auto* s = getenv(name); return s ? atol(s) : fallback; }

class F4 {
 public:
  F4(const Ring& ring, Poller& poller)
      : ring_(ring),
        monomials_(ring.monomials),
        poller_(poller),
        one_(monomials_.one()),
        pairs_(monomials_, poller),
        basis_(monomials_.variables) {}

  void complete(std::span<const Polynomial> generators) {
    std::vector<std::pair<uint64_t, const Polynomial*>> waiting;
    for (const Polynomial& f : generators) waiting.emplace_back(total_degree(f), &f);
    std::ranges::stable_sort(waiting, std::greater(), [](auto& entry) { return entry.first; });
    while (!has_one_) {
      const uint64_t degree =
          std::min(pairs_.least_degree(), waiting.empty() ? UINT64_MAX : waiting.back().first);
      if (degree == UINT64_MAX) break;
      std::vector<const Polynomial*> due;
      for (; !waiting.empty() && waiting.back().first == degree; waiting.pop_back())
        due.push_back(waiting.back().second);
      extend(reduce(pairs_.take(degree, most_), due), degree);
    }
  }

  SharedRows finish() {
    if (has_one_) return {one_, {Row{{0}, {1}}}};
    if (stale_tails_) reduce_tails();
    MonomialTable table(monomials_, poller_);
    SharedRows result;
    for (uint32_t element : pairs_.active()) {
      if (is_equation(element)) {
        result.rows.push_back(
            {{table.insert(pairs_.lead(element).data()), table.insert(one_.data())}, {1, -1}});
      } else {
        Polynomial f = std::move(basis_[element]);
        result.rows.push_back(
            {table.insert_products(one_.data(), f.monomials), std::move(f.coefficients)});
      }
    }
    if (table.size()) result.monomials.assign(table[0], table[0] + table.size() * one_.size());
    return result;
  }

 private:
  bool is_equation(uint32_t element) const { return element < monomials_.variables; }

  uint64_t total_degree(const Polynomial& f) const {
    uint64_t degree = 0;
    for (size_t at = 0; at < f.monomials.size(); at += monomials_.words)
      degree = std::max(degree, monomials_.degree(&f.monomials[at]));
    return degree;
  }

  Reducers reducers() const {
    std::vector<const Polynomial*> active;
    for (uint32_t element : pairs_.active())
      if (!is_equation(element)) active.push_back(&basis_[element]);
    return Reducers(monomials_, std::move(active));
  }

  // Both halves of each pair, once. An equation's half is zero, as exponents wrap.
  void add_halves(MacaulayMatrix& matrix, std::span<const Pair> pairs) const {
    Monomial factor = one_;
    for (size_t start = 0, end; start < pairs.size(); start = end) {
      const Monomial& lcm = pairs[start].lcm;
      std::vector<std::pair<size_t, uint32_t>> halves;
      for (end = start; end < pairs.size() && pairs[end].lcm == lcm; ++end)
        for (uint32_t element : {pairs[end].older, pairs[end].newer})
          if (!is_equation(element)) halves.emplace_back(basis_[element].size(), element);
      std::ranges::sort(halves);
      halves.erase(std::unique(halves.begin(), halves.end()), halves.end());
      for (auto [size, element] : halves) {
        const Polynomial& f = basis_[element];
        for (size_t w = 0; w < factor.size(); ++w) factor[w] = lcm[w] - f.lead()[w];
        if (is_equation(pairs[start].older)) {
          matrix.add_row(factor.data(), f);
        } else {
          matrix.add_pivot_or_row(factor.data(), f);
        }
      }
    }
  }

  std::vector<Polynomial> reduce(std::vector<Pair> pairs, std::span<const Polynomial* const> due) {
    MacaulayMatrix matrix(ring_, poller_);
    auto t0 = clock();
    for (const Polynomial* f : due) matrix.add_row(one_.data(), *f);
    add_halves(matrix, pairs);
    SparseEchelon& echelon = matrix.close(reducers());
    auto t1 = clock();
    echelon.insert(matrix.rows());
    auto t2 = clock();
    std::vector<Polynomial> found;
    for (Row& row : echelon.reduced_found()) found.push_back(matrix.polynomial(std::move(row)));
    if (verbose_) { size_t terms=0; uint64_t least=99; for (auto& f: found) terms+=f.size(), least=std::min(least,monomials_.degree(f.lead()));
      fprintf(stderr, "deg %lu pairs %zu rows %zu cols %zu nnz %zu new %zu (len %zu, deg>=%lu) basis %zu  build %.1f elim %.1f back %.1f\n", pairs.empty()?0:pairs[0].degree, pairs.size(), matrix.rows().size(), matrix.cols(), matrix.nnz(), found.size(), terms/std::max<size_t>(1,found.size()), least, pairs_.active().size(), (t1-t0)/1e3, (t2-t1)/1e3, (clock()-t2)/1e3);}
    return found;
  }

  // Variables are units, so a monomial that divides every term can go.
  void divide_out_monomial(Polynomial& f) const {
    const size_t words = monomials_.words;
    for (size_t w = 0; w < words; ++w) {
      Word common = f.monomials[w];
      for (size_t i = f.size(); common && i--;)
        common = monomials_.gcd(common, f.monomials[i * words + w]);
      for (size_t i = 0; common && i < f.size(); ++i) f.monomials[i * words + w] -= common;
    }
  }

  void extend(std::vector<Polynomial> found, uint64_t degree) {
    bool degree_fell = false;
    for (Polynomial& f : found) {
      divide_out_monomial(f);
      has_one_ |= f.size() == 1;
      degree_fell |= monomials_.degree(f.lead()) < degree;
    }
    if (has_one_ || found.empty()) return;
    std::ranges::sort(found, [&](const Polynomial& f, const Polynomial& g) {
      return monomials_.less(g.lead(), f.lead());
    });
    for (Polynomial& f : found) {
      pairs_.add(f.lead());
      basis_.push_back(std::move(f));
    }
    stale_tails_ = true;
    if (knob("TAILS", 1) == 2 || (degree_fell && knob("TAILS", 1))) reduce_tails();
  }

  // Only polynomials with a term that can be reduced become rows.
  void reduce_tails() {
    auto t0 = clock();
    const Reducers basis = reducers();
    MacaulayMatrix matrix(ring_, poller_);
    std::vector<uint32_t> elements;
    for (uint32_t element : pairs_.active()) {
      if (is_equation(element)) continue;
      elements.push_back(element);
      matrix.add_row(one_.data(), basis_[element]);
    }
    SparseEchelon& echelon = matrix.close(basis);
    std::vector<Row> rows = echelon.remainders(matrix.rows(), true);
    for (size_t i = 0; i < rows.size(); ++i)
      basis_[elements[i]] = matrix.polynomial(std::move(rows[i]));
    stale_tails_ = false;
    if (verbose_) fprintf(stderr, "   tails %zu cols %zu nnz %zu %.1f\n", rows.size(), matrix.cols(), matrix.nnz(), (clock()-t0)/1e3);
  }

  const Ring& ring_;
  const Monomials& monomials_;
  Poller& poller_;
  const Monomial one_;
  PairSet pairs_;
  std::deque<Polynomial> basis_;
  bool has_one_ = false, stale_tails_ = false;
  bool verbose_ = knob("VERBOSE", 0);
  size_t most_ = knob("MOST", 1000000);
};

}  // namespace

SharedRows f4(const Ring& ring, std::vector<Polynomial> generators, bool one_by_one,
              Poller& poller) {
  F4 engine(ring, poller);
  const size_t step = one_by_one ? 1 : generators.size();
  for (size_t start = 0; start < generators.size(); start += step)
    engine.complete(std::span(generators).subspan(start, step));
  return engine.finish();
}

}  // namespace chromideal
