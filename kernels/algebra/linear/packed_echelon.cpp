// Gauss–Jordan elimination in place. A reduced row is 0 in the pivot column of every other row, so
// that column is free to hold its coefficient on the given row that has the pivot there. A row that
// is 0 in all other columns is therefore dependent, and spells out its own relation.
//
// All work is one operation, which reduces many rows by many pivot rows. For each few neighboring
// columns it tabulates all combinations of their pivot rows, and then a row takes one entry of the
// table (the method of the Four Russians). That is quickest if the pivots are neighbors.
#include "algebra/linear/packed_echelon.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "algebra/tuning.hpp"
#include "common/parallel.hpp"

namespace chromideal {
namespace {

// 1024 entries of GF(2), or 512 of GF(3): bits for the 1s, and then bits for the -1s.
struct alignas(64) Tile {
  uint64_t words[16];
};

template <int Prime, int Width>
struct Sum {
  using Vector = VectorOf<uint64_t, 8 * Width>;
  static constexpr int kHalf = 8 / Width;
  Vector parts[2 * kHalf];

  static Sum of(const Tile& tile) {
    Sum sum;
#pragma GCC unroll 8
    for (int v = 0; v < 2 * kHalf; ++v) sum.parts[v] = reinterpret_cast<const Vector*>(&tile)[v];
    return sum;
  }
  void store(Tile& tile) const {
#pragma GCC unroll 8
    for (int v = 0; v < 2 * kHalf; ++v) reinterpret_cast<Vector*>(tile.words)[v] = parts[v];
  }
  void add(const Tile& tile, bool negated = false) {
    const Vector* other = reinterpret_cast<const Vector*>(&tile);
#pragma GCC unroll 4
    for (int v = 0; v < kHalf; ++v) {
      Vector &plus = parts[v], &minus = parts[kHalf + v];
      if constexpr (Prime == 2) {
        plus ^= other[v], minus ^= other[kHalf + v];
      } else {
        const Vector b_plus = other[negated * kHalf + v], b_minus = other[!negated * kHalf + v];
        const Vector mixed = (plus | b_minus) ^ (minus | b_plus), any_plus = plus | b_plus;
        plus = mixed ^ (minus | b_minus), minus = mixed ^ any_plus;
      }
    }
  }
};

template <int Prime>
class PackedEchelon : public Echelon {
 public:
  PackedEchelon(uint32_t width, uint32_t threads, Poller& poller)
      : Echelon(tuning::kPackedBatch),
        width_(width),
        tiles_((width + kColumns - 1) / kColumns),
        threads_(threads),
        poller_(poller),
        is_pivot_(tiles_ * kWords) {}

  void add(std::span<const Given> rows) override {
    std::vector<uint8_t> digits(tiles_ * kColumns);
    for (const Given& given : rows) {
      ends_.push_back(given.end);
      with_vectors([&]<int> {
        std::ranges::transform(given.entries, digits.begin(), [](Residue x) {
          return uint8_t(uint16_t(x + 2 * Prime) % uint16_t{Prime});
        });
      });
      Row& row = added_.emplace_back(tiles_);
      for (uint32_t column = 0; column < digits.size(); column += 8) {
        uint64_t eight = 0;
        for (int i = 0; i < 8; ++i) eight |= uint64_t{digits[column + i]} << 8 * i;
        // The product moves one bit of each byte into the highest.
        for (int plane = 0; plane < Prime - 1; ++plane)
          word(row.data(), column, plane) |=
              (eight >> plane & 0x0101010101010101) * 0x0102040810204080 >> 56 << column % 64;
      }
      poller_.tick(width_ / 8);
    }
  }

  void eliminate() override {
    batch_ = std::exchange(added_, {});
    std::vector<Tile*> rows;
    for (Row& row : batch_) rows.push_back(row.data());
    // The last batch's pivots waited until now, in case that no more rows would come.
    reduce(std::span(rows_).first(settled_), settled_);
    settled_ = rank_ = rows_.size();
    reduce(rows, 0);
    if (!rows.empty()) eliminate_among(rows, ends_.data());
    ends_.clear(), next_ = 0;
  }

  Outcome next() override {
    Row& row = batch_[next_++];
    if (rank_ < rows_.size() && rows_[rank_] == row.data()) {
      owned_.push_back(std::move(row));
      return {columns_[rank_++], {}};
    }
    Relation relation(width_);
    for (uint32_t column = 0; column < width_; ++column) {
      // A pivot column has what must be added to cancel the row.
      const int own = entry(row.data(), column);
      relation[column] = is_pivot_[column / 64] >> column % 64 & 1 ? -own : own;
    }
    poller_.tick(width_);
    return {kNone, std::move(relation)};
  }

 private:
  using Row = std::vector<Tile>;
  static constexpr uint32_t kWords = Prime == 2 ? 16 : 8, kColumns = 64 * kWords;
  // The columns of one table, its entries, and the tables that a row goes through at once.
  static constexpr uint32_t kGroup = Prime == 2 ? 8 : 4, kEntries = Prime == 2 ? 256 : 81;
  static constexpr uint32_t kTables = 4;

  struct Group {
    uint32_t first = 0, mask = 0;
    const Tile* pivots[kGroup] = {};
  };

  static uint64_t& word(Tile* row, uint32_t column, int plane) {
    return row[column / kColumns].words[plane * kWords + column % kColumns / 64];
  }
  static int entry(Tile* row, uint32_t column) {
    const int plus = word(row, column, 0) >> column % 64 & 1;
    return Prime == 2 ? plus : plus - int(word(row, column, 1) >> column % 64 & 1);
  }

  // Clears the group's pivot columns, and returns what they held as digits in the base Prime.
  static uint8_t take(Tile* row, const Group& group) {
    static constexpr uint8_t kInBase3[] = {0,  1,  3,  4,  9,  10, 12, 13,
                                           27, 28, 30, 31, 36, 37, 39, 40};
    uint8_t index = 0;
    for (int plane = 0; plane < Prime - 1; ++plane) {
      uint64_t& bits = word(row, group.first, plane);
      const uint64_t taken = bits >> group.first % 64 & group.mask;
      bits ^= taken << group.first % 64;
      index += Prime == 2 ? taken : kInBase3[taken] << plane;
    }
    return index;
  }

  // Leaves the new pivot rows reduced by each other.
  void eliminate_among(std::span<Tile*> rows, const uint32_t* ends) {
    if (rows.size() == 1) return try_pivot(rows[0], *ends);
    const size_t half = rows.size() / 2, before = rows_.size();
    eliminate_among(rows.first(half), ends);
    const size_t middle = rows_.size();
    reduce(rows.subspan(half), before);
    eliminate_among(rows.subspan(half), ends + half);
    reduce(std::span(rows_).subspan(before, middle - before), middle);
  }

  // The row's coefficient on itself is 1, and the inverse of the pivot once that is made 1.
  void try_pivot(Tile* row, uint32_t end) {
    for (uint32_t column = 0; column < end; column += 64) {
      uint64_t free = word(row, column, 0) | word(row, column, Prime - 2);
      if (!(free &= ~is_pivot_[column / 64])) continue;
      if ((column += std::countr_zero(free)) >= end) return;
      is_pivot_[column / 64] |= free & -free;
      if (entry(row, column) < 0) {
        for (Tile& tile : std::span(row, tiles_)) std::ranges::rotate(tile.words, tile.words + 8);
        for (int plane : {0, 1}) word(row, column, plane) ^= free & -free;
      }
      rows_.push_back(row);
      return columns_.push_back(column);
    }
  }

  // By the pivot rows from that number on.
  void reduce(std::span<Tile* const> targets, size_t first_pivot) {
    if (targets.empty() || first_pivot == rows_.size()) return;
    if (targets.size() < tuning::kRowsWorthTables) return reduce_singly(targets, first_pivot);
    const std::vector<Group> groups = grouped(first_pivot);
    const size_t passes = (targets.size() - 1) / tuning::kPackedRowsInCache + 1;
    for (size_t pass = 0; pass < passes; ++pass) {
      const size_t from = targets.size() * pass / passes, to = targets.size() * (pass + 1) / passes;
      reduce_by_tables(targets.subspan(from, to - from), groups);
    }
  }

  void reduce_singly(std::span<Tile* const> targets, size_t first_pivot) {
    std::vector<std::pair<const Tile*, bool>> terms;
    for (Tile* row : targets) {
      terms.clear();
      for (size_t i = first_pivot; i < rows_.size(); ++i) {
        if (const int factor = entry(row, columns_[i])) {
          word(row, columns_[i], factor < 0) ^= uint64_t{1} << columns_[i] % 64;
          terms.emplace_back(rows_[i], factor > 0);
        }
      }
      with_vectors([&]<int Width> {
        for (const auto& [pivot, negated] : terms) {
          for (uint32_t t = 0; t < tiles_; ++t) {
            auto sum = Sum<Prime, Width>::of(row[t]);
            sum.add(pivot[t], negated);
            sum.store(row[t]);
          }
        }
      });
      poller_.tick(terms.size() * tiles_ + 1);
    }
  }

  // Empty groups fill it up to a multiple of kTables.
  std::vector<Group> grouped(size_t first_pivot) const {
    std::vector<Group> groups;
    std::vector<uint32_t> number(tiles_ * kColumns / kGroup);
    for (size_t i = first_pivot; i < rows_.size(); ++i) {
      const uint32_t place = columns_[i] % kGroup;
      uint32_t& own = number[columns_[i] / kGroup];
      if (!own) groups.push_back({columns_[i] - place}), own = groups.size();
      groups[own - 1].mask |= 1 << place;
      groups[own - 1].pivots[place] = rows_[i];
    }
    groups.resize((groups.size() + kTables - 1) / kTables * kTables);
    return groups;
  }

  // Each entry is minus its combination. Those that need a missing pivot are never looked up.
  template <int Width>
  static void tabulate(const Group& group, uint32_t tile, Tile* table) {
    table[0] = {};
    for (uint32_t place = 0, size = 1; group.mask >> place; ++place, size *= Prime) {
      if (!group.pivots[place]) continue;
      const Tile pivot = group.pivots[place][tile];
      for (uint32_t i = 0; i < (Prime - 1) * size; ++i) {
        auto sum = Sum<Prime, Width>::of(table[i]);
        sum.add(pivot, true);
        sum.store(table[size + i]);
      }
    }
  }

  void reduce_by_tables(std::span<Tile* const> targets, std::span<const Group> groups) {
    const size_t count = targets.size(), rounds = groups.size() / kTables;
    indices_.resize(rounds * count);
    constexpr size_t kRowsPerLine = 64 / kTables;  // whose indices share a line of the cache
    for (size_t first = 0; first < count; first += kRowsPerLine)
      for (size_t round = 0; round < rounds; ++round)
        for (size_t row = first; row < std::min(count, first + kRowsPerLine); ++row)
          for (uint32_t i = 0; i < kTables; ++i)
            indices_[round * count + row][i] = take(targets[row], groups[round * kTables + i]);
    const size_t worthwhile = count * rounds * tiles_ / tuning::kPackedSumsWorthAThread;
    const size_t threads = std::clamp<size_t>(worthwhile, 1, std::min(threads_, tiles_));
    scratch_.resize(std::max(scratch_.size(), threads));
    in_parallel(threads, poller_, [&](size_t thread, Poller& poller) {
      Row& scratch = scratch_[thread];
      scratch.resize(std::max(scratch.size(), kTables * kEntries + count));
      Tile *tables = scratch.data(), *held = tables + kTables * kEntries;
      with_vectors([&]<int Width> {
        for (uint32_t tile = thread; tile < tiles_; tile += threads) {
          for (size_t row = 0; row < count; ++row) held[row] = targets[row][tile];
          for (size_t round = 0; round < rounds; ++round) {
            for (uint32_t i = 0; i < kTables; ++i)
              tabulate<Width>(groups[round * kTables + i], tile, tables + i * kEntries);
            if (round + 1 < rounds) prefetch(groups.subspan((round + 1) * kTables, kTables), tile);
            const auto* indices = &indices_[round * count];
            for (size_t row = 0; row < count; ++row) {
              auto sum = Sum<Prime, Width>::of(held[row]);
#pragma GCC unroll 4
              for (uint32_t i = 0; i < kTables; ++i)
                sum.add(tables[i * kEntries + indices[row][i]]);
              sum.store(held[row]);
            }
            poller.tick(count * kTables);
          }
          for (size_t row = 0; row < count; ++row) targets[row][tile] = held[row];
        }
      });
    });
  }

  static void prefetch(std::span<const Group> groups, uint32_t tile) {
    for (const Group& group : groups)
      for (const Tile* pivot : group.pivots)
        if (pivot) __builtin_prefetch(pivot[tile].words), __builtin_prefetch(pivot[tile].words + 8);
  }

  const uint32_t width_, tiles_, threads_;
  Poller& poller_;
  std::vector<Row> added_, batch_, owned_, scratch_;
  std::vector<Tile*> rows_;  // the independent ones, and their pivots
  std::vector<uint32_t> columns_, ends_;
  std::vector<uint64_t> is_pivot_;
  size_t settled_ = 0;          // rows before the last batch
  size_t next_ = 0, rank_ = 0;  // the next row of the batch, and the rank before it
  std::vector<std::array<uint8_t, kTables>> indices_;
};

}  // namespace

std::unique_ptr<Echelon> packed_echelon(uint32_t prime, uint32_t width, uint32_t threads,
                                        Poller& poller) {
  if (prime == 2) return std::make_unique<PackedEchelon<2>>(width, threads, poller);
  return std::make_unique<PackedEchelon<3>>(width, threads, poller);
}

}  // namespace chromideal
