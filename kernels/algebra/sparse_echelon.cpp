#include "algebra/sparse_echelon.hpp"

namespace chromideal {

// With a larger prime than allows this, each product is reduced at once.
constexpr uint64_t kFewestProductsPerSum = 4000;

SparseEchelon::SparseEchelon(const Field& field, uint32_t columns, std::deque<RowView> pivots,
                             Poller& poller)
    : field_(field),
      poller_(poller),
      products_per_sum_(field.products_per_sum()),
      pivots_(std::move(pivots)) {
  poller.reserve(size_t{columns} * sizeof(Lanes<kLanes>));
  pivot_of_.resize(columns);
  for (const RowView& row : pivots_) pivot_of_[row.columns[0]] = &row;
  panel_.resize(columns);
  reached_.resize(columns);
}

// Returns whether any lane is nonzero.
template <int Width>
bool SparseEchelon::reduce_column(uint32_t column) {
  auto* entries = panel_[column].template vectors<Width>();
  typename VectorOf<Width>::type squares = {};
  for (int v = 0; v < kLanes / Width; ++v) {
    entries[v] = field_.reduce(entries[v]);
    squares += entries[v] * entries[v];
  }
  uint64_t bits[Width], any = 0;
  std::memcpy(bits, &squares, sizeof bits);
  for (uint64_t word : bits) any |= word;
  return any;
}

template <int Width>
void SparseEchelon::subtract_pivot(uint32_t column) {
  constexpr int kVectors = kLanes / Width;
  const auto [columns, coefficients] = *pivot_of_[column];
  Lanes<kLanes>* const panel = panel_.data();
  typename VectorOf<Width>::type low[kVectors], high[kVectors];
  poller_.tick(2 * columns.size());
  for (int v = 0; v < kVectors; ++v) low[v] = panel[column].template vectors<Width>()[v];
  if (products_per_sum_ < kFewestProductsPerSum) {
    const Field field = field_;
    for (int v = 0; v < kVectors; ++v) {
      high[v] = Field::high_limb(low[v]);
      low[v] -= high[v] * Field::kLimb;
    }
    for (size_t i = 0; i < columns.size(); ++i) {
      auto* entries = panel[columns[i]].template vectors<Width>();
      const double c = coefficients[i], shifted = field.reduce(c * Field::kLimb);
      for (int v = 0; v < kVectors; ++v)
        entries[v] = field.reduce(entries[v] - low[v] * c - high[v] * shifted);
    }
    return;
  }
  for (size_t i = 0; i < columns.size(); ++i) {
    auto* entries = panel[columns[i]].template vectors<Width>();
    const double c = coefficients[i];
    for (int v = 0; v < kVectors; ++v) entries[v] -= low[v] * c;
  }
  if (++products_ + 1 >= products_per_sum_) {
    products_ = 0;
    for (uint32_t later = column; later < panel_.size(); ++later) reduce_column<Width>(later);
  }
}

// A panel often reaches only a tenth of the columns, so those are marked while that is cheap.
void SparseEchelon::reduce_panel(std::span<const RowView> rows, bool skip_leads) {
  const uint32_t width = panel_.size();
  uint8_t* const reached = reached_.data();
  for (size_t lane = 0; lane < rows.size(); ++lane) {
    const auto [columns, coefficients] = rows[lane];
    for (size_t i = skip_leads; i < columns.size(); ++i) {
      panel_[columns[i]].lane[lane] = coefficients[i];
      reached[columns[i]] = 1;
    }
  }
  products_ = 0;
  left_.clear();
  with_vectors([&]<int Width> {
    size_t marks = 0;
    for (uint32_t column = 0; column < width; ++column) {
      const bool marking = marks < size_t{8} * width;
      if (marking && !reached[column]) {
        const void* next = std::memchr(reached + column, 1, width - column);
        if (!next) break;
        column = static_cast<const uint8_t*>(next) - reached;
      }
      if (!reduce_column<Width>(column)) continue;
      if (!pivot_of_[column]) {
        left_.push_back(column);
        continue;
      }
      subtract_pivot<Width>(column);
      if (!marking) continue;
      for (uint32_t later : pivot_of_[column]->columns) reached[later] = 1;
      marks += pivot_of_[column]->columns.size();
    }
  });
  std::fill_n(reached, width, 0);
  poller_.tick(width);
}

// Turns a reduced panel into pivot rows, which empties it.
void SparseEchelon::keep_panel() {
  with_vectors([&]<int Width> {
    for (size_t at = 0; at < left_.size(); ++at) {
      const uint32_t column = left_[at];
      if (!reduce_column<Width>(column)) continue;
      int lane = 0;
      while (panel_[column].lane[lane] == 0) ++lane;
      const Residue scale = field_.inverse(panel_[column].lane[lane]);
      Row& row = found_.emplace_back();
      for (uint32_t later : std::span(left_).subspan(at)) {
        if (const Residue entry = field_.reduce(panel_[later].lane[lane])) {
          row.columns.push_back(later);
          row.coefficients.push_back(field_.multiply(entry, scale));
        }
      }
      pivot_of_[column] = &pivots_.emplace_back(RowView{row.columns, row.coefficients.data()});
      subtract_pivot<Width>(column);
    }
  });
}

void SparseEchelon::insert(std::span<const RowView> rows) {
  for (size_t start = 0; start < rows.size(); start += kLanes) {
    reduce_panel(batch(rows, start), false);
    keep_panel();
  }
}

std::vector<Row> SparseEchelon::remainders(std::span<const RowView> rows, bool keep_leads) {
  std::vector<Row> result(rows.size());
  for (size_t start = 0; start < rows.size(); start += kLanes) {
    const auto batch = SparseEchelon::batch(rows, start);
    reduce_panel(batch, keep_leads);
    size_t sizes[kLanes] = {};
    for (uint32_t column : left_)
      for (int lane = 0; lane < kLanes; ++lane) sizes[lane] += panel_[column].lane[lane] != 0;
    for (size_t lane = 0; lane < batch.size(); ++lane) {
      Row& row = result[start + lane];
      row.columns.reserve(sizes[lane] + 1);
      row.coefficients.reserve(sizes[lane] + 1);
      if (keep_leads) {
        row.columns.push_back(batch[lane].columns[0]);
        row.coefficients.push_back(batch[lane].coefficients[0]);
      }
    }
    for (uint32_t column : left_) {
      for (size_t lane = 0; lane < batch.size(); ++lane) {
        if (const Residue entry = panel_[column].lane[lane]) {
          result[start + lane].columns.push_back(column);
          result[start + lane].coefficients.push_back(entry);
        }
      }
      panel_[column] = {};
    }
  }
  return result;
}

std::vector<Row> SparseEchelon::found(bool reduced) {
  if (!reduced) return {found_.begin(), found_.end()};
  std::vector<RowView> rows;
  for (const Row& row : found_) rows.push_back({row.columns, row.coefficients.data()});
  return remainders(rows, true);
}

}  // namespace chromideal
