#include "algebra/linear/sparse_echelon.hpp"

#include "common/parallel.hpp"

namespace chromideal {
namespace {

size_t entries_of(std::span<const RowView> rows) {
  size_t entries = 0;
  for (const RowView& row : rows) entries += row.size;
  return entries;
}

}  // namespace

SparseEchelon::SparseEchelon(const Ring& ring, Pivots pivots, Poller& poller)
    : ring_(ring),
      poller_(poller),
      pivots_(std::move(pivots)),
      first_free_(pivots_.tails.size()),
      entries_(entries_of(pivots_.tails)) {}

size_t SparseEchelon::threads() const {
  return std::clamp<size_t>(2 * entries_ / tuning::kSparseEntriesWorthAThread, 1, ring_.threads);
}

// Readies panels for as many of the rows as the cores can take at once, and returns their number.
size_t SparseEchelon::prepare(size_t rows) {
  // Sixteen lanes take one vector, and so are quicker than four unless the rows are short.
  const size_t fewest =
      by_columns_ || entries_ > 6 * pivots_.columns ? 16 : std::min<size_t>(rows, 16);
  lanes_ = lanes_for(std::max((rows + threads() - 1) / threads(), fewest));
  const size_t count = std::min(threads(), (rows + lanes_ - 1) / lanes_);
  while (panels_.size() < count) panels_.emplace_back(ring_.field, pivots_.columns + mixed_.size());
  for (size_t i = 0; i < count; ++i) panels_[i].set_lanes(lanes_, poller_);
  return count;
}

void SparseEchelon::transpose_for(size_t rows) {
  if (!by_columns_ && dense_ && rows >= tuning::kRowsWorthTransposing &&
      ring_.field.fits_16_bits() && has_avx2())
    by_columns_.emplace(pivots_, mixed_, threads(), poller_);
}

// Reduces a panel of the first rows on each core, and returns the number of panels.
template <class Finish>
size_t SparseEchelon::reduce_next(std::span<const RowView> rows, Finish&& finish) {
  transpose_for(rows.size());
  const size_t count = prepare(rows.size()), lanes = lanes_;
  in_parallel(count, poller_, [&](size_t i, Poller& poller) {
    panels_[i].load(rows.subspan(i * lanes, std::min(lanes, rows.size() - i * lanes)));
    by_columns_ ? panels_[i].reduce(*by_columns_, Random(0), poller)
                : panels_[i].reduce(pivots_, poller);
    finish(i, poller);
  });
  dense_ = panels_[0].is_dense();
  return count;
}

std::vector<Row> SparseEchelon::remainders(std::span<const RowView> rows) {
  std::vector<Row> result(rows.size());
  for (size_t start = 0; start < rows.size();) {
    const size_t count = reduce_next(rows.subspan(start), [&](size_t i, Poller& poller) {
      std::vector<Row> taken =
          panels_[i].take(first_free_, false, poller).rows(ring_.field, poller);
      const size_t first = start + i * lanes_;
      taken.resize(std::min(taken.size(), rows.size() - first));
      std::ranges::move(taken, result.begin() + first);
    });
    start += count * lanes_;
  }
  return result;
}

std::vector<Row> SparseEchelon::echelon_form(std::span<const RowView> rows) {
  while (!rows.empty()) {
    const size_t count = reduce_next(rows, [&](size_t i, Poller& poller) {
      for (const Block& block : found_) panels_[i].reduce(block, poller);
    });
    keep(count);
    rows = rows.subspan(std::min(count * lanes_, rows.size()));
  }
  return found();
}

std::vector<Row> SparseEchelon::sampled_echelon_form(std::span<const RowView> rows,
                                                     size_t most_rank) {
  const size_t idle_lanes = tuning::kSamplingBits / (std::bit_width(ring_.field.prime()) - 1) + 1;
  if (rows.size() <= 16 + idle_lanes) return echelon_form(rows);
  mixed_ = rows, dense_ = true, entries_ += entries_of(rows);
  uint64_t seed = rows.size() << 32;
  for (size_t idle = 0, rank = 0; idle < idle_lanes && rank < most_rank;) {
    const size_t left = most_rank - rank, guess = std::max(rank, rows.size() / 8) + idle_lanes;
    const size_t hoped = idle ? idle_lanes - idle : std::min(guess, left);
    transpose_for(idle ? 0 : rank ? std::min(2 * hoped, left) : hoped / 2);
    // The first hope is a mere guess, so the cores share the lanes that one would take.
    const size_t count = prepare(rank || by_columns_ ? hoped : std::min<size_t>(hoped, kMostLanes));
    in_parallel(count, poller_, [&](size_t i, Poller& poller) {
      const Random random(seed + i);
      if (by_columns_) {
        panels_[i].reduce(*by_columns_, random, poller);
      } else {
        panels_[i].load_combinations(rows, random, poller);
        panels_[i].reduce(pivots_, poller);
      }
      for (const Block& block : found_) panels_[i].reduce(block, poller);
    });
    const size_t gained = keep(count);
    seed += count, rank += gained, idle += count * lanes_ - gained;
  }
  return found();
}

// Keeps the echelon forms of reduced panels, and returns their rank.
size_t SparseEchelon::keep(size_t panels) {
  size_t rank = 0;
  for (size_t i = 0, before = found_.size(); i < panels; ++i) {
    for (const Block& block : std::span(found_).subspan(before)) panels_[i].reduce(block, poller_);
    Block block = panels_[i].take(first_free_, true, poller_);
    rank += block.pivots.size();
    entries_ += block.columns.size() * block.pivots.size() / 8;
    if (!block.pivots.empty()) found_.push_back(std::move(block));
  }
  return rank;
}

// Reduces each block by the later ones.
std::vector<Row> SparseEchelon::found() {
  by_columns_.reset();
  std::vector<std::vector<Row>> rows(found_.size());
  std::atomic<size_t> next = 0;
  in_parallel(std::min(panels_.size(), found_.size()), poller_, [&](size_t thread, Poller& poller) {
    Panel& panel = panels_[thread];
    for (size_t i; (i = next++) + 1 < found_.size();) {
      panel.set_lanes(found_[i].lanes, poller);
      panel.load(found_[i]);
      for (const Block& later : std::span(found_).subspan(i + 1)) panel.reduce(later, poller);
      rows[i] = panel.take(first_free_, false, poller).rows(ring_.field, poller);
    }
  });
  if (!found_.empty()) rows.back() = found_.back().rows(ring_.field, poller_);
  std::vector<Row> result;
  for (std::vector<Row>& some : rows)
    for (Row& row : some)
      if (row.size()) result.push_back(std::move(row));
  return result;
}

}  // namespace chromideal
