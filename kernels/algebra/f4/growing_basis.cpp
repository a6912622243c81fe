#include "algebra/f4/growing_basis.hpp"

#include <numeric>

#include "algebra/monomials/scaling.hpp"

namespace chromideal {

GrowingBasis::GrowingBasis(const Ring& ring, bool pinned, Poller& poller)
    : support(ring.monomials, poller),
      pairs(ring.monomials, poller),
      ring_(ring),
      monomials_(ring.monomials),
      pinned_(pinned),
      poller_(poller),
      one_(monomials_.one()),
      rows_(monomials_.variables),
      tail_is_reduced_(monomials_.variables, true) {
  if (pinned) add(minus_one(monomials_.power(monomials_.variables - 1, 1).data()), true);
}

Row GrowingBasis::to_row(Polynomial f) {
  for (size_t at = 0; pinned_ && at < f.monomials.size(); at += monomials_.words)
    monomials_.set(&f.monomials[at], monomials_.variables - 1, 0);
  std::vector<uint32_t> ids = support.insert_all(f.monomials), order(f.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](uint32_t a, uint32_t b) {
    poller_.tick(monomials_.words);
    return monomials_.less(support[ids[b]], support[ids[a]]);
  });
  Row row;
  for (uint32_t term : order) {
    row.columns.push_back(ids[term]);
    row.coefficients.push_back(f.coefficients[term]);
  }
  return row;
}

uint64_t GrowingBasis::degree(const Row& f) const {
  if (monomials_.order != Order::kLex) return monomials_.degree(lead(f));
  uint64_t most = 0;
  for (uint32_t id : f.columns) most = std::max(most, monomials_.degree(support[id]));
  return most;
}

bool GrowingBasis::divide_out_monomial(Row& f) {
  Monomial common(lead(f), lead(f) + monomials_.words);
  for (size_t i = f.size(); i-- && common != one_;)
    for (size_t w = 0; w < common.size(); ++w)
      common[w] = monomials_.gcd(common[w], support[f.columns[i]][w]);
  if (common == one_) return false;
  std::vector<Word> divided;
  for (uint32_t id : f.columns)
    for (size_t w = 0; w < common.size(); ++w) divided.push_back(support[id][w] - common[w]);
  f.columns = support.insert_all(divided);
  return true;
}

void GrowingBasis::add(Row f, bool tail_is_reduced) {
  tail_is_reduced_.push_back(tail_is_reduced);
  pairs.add(lead(f), degree(f) - monomials_.degree(lead(f)));
  rows_.push_back(std::move(f));
}

void GrowingBasis::expect_leads_from(const Word* least) {
  for (uint32_t element : pairs.active())
    if (!pairs.is_equation(element) && monomials_.less(least, pairs.lead(element)))
      tail_is_reduced_[element] = false;
}

Reducers GrowingBasis::reducers() const {
  std::vector<const Row*> active;
  for (uint32_t element : pairs.active())
    if (!pairs.is_equation(element)) active.push_back(&rows_[element]);
  return Reducers(monomials_, support, std::move(active));
}

Monomial GrowingBasis::factor(const Pair& pair, uint32_t element) const {
  Monomial m = one_;
  pairs.write_lcm(pair, m.data());
  for (size_t w = 0; w < m.size(); ++w) m[w] -= pairs.lead(element)[w];
  return m;
}

// Each half once, and the shortest of an lcm as its pivot row. An equation's half is zero.
void GrowingBasis::add_halves(MacaulayMatrix& matrix, std::span<const Pair> chosen) const {
  std::vector<std::pair<size_t, uint32_t>> halves;
  for (size_t start = 0, end; start < chosen.size(); start = end) {
    const Pair& first = chosen[start];
    halves.clear();
    for (end = start; end < chosen.size() && !pairs.compare_lcms(first, chosen[end]); ++end)
      for (uint32_t element : {chosen[end].older, chosen[end].newer})
        if (!pairs.is_equation(element)) halves.emplace_back(rows_[element].size(), element);
    std::ranges::sort(halves);
    halves.erase(std::unique(halves.begin(), halves.end()), halves.end());
    for (auto [size, element] : halves) {
      if (element == halves[0].second && !pairs.is_equation(first.older)) {
        matrix.add_pivot(factor(first, element).data(), rows_[element]);
      } else {
        matrix.add_row(factor(first, element).data(), rows_[element]);
      }
    }
  }
}

std::vector<Row> GrowingBasis::reduce(std::span<const Pair> chosen, std::span<const Row> rows,
                                      Sampling sampling) {
  MacaulayMatrix matrix(ring_, support, poller_);
  for (const Row& f : rows) matrix.add_row(one_.data(), f);
  add_halves(matrix, chosen);
  return matrix.echelon_form(reducers(), sampling);
}

void GrowingBasis::reduce_tails(bool only_if_short) {
  MacaulayMatrix matrix(ring_, support, poller_);
  std::vector<uint32_t> elements;
  for (uint32_t element : pairs.active()) {
    if (tail_is_reduced_[element]) continue;
    elements.push_back(element);
    matrix.add_row(one_.data(), rows_[element], true);
  }
  if (elements.empty()) return;
  std::vector<Row> tails = matrix.remainders(reducers());
  for (size_t i = 0; i < elements.size(); ++i) {
    Row& f = rows_[elements[i]];
    if (only_if_short && 2 * tails[i].size() > 3 * f.size()) continue;
    tails[i].prepend(f.columns[0], 1);
    f = std::move(tails[i]);
    tail_is_reduced_[elements[i]] = true;
  }
}

std::optional<Natural> GrowingBasis::dimension(const std::optional<Natural>& most) const {
  std::vector<const Word*> leads;
  for (uint32_t element : pairs.active()) {
    const bool is_pin = pinned_ && element == monomials_.variables;
    leads.push_back(pairs.lead(element - is_pin));
  }
  return count_standard(monomials_, leads, most, poller_);
}

size_t GrowingBasis::surplus(const Natural& known) const {
  const Word copies = pinned_ ? monomials_.k : 1;
  if (known.size() != 1 || known[0] >> 62) return dimension(known) == known ? 0 : SIZE_MAX;
  const auto count =
      dimension(Natural{known[0] + std::min(known[0], tuning::kCountedSurplus * copies)});
  if (!count || count->empty() || (*count)[0] < known[0]) return SIZE_MAX;
  return ((*count)[0] - known[0] + copies - 1) / copies;
}

SharedRows GrowingBasis::reduced() {
  reduce_tails(false);
  SharedRows result;
  for (uint32_t element : pairs.active()) {
    if (pairs.is_equation(element)) rows_[element] = minus_one(pairs.lead(element));
    result.rows.push_back(std::move(rows_[element]));
  }
  rows_.clear();
  if (support.size())
    result.monomials.assign(support[0], support[0] + support.size() * one_.size());
  if (pinned_) return unpinned(monomials_, std::move(result), poller_);
  return result;
}

}  // namespace chromideal
