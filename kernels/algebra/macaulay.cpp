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

RowView MacaulayMatrix::multiple(const Word* factor, const Polynomial& f) {
  if (entries_.empty() || entries_.back().size() + f.size() > entries_.back().capacity()) {
    const size_t usual = size_t{1024} << std::min<size_t>(entries_.size(), 10);
    entries_.emplace_back().reserve(std::max(usual, f.size()));
  }
  std::vector<uint32_t>& chunk = entries_.back();
  chunk.resize(chunk.size() + f.size());
  const auto columns = std::span(chunk).last(f.size());
  table_.insert_products(factor, f.monomials, columns.data());
  return {columns, f.coefficients.data()};
}

void MacaulayMatrix::add_row(const Word* factor, const Polynomial& f) {
  rows_.push_back(multiple(factor, f));
}

void MacaulayMatrix::add_pivot(const Word* factor, const Polynomial& f) {
  pivots_.push_back(multiple(factor, f));
}

// Adds the pivot rows, and turns the entries from ids into sorted columns.
SparseEchelon MacaulayMatrix::close(const Reducers& reducers) {
  std::vector<bool> has_pivot(table_.size());
  for (const RowView& row : pivots_) has_pivot[row.columns[0]] = true;
  Monomial factor = ring_.monomials.one();
  for (uint32_t id = 0; id < table_.size(); ++id) {
    if (id < has_pivot.size() && has_pivot[id]) continue;
    poller_.tick(reducers.size());
    if (const Polynomial* f = reducers.find(table_[id])) {
      for (size_t w = 0; w < factor.size(); ++w) factor[w] = table_[id][w] - f->lead()[w];
      add_pivot(factor.data(), *f);
    }
  }
  ids_ = table_.descending();
  std::vector<uint32_t> column_of(ids_.size());
  for (uint32_t column = 0; column < ids_.size(); ++column) column_of[ids_[column]] = column;
  for (std::vector<uint32_t>& chunk : entries_) {
    for (uint32_t& entry : chunk) entry = column_of[entry];
    poller_.tick(chunk.size());
  }
  return SparseEchelon(ring_.field, ids_.size(), std::move(pivots_), poller_);
}

std::vector<Polynomial> MacaulayMatrix::echelon_form(const Reducers& reducers, bool reduced) {
  SparseEchelon echelon = close(reducers);
  echelon.insert(rows_);
  return polynomials(echelon.found(reduced));
}

std::vector<Polynomial> MacaulayMatrix::remainders(const Reducers& reducers, bool keep_leads) {
  std::vector<Row> rows = close(reducers).remainders(rows_, keep_leads);
  return polynomials(std::move(rows));
}

std::vector<Polynomial> MacaulayMatrix::polynomials(std::vector<Row> rows) const {
  const uint32_t words = ring_.monomials.words;
  std::vector<Polynomial> result;
  for (Row& row : rows) {
    const std::vector<uint32_t> columns = std::move(row.columns);
    poller_.reserve(columns.size() * words * sizeof(Word));
    result.push_back({std::vector<Word>(columns.size() * words), std::move(row.coefficients)});
    Word* out = result.back().monomials.data();
    for (uint32_t column : columns)
      for (uint32_t w = 0; w < words; ++w) *out++ = table_[ids_[column]][w];
    poller_.tick(columns.size() * words);
  }
  return result;
}

}  // namespace chromideal
