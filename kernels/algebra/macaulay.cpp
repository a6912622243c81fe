#include "algebra/macaulay.hpp"

namespace chromideal {

Reducers::Reducers(const Monomials& ring, std::vector<const Polynomial*> basis)
    : basis_(std::move(basis)), leads_(ring) {
  std::ranges::stable_sort(basis_, {}, &Polynomial::size);
  for (const Polynomial* f : basis_) leads_.push_back(f->lead());
}

const Polynomial* Reducers::find(const Word* m) const {
  const uint32_t found = leads_.find(m);
  return found == kNone ? nullptr : basis_[found];
}

MacaulayMatrix::Multiple MacaulayMatrix::multiple(const Word* factor, const Polynomial& f) {
  Multiple row{table_.insert_products(factor, f.monomials), f.coefficients.data()};
  has_pivot_.resize(table_.size());
  return row;
}

void MacaulayMatrix::add_row(const Word* factor, const Polynomial& f) {
  rows_.push_back(multiple(factor, f));
}

void MacaulayMatrix::add_pivot_or_row(const Word* factor, const Polynomial& f) {
  Multiple row = multiple(factor, f);
  const uint32_t lead = row.columns[0];
  (has_pivot_[lead] ? rows_ : pivots_).push_back(std::move(row));
  has_pivot_[lead] = true;
}

SparseEchelon& MacaulayMatrix::close(const Reducers& reducers) {
  Monomial factor = ring_.monomials.one();
  for (uint32_t id = 0; id < table_.size(); ++id) {
    if (has_pivot_[id]) continue;
    poller_.tick(reducers.size());
    if (const Polynomial* f = reducers.find(table_[id])) {
      for (size_t w = 0; w < factor.size(); ++w) factor[w] = table_[id][w] - f->lead()[w];
      pivots_.push_back(multiple(factor.data(), *f));
    }
  }
  ids_ = table_.descending();
  std::vector<uint32_t> column_of(ids_.size());
  for (uint32_t column = 0; column < ids_.size(); ++column) column_of[ids_[column]] = column;
  auto renumbered = [&](Multiple& row) {
    for (uint32_t& entry : row.columns) entry = column_of[entry];
    poller_.tick(row.columns.size());
    return RowView{row.columns, row.coefficients};
  };
  echelon_.emplace(ring_.field, ids_.size(), poller_);
  for (Multiple& row : pivots_) echelon_->add_pivot(renumbered(row));
  for (Multiple& row : rows_) views_.push_back(renumbered(row));
  return *echelon_;
}

Polynomial MacaulayMatrix::polynomial(Row row) const {
  const uint32_t words = ring_.monomials.words;
  poller_.reserve(row.columns.size() * words * sizeof(Word));
  Polynomial f{std::vector<Word>(row.columns.size() * words), std::move(row.coefficients)};
  Word* out = f.monomials.data();
  for (uint32_t column : row.columns)
    for (uint32_t w = 0; w < words; ++w) *out++ = monomial(column)[w];
  poller_.tick(f.monomials.size());
  return f;
}

}  // namespace chromideal
