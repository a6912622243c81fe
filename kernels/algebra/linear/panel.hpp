// Up to 64 rows that are reduced side by side, a lane for each. An entry of a pivot row is then
// read once for all of them, and costs a few vector instructions.
#pragma once

#include "algebra/linear/by_columns.hpp"
#include "algebra/monomials/polynomial.hpp"
#include "common/random.hpp"

namespace chromideal {

// The nonzero columns of a panel, from left to right.
struct Block {
  int lanes = 0;
  std::vector<uint32_t> columns;
  std::vector<uint64_t> nonzero;  // the lanes of each
  LargeVector<char> entries;
  std::vector<std::pair<int, uint32_t>> pivots;  // lanes and their leads, if in echelon form

  // A row for each lane.
  std::vector<Row> rows(const Field& field, Poller& poller) const;
};

class Panel {
 public:
  Panel(const Field& field, uint32_t columns) : field_(field), columns_(columns) {}

  // The panel must be empty, as it is at first and after `take`.
  void set_lanes(int lanes, Poller& poller);
  void load(std::span<const RowView> rows);
  void load(const Block& block);
  // Gives each lane another random combination of all rows.
  void load_combinations(std::span<const RowView> rows, Random random, Poller& poller);

  void reduce(const Pivots& pivots, Poller& poller);
  // This also adds random combinations of the mixed rows, if there are any.
  void reduce(const ByColumns& pivots, Random random, Poller& poller);
  void reduce(const Block& echelon, Poller& poller);

  // Whether the rows reached most columns.
  bool is_dense() const { return !marking_; }

  // Empties the panel, whose entries are all in the columns from `first` on. With `echelon` its
  // rows are brought into reduced echelon form.
  Block take(uint32_t first, bool echelon, Poller& poller);

 private:
  template <class Arithmetic>
  auto* columns(const Arithmetic&) {
    return reinterpret_cast<typename Arithmetic::Column*>(entries_.get());
  }

  const Field field_;
  const uint32_t columns_;
  int lanes_ = 0;
  LargeArray<char> entries_;
  // Rows often reach only a tenth of the columns, so those are marked while that is cheap.
  std::vector<uint8_t> reached_;
  bool marking_ = true;
};

}  // namespace chromideal
