// The echelon for any prime: an LU factorization that takes a panel of rows at a time, so that
// nearly all work is a matrix product.
#pragma once

#include <deque>

#include "algebra/linear/dense_panel.hpp"
#include "algebra/linear/echelon.hpp"
#include "common/poller.hpp"

namespace chromideal {

class DenseEchelon : public Echelon {
 public:
  DenseEchelon(const Field& field, uint32_t width, uint32_t threads, Poller& poller);

  void add(std::span<const Given> rows) override;
  Outcome next() override;
  void solve(std::span<Relation> relations) override;

 private:
  static constexpr uint32_t kStrip = Strip::kColumns;

  template <class Job>
  void for_strips(uint32_t count, Job&& job);
  void add_panel(std::span<const Given> rows);
  void reduce(std::span<const Given> rows, uint32_t most_rank);
  template <int Width>
  void catch_up(uint32_t strip);
  template <int Width>
  uint32_t find_pivot(int lane, uint32_t end);
  template <int Width>
  void add_pivot(int lane, uint32_t column);
  void substitute_back(uint32_t rank);

  const Field field_;
  Poller& poller_;
  const uint32_t width_, threads_;
  DensePanel panel_;
  uint32_t rank_ = 0;
  std::vector<uint32_t> column_at_, place_of_;  // pivot columns are moved to the front
  std::vector<Strip> upper_, lower_;
  std::vector<uint32_t> rows_seen_;  // by each strip of the panel
  std::vector<Residue> scales_;
  std::deque<Outcome> outcomes_;
  std::vector<int> lanes_;  // that the independent rows came in
};

}  // namespace chromideal
