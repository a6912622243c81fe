// Dense rows side by side, and their product with a strip of a triangular factor.
#pragma once

#include <vector>

#include "algebra/field/with_lanes.hpp"
#include "algebra/linear/echelon.hpp"

namespace chromideal {

// A few columns, row after row. If `paired`, each word has the 16-bit entries of two rows.
class Strip {
 public:
  static constexpr uint32_t kColumns = 6;  // the inner loop keeps their sums in registers

  explicit Strip(bool paired) : paired_(paired) {}

  void grow(size_t rows) { words_.resize(std::max(words_.size(), words_for(rows))); }
  const Residue* from(size_t row) const { return words_.data() + (row >> paired_) * kColumns; }
  Residue get(uint32_t row, uint32_t column) const {
    const Residue* word = from(row) + column;
    return paired_ ? reinterpret_cast<const int16_t*>(word)[row % 2] : *word;
  }
  void set(uint32_t row, uint32_t column, Residue entry) {
    Residue* word = &words_[size_t{row >> paired_} * kColumns + column];
    paired_ ? void(reinterpret_cast<int16_t*>(word)[row % 2] = entry) : void(*word = entry);
  }
  // Of the first `rows`. Neither column may have an entry in the next.
  void swap_columns(uint32_t column, Strip& other, uint32_t other_column, uint32_t rows) {
    Residue *own = words_.data() + column, *others = other.words_.data() + other_column;
    for (size_t at = 0, end = words_for(rows); at < end; at += kColumns)
      std::swap(own[at], others[at]);
  }

 private:
  size_t words_for(size_t rows) const { return (paired_ ? (rows + 1) / 2 : rows) * kColumns; }

  bool paired_;
  std::vector<Residue> words_;
};

// A column is "settled" once it is reduced and has the copies that products read.
class DensePanel {
 public:
  static constexpr int kLanes = Echelon::kRowsAtOnce;

  DensePanel(const Field& field, size_t columns)
      : paired(field.fits_16_bits() && has_avx2()),
        field_(field),
        plan_(paired ? field.prime() : 2),
        split_(field.products_per_sum() < 2 * kTile),
        columns_(columns),
        high_(split_ * columns),
        low_(split_ * columns),
        pairs_(paired * columns / 2) {}

  const bool paired;

  Doubles<kLanes>& operator[](uint32_t column) { return columns_[column]; }
  void clear(size_t columns) {
    std::fill_n(columns_.begin(), columns, Doubles<kLanes>{});
    std::fill_n(pairs_.begin(), paired * columns / 2, Pairs{});
  }

  // Subtracts, from a strip of columns at `target`, the settled columns from..to times `entries`.
  // If paired, `from` is even, and for an odd `to` one factor of the next product is 0.
  template <int Width>
  void subtract_product(uint32_t target, const Residue* entries, uint32_t from, uint32_t to) {
    if (from >= to) return;
    if (!paired) return subtract_doubles<Width>(target, entries, from, to);
#if defined(__x86_64__)
    alignas(64) int32_t sums[kStrip][kLanes];
    const auto product =
        has_avx512() ? avx512::pair_product<kLanes, kStrip> : avx2::pair_product<kLanes, kStrip>;
    product(plan_, reinterpret_cast<const int32_t*>(&pairs_[from / 2]), entries,
            (to - from + 1) / 2, sums);
    for (uint32_t c = 0; c < kStrip; ++c)
      for (int lane = 0; lane < kLanes; ++lane) columns_[target + c].lane[lane] -= sums[c][lane];
#endif
  }

  // The source is settled. The target takes up to kTile such steps before it must be reduced.
  template <int Width>
  void subtract_multiple(uint32_t target, uint32_t source, Residue factor) {
    auto* out = columns_[target].template vectors<Width>();
    const double c = factor;
    if (split_) {
      const double shifted = field_.reduce(c * Field::kLimb);
      for (int v = 0; v < kLanes / Width; ++v)
        out[v] = field_.reduce(out[v] - low_[source].template vectors<Width>()[v] * c -
                               high_[source].template vectors<Width>()[v] * shifted);
    } else {
      const auto* in = columns_[source].template vectors<Width>();
      for (int v = 0; v < kLanes / Width; ++v) out[v] -= in[v] * c;
    }
  }

  template <int Width>
  void settle(uint32_t column) {
    auto* entries = columns_[column].template vectors<Width>();
    for (int v = 0; v < kLanes / Width; ++v) {
      entries[v] = field_.reduce(entries[v]);
      if (!split_) continue;
      const auto high = Field::high_limb(entries[v]);
      high_[column].template vectors<Width>()[v] = high;
      low_[column].template vectors<Width>()[v] = entries[v] - high * Field::kLimb;
    }
    if (!paired) return;
    uint32_t* __restrict words = pairs_[column / 2].lane;
    const double* __restrict values = columns_[column].lane;
    const int shift = column % 2 * 16;
    for (int lane = 0; lane < kLanes; ++lane)
      words[lane] = (words[lane] & 0xffff0000 >> shift) | (int32_t(values[lane]) & 0xffffu)
                                                              << shift;
  }

 private:
  static constexpr uint32_t kStrip = Strip::kColumns;
  static constexpr uint32_t kTile = 96;  // products per sum of doubles
  using Pairs = Lanes<uint32_t, kLanes>;

  template <int Width>
  void subtract_doubles(uint32_t target, const Residue* strip, uint32_t from, uint32_t to) {
    using Vector = VectorOf<double, 8 * Width>;
    constexpr int kHeld = Width == 8 ? 4 : 2;  // vectors per column, to fill the registers
    const Field field = field_;
    for (uint32_t start = from; start < to; start += kTile) {
      const uint32_t count = std::min(kTile, to - start);
      alignas(64) double tile[kTile * kStrip];
      const Residue* entries = strip + size_t{start - from} * kStrip;
      for (uint32_t i = 0; i < count * kStrip; ++i) tile[i] = entries[i];
      for (int limb = split_; limb >= 0; --limb) {
        Doubles<kLanes>* source = &(!split_ ? columns_ : limb ? high_ : low_)[start];
        for (int first = 0; first < kLanes / Width; first += kHeld) {
          Vector sums[kStrip][kHeld] = {};
          for (uint32_t i = 0; i < count; ++i) {
            __builtin_prefetch(entries + (kTile + i) * kStrip);
            const Vector* factors = source[i].template vectors<Width>() + first;
#pragma GCC unroll 6
            for (uint32_t c = 0; c < kStrip; ++c)
#pragma GCC unroll 4
              for (int v = 0; v < kHeld; ++v) sums[c][v] += factors[v] * tile[i * kStrip + c];
          }
#pragma GCC unroll 6
          for (uint32_t c = 0; c < kStrip; ++c) {
            Vector* out = columns_[target + c].template vectors<Width>() + first;
#pragma GCC unroll 4
            for (int v = 0; v < kHeld; ++v)
              out[v] = field.reduce(out[v] -
                                    (limb ? field.reduce(sums[c][v]) * Field::kLimb : sums[c][v]));
          }
        }
      }
    }
  }

  const Field field_;
  const PairPlan plan_;
  const bool split_;
  std::vector<Doubles<kLanes>> columns_, high_, low_;  // the limbs are kept for a large prime
  std::vector<Pairs> pairs_;
};

}  // namespace chromideal
