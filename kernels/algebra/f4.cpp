#include "algebra/f4.hpp"

#include <map>

#include "algebra/macaulay.hpp"
#include "algebra/pairs.hpp"
#include "algebra/scaling.hpp"

namespace chromideal {
namespace {

// Fewer pairs per matrix notice a fall in degree sooner; more share their pivot rows.
constexpr size_t kFewestPairs = 320;

class F4 {
 public:
  F4(const Ring& ring, const std::optional<Natural>& dimension, Poller& poller)
      : ring_(ring),
        monomials_(ring.monomials),
        known_dimension_(dimension),
        poller_(poller),
        one_(monomials_.one()),
        pairs_(monomials_, poller),
        basis_(monomials_.variables) {}

  void complete(std::span<Polynomial> generators) {
    for (Polynomial& f : generators) waiting_[total_degree(f)].push_back(std::move(f));
    while (!has_one_ && !has_all_leads_) {
      const uint64_t degree =
          std::min(pairs_.least_degree(), waiting_.empty() ? UINT64_MAX : waiting_.begin()->first);
      if (degree == UINT64_MAX) break;
      const std::vector<Polynomial> due = std::move(waiting_[degree]);
      waiting_.erase(degree);
      const size_t most = std::max(kFewestPairs, 2 * pairs_.active().size());
      extend(reduce(pairs_.take(degree, most), due), degree);
    }
  }

  // Goes on with the last variable equal to 1, which `finish` undoes. A fall in degree then shows
  // at once, where it would have hidden behind powers of that variable.
  void pin_last_variable() {
    pinned_ = monomials_.power(monomials_.variables - 1, 1);
    Polynomial pin;
    pin.append(pinned_->data(), monomials_.words, 1);
    pin.append(one_.data(), monomials_.words, ring_.field.canonical(-1));
    complete({&pin, 1});
  }

  F4Result finish() {
    if (has_one_) return {{one_, {Row{{0}, {1}}}}, {}};
    if (stale_tails_) reduce_tails();
    MonomialTable table(monomials_, poller_);
    SharedRows result;
    for (uint32_t element : pairs_.active()) {
      if (is_equation(element)) {
        result.rows.push_back(
            {{table.insert(pairs_.lead(element).data()), table.insert(one_.data())}, {1, -1}});
      } else {
        Polynomial f = std::move(basis_[element]);
        result.rows.push_back({table.insert_all(f.monomials), std::move(f.coefficients)});
      }
    }
    if (table.size()) result.monomials.assign(table[0], table[0] + table.size() * one_.size());
    if (pinned_) result = unpinned(monomials_, std::move(result), poller_);
    return {std::move(result), has_all_leads_ ? *known_dimension_ : *dimension(std::nullopt)};
  }

 private:
  std::optional<Natural> dimension(const std::optional<Natural>& most) const {
    std::vector<const Word*> leads;
    for (uint32_t element : pairs_.active()) {
      const bool is_pin = pairs_.lead(element) == pinned_;
      leads.push_back(pairs_.lead(is_pin ? monomials_.variables - 1 : element).data());
    }
    return count_standard(monomials_, leads, most, poller_);
  }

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
        if (element == halves[0].second && !is_equation(pairs[start].older)) {
          matrix.add_pivot(factor.data(), f);
        } else {
          matrix.add_row(factor.data(), f);
        }
      }
    }
  }

  std::vector<Polynomial> reduce(std::span<const Pair> pairs, std::span<const Polynomial> due) {
    MacaulayMatrix matrix(ring_, poller_);
    for (const Polynomial& f : due) matrix.add_row(one_.data(), f);
    add_halves(matrix, pairs);
    // Generators are shorter than their reduced forms, and so make cheaper pivot rows.
    return matrix.echelon_form(reducers(), !pairs.empty());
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
    uint64_t least = UINT64_MAX;
    for (Polynomial& f : found) {
      divide_out_monomial(f);
      has_one_ |= f.size() == 1;
      least = std::min(least, monomials_.degree(f.lead()));
    }
    if (has_one_ || found.empty()) return;
    std::ranges::sort(found, [&](const Polynomial& f, const Polynomial& g) {
      return monomials_.less(f.lead(), g.lead());
    });
    // After a fall in degree, the higher polynomials wait: by their turn most reduce to zero.
    DivisorList leads(monomials_);
    for (Polynomial& f : found) {
      const uint64_t own = monomials_.degree(f.lead());
      if (own > least + 1 || leads.find(f.lead()) != kNone) {
        waiting_[own].push_back(std::move(f));
      } else {
        leads.push_back(f.lead());
        pairs_.add(f.lead());
        basis_.push_back(std::move(f));
      }
    }
    stale_tails_ = true;
    has_all_leads_ = known_dimension_ && dimension(known_dimension_) == known_dimension_;
    if (least + 1 < degree) reduce_tails();
  }

  void reduce_tails() {
    MacaulayMatrix matrix(ring_, poller_);
    std::vector<uint32_t> elements;
    for (uint32_t element : pairs_.active()) {
      if (is_equation(element)) continue;
      elements.push_back(element);
      matrix.add_row(one_.data(), basis_[element]);
    }
    std::vector<Polynomial> reduced = matrix.remainders(reducers(), true);
    for (size_t i = 0; i < elements.size(); ++i) basis_[elements[i]] = std::move(reduced[i]);
    stale_tails_ = false;
  }

  const Ring& ring_;
  const Monomials& monomials_;
  const std::optional<Natural>& known_dimension_;
  Poller& poller_;
  const Monomial one_;
  std::optional<Monomial> pinned_;
  PairSet pairs_;
  std::map<uint64_t, std::vector<Polynomial>> waiting_;  // by degree
  std::deque<Polynomial> basis_;
  bool has_one_ = false, has_all_leads_ = false, stale_tails_ = false;
};

}  // namespace

F4Result f4(const Ring& ring, std::vector<Polynomial> generators, bool one_by_one,
            const std::optional<Natural>& dimension, Poller& poller) {
  F4 engine(ring, dimension, poller);
  auto homogeneous = [&](const Polynomial& f) { return is_homogeneous(ring.monomials, f); };
  // Lex would allow it too, but then needs far more rounds.
  if (ring.monomials.order == Order::kDegRevLex && can_pin_last_variable(ring.monomials) &&
      std::ranges::all_of(generators, homogeneous))
    engine.pin_last_variable();
  const size_t step = one_by_one ? 1 : generators.size();
  for (size_t start = 0; start < generators.size(); start += step)
    engine.complete(std::span(generators).subspan(start, step));
  return engine.finish();
}

}  // namespace chromideal
