// A matrix whose rows are multiples of polynomials, closed under a basis: each column that a
// leading monomial divides has a pivot row (Faugère's symbolic preprocessing).
#pragma once

#include <optional>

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
  // For a multiple whose lead does not wrap: it is the pivot of its lead, if that has none yet.
  void add_pivot_or_row(const Word* factor, const Polynomial& f);

  // Adds the pivot rows and sorts the columns. Afterwards rows cannot be added.
  SparseEchelon& close(const Reducers& reducers);

  std::span<const RowView> rows() const { return views_; }
  const Word* monomial(uint32_t column) const { return table_[ids_[column]]; }
  Polynomial polynomial(Row row) const;
  size_t cols() const { return ids_.size(); }  // DEBUG
  size_t nnz() const { size_t s=0; for (auto& r: pivots_) s+=r.columns.size(); return s; }  // DEBUG

 private:
  struct Multiple {
    std::vector<uint32_t> columns;
    const Residue* coefficients;
  };
  Multiple multiple(const Word* factor, const Polynomial& f);

  const Ring& ring_;
  Poller& poller_;
  MonomialTable table_;
  std::vector<bool> has_pivot_;
  std::vector<Multiple> rows_, pivots_;
  std::vector<uint32_t> ids_;  // of each column
  std::vector<RowView> views_;
  std::optional<SparseEchelon> echelon_;
};

}  // namespace chromideal
