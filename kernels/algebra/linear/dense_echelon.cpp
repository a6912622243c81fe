#include "algebra/linear/dense_echelon.hpp"

#include <numeric>
#include <thread>

#include "algebra/tuning.hpp"
#include "common/parallel.hpp"

namespace chromideal {
namespace {

uint32_t strips_for(uint32_t columns) { return (columns + Strip::kColumns - 1) / Strip::kColumns; }

DensePanel reserved_panel(const Field& field, uint32_t width, Poller& poller) {
  poller.reserve(width * sizeof(Doubles<DensePanel::kLanes>) * 3);
  return DensePanel(field, strips_for(width) * Strip::kColumns);
}

}  // namespace

// Independent row i is u_i / scale_i plus a combination of the earlier u_j, where u_j has a 1 in
// column j and zeros before it. `upper_` holds the u_j, and `lower_` the combinations times
// scale_i, each strip from its diagonal down.
DenseEchelon::DenseEchelon(const Field& field, uint32_t width, uint32_t threads, Poller& poller)
    : Echelon(kRowsAtOnce),
      field_(field),
      poller_(poller),
      width_(width),
      threads_(threads),
      panel_(reserved_panel(field, width, poller)),
      column_at_(width),
      upper_(strips_for(width), Strip(panel_.paired)) {
  std::iota(column_at_.begin(), column_at_.end(), 0);
  place_of_ = column_at_;
}

// Runs job<Width>(i, done, wait) for each i below `count`. The first `done` jobs have ended, and
// after wait() all before i have. So threads overlap in the long part that needs only the former.
template <class Job>
void DenseEchelon::for_strips(uint32_t count, Job&& job) {
  const uint64_t worthwhile = uint64_t{rank_} * count * kStrip / tuning::kDenseEntriesWorthAThread;
  std::atomic<uint32_t> next = 0, done = 0;
  in_parallel(std::clamp<uint64_t>(worthwhile, 1, threads_), poller_, [&](size_t, Poller& poller) {
    with_vectors([&]<int Width> {
      for (uint32_t i; (i = next++) < count; done.store(i + 1, std::memory_order_release)) {
        job.template operator()<Width>(i, done, [&] {
          for (int spins = 0; done < i; ++spins)
            if (spins > 10'000) poller.look_at_clock(), std::this_thread::yield();
        });
        poller.tick(2 * rank_ + 8);
      }
    });
  });
}

// Leaves each row's coefficients on the u_j in the first `rank_` columns, and the rest after them.
void DenseEchelon::reduce(std::span<const Given> rows, uint32_t most_rank) {
  for_strips(upper_.size(), [&]<int Width>(uint32_t strip, uint32_t done, auto&& wait) {
    Strip& upper = upper_[strip];
    const uint32_t first = strip * kStrip, end = std::min(first + kStrip, width_);
    const uint32_t ready = std::min(done * kStrip, rank_);
    upper.grow(std::min(most_rank, first + kStrip));
    for (uint32_t column = first; column < end; ++column) {
      double* lanes = (panel_[column] = {}).lane;
      const size_t given = column_at_[column];
      for (const auto& row : rows) *lanes++ = row.entries[given];
    }
    panel_.subtract_product<Width>(first, upper.from(0), 0, ready);
    wait();
    panel_.subtract_product<Width>(first, upper.from(ready), ready, std::min(first, rank_));
    for (uint32_t column = first; column < end; ++column) {
      for (uint32_t row = first; row < std::min(column, rank_); ++row)
        panel_.subtract_multiple<Width>(column, row, upper.get(row, column - first));
      if (column < rank_) panel_.settle<Width>(column);
    }
  });
  rows_seen_.assign(upper_.size(), rank_);
}

// The panel's own pivots reach a strip only when it is needed, so that it stays in the cache.
template <int Width>
void DenseEchelon::catch_up(uint32_t strip) {
  const uint32_t first = strip * kStrip, end = std::min(first + kStrip, width_);
  for (uint32_t& row = rows_seen_[strip]; row < rank_; ++row) {
    for (uint32_t column = std::max(first, row + 1); column < end; ++column) {
      const Residue entry =
          field_.multiply(field_.reduce(panel_[column].lane[lanes_[row]]), scales_[row]);
      upper_[strip].set(row, column - first, entry);
      panel_.subtract_multiple<Width>(column, row, entry);
    }
  }
}

template <int Width>
uint32_t DenseEchelon::find_pivot(int lane, uint32_t end) {
  for (uint32_t column = 0; column < end; ++column) {
    const uint32_t place = place_of_[column];
    if (place < rank_) continue;
    catch_up<Width>(place / kStrip);
    if (field_.reduce(panel_[place].lane[lane]) != 0) return column;
  }
  return kNone;
}

template <int Width>
void DenseEchelon::add_pivot(int lane, uint32_t column) {
  catch_up<Width>(rank_ / kStrip);
  const uint32_t row = rank_++;
  if (column != row)
    upper_[row / kStrip].swap_columns(row % kStrip, upper_[column / kStrip], column % kStrip, row);
  std::swap(panel_[row], panel_[column]);
  std::swap(column_at_[row], column_at_[column]);
  std::swap(place_of_[column_at_[row]], place_of_[column_at_[column]]);
  panel_.settle<Width>(row);
  scales_.push_back(field_.inverse(panel_[row].lane[lane]));
  lanes_.push_back(lane);
}

void DenseEchelon::add(std::span<const Given> rows) {
  for (size_t first = 0; first < rows.size(); first += kRowsAtOnce)
    add_panel(rows.subspan(first, std::min<size_t>(kRowsAtOnce, rows.size() - first)));
}

Echelon::Outcome DenseEchelon::next() {
  Outcome outcome = std::move(outcomes_.front());
  outcomes_.pop_front();
  return outcome;
}

void DenseEchelon::add_panel(std::span<const Given> rows) {
  const uint32_t before = rank_, most = std::min<uint32_t>(rank_ + rows.size(), width_);
  lower_.resize(std::max<size_t>(lower_.size(), strips_for(most)), Strip(panel_.paired));
  reduce(rows, most);
  std::vector<std::pair<int, Residue*>> dependent;
  with_vectors([&]<int Width> {
    for (size_t lane = 0; lane < rows.size(); ++lane) {
      auto& [pivot, relation] = outcomes_.emplace_back();
      if ((pivot = find_pivot<Width>(lane, rows[lane].end)) != kNone) {
        add_pivot<Width>(lane, place_of_[pivot]);
      } else {
        relation.resize(width_);
        dependent.emplace_back(lane, relation.data());
      }
    }
  });
  for_strips(upper_.size(), [&]<int Width>(uint32_t strip, uint32_t, auto&&) {
    catch_up<Width>(strip);
    const uint32_t first = strip * kStrip;
    for (uint32_t column = first; column < std::min(first + kStrip, width_); ++column)
      for (const auto& [lane, relation] : dependent)
        relation[column_at_[column]] = field_.reduce(panel_[column].lane[lane]);
    if (first < most) lower_[strip].grow(most - first);
    for (uint32_t row = std::max(before, first); row < rank_; ++row)
      for (uint32_t column = first; column < std::min(first + kStrip, row); ++column)
        lower_[strip].set(row - first, column - first,
                          field_.multiply(panel_[column].lane[lanes_[row]], scales_[row]));
  });
}

// Turns coefficients on the u_j into coefficients on the scaled independent rows.
void DenseEchelon::substitute_back(uint32_t rank) {
  const uint32_t count = strips_for(rank);
  for_strips(count, [&]<int Width>(uint32_t i, uint32_t done, auto&& wait) {
    const Strip& lower = lower_[count - 1 - i];
    const uint32_t first = (count - 1 - i) * kStrip, end = std::min(first + kStrip, rank);
    const uint32_t ready = std::min((count - done) * kStrip, rank);
    panel_.subtract_product<Width>(first, lower.from(ready - first), ready, rank);
    wait();
    panel_.subtract_product<Width>(first, lower.from(end - first), end, ready);
    for (uint32_t column = end; column-- > first;) {
      for (uint32_t row = column + 1; row < end; ++row)
        panel_.subtract_multiple<Width>(column, row, lower.get(row - first, column - first));
      panel_.settle<Width>(column);
    }
  });
}

// Only the entries in the pivot columns change.
void DenseEchelon::solve(std::span<Relation> relations) {
  if (relations.empty()) return;
  panel_.clear(strips_for(rank_) * kStrip);
  for (uint32_t i = 0; i < rank_; ++i)
    for (size_t lane = 0; lane < relations.size(); ++lane)
      panel_[i].lane[lane] = relations[lane][column_at_[i]];
  substitute_back(rank_);
  for (uint32_t i = 0; i < rank_; ++i)
    for (size_t lane = 0; lane < relations.size(); ++lane)
      relations[lane][column_at_[i]] = field_.multiply(panel_[i].lane[lane], scales_[i]);
}

}  // namespace chromideal
