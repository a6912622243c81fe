// A matrix whose rows are multiples of polynomials, closed under a basis: each column that a
// leading monomial divides has a pivot row (Faugère's symbolic preprocessing).
#pragma once

#include "algebra/sparse_echelon.hpp"

namespace chromideal {

// A basis as a source of pivot rows. Short polynomials are preferred.
class Reducers {
 public:
  Reducers(const Monomials& ring, std::vector<const Polynomial*> basis);
  const Polynomial* find(const Word* m) const;
  size_t size() const { return basis_.size(); }

 private:
  std::vector<const Polynomial*> basis_;
  DivisorList leads_;
};

// The polynomials that it is given must outlive it.
class MacaulayMatrix {
 public:
  MacaulayMatrix(const Ring& ring, Poller& poller)
      : ring_(ring), poller_(poller), table_(ring.monomials, poller) {}

  void add_row(const Word* factor, const Polynomial& f);
  // For a multiple whose lead does not wrap, and leads no other pivot row.
  void add_pivot(const Word* factor, const Polynomial& f);

  // Either of these uses the matrix up.
  // An echelon form of what the basis leaves of the rows.
  std::vector<Polynomial> echelon_form(const Reducers& reducers, bool reduced);
  // The normal form of each row. With `keep_leads` its first term stays as it is.
  std::vector<Polynomial> remainders(const Reducers& reducers, bool keep_leads);

 private:
  RowView multiple(const Word* factor, const Polynomial& f);
  SparseEchelon close(const Reducers& reducers);
  std::vector<Polynomial> polynomials(std::vector<Row> rows) const;

  const Ring& ring_;
  Poller& poller_;
  MonomialTable table_;
  std::vector<std::vector<uint32_t>> entries_;  // of all rows, in chunks that never move
  std::vector<RowView> rows_;
  std::deque<RowView> pivots_;
  std::vector<uint32_t> ids_;  // of each column
};

}  // namespace chromideal
