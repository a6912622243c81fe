// Gaussian elimination with sparse pivot rows. Several rows are reduced side by side in a dense
// panel, so that each entry of a pivot row is read once and costs a few vector instructions.
#pragma once

#include <deque>

#include "algebra/polynomial.hpp"

namespace chromideal {

class SparseEchelon {
 public:
  // A pivot row starts with a 1 in its leftmost column.
  SparseEchelon(const Field& field, uint32_t columns, std::deque<RowView> pivots, Poller& poller);

  // Reduces the rows, and keeps what is left of them as new pivot rows.
  void insert(std::span<const RowView> rows);

  // What the pivots leave of each row. With `keep_leads` its first entry stays as it is.
  std::vector<Row> remainders(std::span<const RowView> rows, bool keep_leads);

  // The new pivot rows, if asked each reduced by the others.
  std::vector<Row> found(bool reduced);

 private:
  static constexpr int kLanes = 16;

  static std::span<const RowView> batch(std::span<const RowView> rows, size_t start) {
    return rows.subspan(start, std::min<size_t>(kLanes, rows.size() - start));
  }
  void reduce_panel(std::span<const RowView> rows, bool skip_leads);
  void keep_panel();
  template <int Width>
  bool reduce_column(uint32_t column);
  template <int Width>
  void subtract_pivot(uint32_t column);

  const Field field_;
  Poller& poller_;
  const uint64_t products_per_sum_;
  uint64_t products_ = 0;
  std::deque<RowView> pivots_;
  std::vector<const RowView*> pivot_of_;
  std::vector<Lanes<kLanes>> panel_;
  std::vector<uint8_t> reached_;
  std::vector<uint32_t> left_;  // the panel's nonzero columns, once it is reduced
  std::deque<Row> found_;
};

}  // namespace chromideal
