// Exchanges rows, one by one, into a basis that starts as the unit vectors.
//
// In the coordinates of the present basis, a row's first nonzero entry is its pivot, and the row
// takes that column's place in the basis. But it may displace only the columns before some end, and
// never an earlier row. If it has no pivot there, its coordinates are a relation.
#pragma once

#include <span>
#include <vector>

#include "algebra/field/field.hpp"
#include "common/graph.hpp"

namespace chromideal {

class Echelon {
 public:
  static constexpr int kRowsAtOnce = 32;

  struct Given {
    std::vector<Residue> entries;
    uint32_t end;
  };

  using Relation = std::vector<Residue>;  // by column

  struct Outcome {
    uint32_t pivot = kNone;
    Relation relation;
  };

  explicit Echelon(size_t batch) : batch(batch) {}
  virtual ~Echelon() = default;

  // Rows go in by batches, each in any number of pieces.
  virtual void add(std::span<const Given> rows) = 0;

  // Ends the batch.
  virtual void eliminate() {}

  // For each row of the batch in turn.
  virtual Outcome next() = 0;

  // Completes up to kRowsAtOnce relations. This may cost as much for one as for all, so it waits
  // until they are gathered.
  virtual void solve(std::span<Relation>) {}

  const size_t batch;  // rows, with which it is quickest
};

}  // namespace chromideal
