#include "algebra/points/trie_points.hpp"

#include <numeric>

#include "algebra/monomials/monomial_table.hpp"
#include "algebra/monomials/scaling.hpp"
#include "algebra/points/lex_forms.hpp"

namespace chromideal {
namespace {

SharedRows lex_basis(const Monomials& ring, const LexForms& forms, Poller& poller) {
  MonomialTable standard(ring, poller);
  standard.insert_all(forms.standard());
  SharedRows basis{forms.standard(), {}};
  Monomial m = ring.one(), divisor = m;
  for (uint32_t level = 0; level < ring.variables; ++level) {
    for (uint32_t id = 0; id < forms.count(level); ++id) {
      std::copy_n(standard[id], ring.words, m.begin());
      ring.set(m.data(), level, ring.exponent(m.data(), level) + 1);
      bool leads = standard.find(m.data()) == kNone;
      for (uint32_t v = level + 1; leads && v < ring.variables; ++v) {
        const uint32_t e = ring.exponent(m.data(), v);
        if (e)
          ring.set((divisor = m).data(), v, e - 1), leads = standard.find(divisor.data()) != kNone;
      }
      if (leads) basis.monomials.insert(basis.monomials.end(), m.begin(), m.end());
    }
  }
  std::vector<const Word*> leads;
  for (size_t at = forms.standard().size(); at < basis.monomials.size(); at += ring.words)
    leads.push_back(&basis.monomials[at]);
  basis.rows = forms.of(leads, poller);
  uint32_t lead = forms.count();
  for (Row& f : basis.rows) {
    for (Residue& c : f.coefficients) c = -c;
    f.prepend(lead++, 1);
  }
  return basis;
}

// In deglex the standard monomials of lex are padded with the last variable, to each block's
// degree.
class LexCoordinates : public LinearMap {
 public:
  LexCoordinates(const Ring& ring, const LexForms& forms, uint32_t blocks, Poller& poller)
      : LinearMap(blocks, forms.count(),
                  forms.batch() *
                      std::max<size_t>(tuning::kInterpolatedEntries / forms.count() / forms.batch(),
                                       ring.threads)),
        forms_(forms),
        poller_(poller),
        columns_(blocks, std::vector<uint32_t>(width)) {
    const Monomials& monomials = ring.monomials;
    for (uint32_t block = 0; block < blocks; ++block) {
      std::vector<Word> padded = forms.standard();
      for (size_t at = 0; blocks > 1 && at < padded.size(); at += monomials.words)
        monomials.set(&padded[at], monomials.variables - 1,
                      (block + blocks - monomials.degree(&padded[at]) % blocks) % blocks);
      MonomialTable table(monomials, poller);
      std::vector<uint32_t> ids = table.insert_all(padded);
      table.sort_descending(ids, poller);
      for (uint32_t column = 0; column < width; ++column) {
        columns_[block][ids[column]] = column;
        units[block].insert(units[block].end(), table[ids[column]], table[ids[column] + 1]);
      }
    }
  }

  std::vector<std::vector<Residue>> images(std::span<const Candidate* const> batch,
                                           uint32_t block) override {
    std::vector<const Word*> monomials;
    for (const Candidate* candidate : batch) monomials.push_back(candidate->monomial.data());
    std::vector<std::vector<Residue>> rows;
    for (const Row& form : forms_.of(monomials, poller_)) {
      Residue* row = rows.emplace_back(width).data();
      for (size_t i = 0; i < form.size(); ++i)
        row[columns_[block][form.columns[i]]] = form.coefficients[i];
    }
    return rows;
  }

 private:
  const LexForms& forms_;
  Poller& poller_;
  std::vector<std::vector<uint32_t>> columns_;  // of each standard monomial, by block
};

}  // namespace

Relations trie_vanishing_ideal(const Ring& ring, const std::vector<std::vector<uint32_t>>& classes,
                               Poller& poller) {
  SparePages spare_pages;
  const Monomials& monomials = ring.monomials;
  const LexForms forms(ring, coloring_trie(classes, monomials.k, poller), poller);
  const uint64_t dimension = forms.count() * monomials.k;
  if (monomials.order == Order::kLex)
    return {unpinned(monomials, lex_basis(monomials, forms, poller), poller), dimension};
  const bool pinned = can_pin_last_variable(monomials);
  LexCoordinates map(ring, forms, pinned ? 1 : monomials.k, poller);
  SharedRows basis = relations(ring, map, poller).basis;
  return {pinned ? unpinned(monomials, std::move(basis), poller) : std::move(basis), dimension};
}

}  // namespace chromideal
