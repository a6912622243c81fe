#include "algebra/linear/panel.hpp"

#include "algebra/field/with_lanes.hpp"

namespace chromideal {
namespace {

template <class Column>
Column random_column(Random& random, uint32_t prime) {
  Column column;
  for (auto& lane : column.lane) lane = random.below(prime);
  return column;
}

// Gauss-Jordan elimination among the lanes, in one pass over the columns. The row operations so
// far are a linear map on a column, which moves only the unit vectors of lanes that have a pivot.
template <class Arithmetic>
class LaneEchelon {
 public:
  using Column = typename Arithmetic::Column;

  LaneEchelon(const Arithmetic& arithmetic, const Field& field)
      : arithmetic_(arithmetic), field_(field) {}

  // Returns the lane for which this column leads, or -1.
  int transform(Column& column) {
    if (const uint64_t lanes = Arithmetic::nonzero(column) & pivots_) {
      const Column given = column;
      arithmetic_.add_image(column, map_, given.lane, lanes);
    }
    const uint64_t fresh = Arithmetic::nonzero(column) & ~pivots_;
    if (!fresh) return -1;
    const int lane = std::countr_zero(fresh);
    const Residue scale = field_.inverse(field_.canonical(column.lane[lane]));
    column.lane[lane] -= 1;
    arithmetic_.add_multiple(moves_[lane], column, arithmetic_.lane_of(-scale));
    for (uint64_t lanes = pivots_; lanes; lanes &= lanes - 1) {
      Column& earlier = moves_[std::countr_zero(lanes)];
      arithmetic_.add_multiple(earlier, moves_[lane], earlier.lane[lane]);
    }
    pivots_ |= uint64_t{1} << lane;
    arithmetic_.prepare(map_, moves_, std::bit_width(pivots_));
    column = {};
    column.lane[lane] = 1;
    return lane;
  }

 private:
  const Arithmetic& arithmetic_;
  const Field& field_;
  uint64_t pivots_ = 0;
  Column moves_[std::size(Column{}.lane)] = {};
  typename Arithmetic::Map map_;
};

}  // namespace

std::vector<Row> Block::rows(const Field& field, Poller& poller) const {
  std::vector<Row> rows(lanes);
  with_lane_type(field, [&]<class Lane>(Lane) {
    const auto* entry = reinterpret_cast<const Lane*>(entries.data());
    uint32_t sizes[kMostLanes] = {}, *places[kMostLanes];
    Residue* coefficients[kMostLanes];
    for (size_t i = 0; i < columns.size(); ++i)
      for (int lane = 0; lane < lanes; ++lane) sizes[lane] += entry[i * lanes + lane] != 0;
    for (int lane = 0; lane < lanes; ++lane) {
      rows[lane].columns.resize(sizes[lane]), rows[lane].coefficients.resize(sizes[lane]);
      places[lane] = rows[lane].columns.data(), coefficients[lane] = rows[lane].coefficients.data();
    }
    const uint32_t prime = field.prime();
    for (size_t i = 0; i < columns.size(); ++i, entry += lanes) {
      for (uint64_t left = nonzero[i]; left; left &= left - 1) {
        const int lane = std::countr_zero(left);
        *places[lane]++ = columns[i];
        *coefficients[lane]++ = entry[lane] - (entry[lane] > prime / 2) * prime;
      }
      poller.tick(lanes / 2);
    }
  });
  return rows;
}

void Panel::set_lanes(int lanes, Poller& poller) {
  lanes_ = lanes;
  const size_t bytes = size_t{columns_} * lanes * (field_.fits_16_bits() ? 2 : 4);
  if (bytes > entries_.get_deleter().count) {
    poller.reserve(bytes);
    entries_.reset();
    entries_ = large_zeros<char>(bytes);
  }
  reached_.assign(columns_, 0);
  marking_ = true;
}

void Panel::load(std::span<const RowView> rows) {
  with_lane_type(field_, [&]<class Lane>(Lane) {
    auto* entries = reinterpret_cast<Lane*>(entries_.get());
    uint8_t* const reached = reached_.data();
    const uint32_t prime = field_.prime(), lanes = lanes_;
    for (const RowView& row : rows) {
      row.for_each([=](uint32_t column, Residue c) {
        entries[size_t{column} * lanes] = c + (prime & c >> 31);
        reached[column] = 1;
      });
      ++entries;
    }
  });
}

void Panel::load(const Block& block) {
  const size_t bytes = lanes_ * (field_.fits_16_bits() ? 2 : 4);
  for (size_t i = 0; i < block.columns.size(); ++i) {
    std::memcpy(&entries_[block.columns[i] * bytes], &block.entries[i * bytes], bytes);
    reached_[block.columns[i]] = 1;
  }
}

void Panel::load_combinations(std::span<const RowView> rows, Random random, Poller& poller) {
  marking_ = false;
  with_lanes(field_, lanes_, [&]<class Arithmetic>(const Arithmetic arithmetic) {
    auto* const columns = this->columns(arithmetic);
    for (const RowView& row : rows) {
      const auto factors = random_column<typename Arithmetic::Column>(random, field_.prime());
      row.for_each([&, factors](uint32_t column, Residue c) {
        arithmetic.add_multiple(columns[column], factors, arithmetic.lane_of(c));
      });
      poller.tick((row.size + 8) * (1 + lanes_ / 16));
    }
  });
}

void Panel::reduce(const Pivots& pivots, Poller& poller) {
  with_lanes(field_, lanes_, [&](const auto arithmetic) {
    auto* const columns = this->columns(arithmetic);
    uint8_t* const reached = reached_.data();
    size_t marks = 0;
    for (uint32_t lead = 0, count = pivots.tails.size(); lead < count; ++lead) {
      if (marking_ && !reached[lead]) {
        const void* next = std::memchr(reached + lead, 1, count - lead);
        if (!next) break;
        lead = static_cast<const uint8_t*>(next) - reached;
      }
      const RowView& pivot = pivots.tails[lead];
      const auto factors = columns[lead];
      if (!arithmetic.nonzero(factors)) continue;
      columns[lead] = {};
      pivot.for_each([&, factors](uint32_t column, Residue c) {
        arithmetic.add_multiple(columns[column], factors, arithmetic.lane_of(-c));
      });
      poller.tick((pivot.size + 2) * (1 + lanes_ / 16));
      if (!marking_) continue;
      pivot.for_each([&](uint32_t column, Residue) { reached[column] = 1; });
      marking_ = (marks += pivot.size) < size_t{6} * columns_;
    }
  });
  poller.tick(pivots.tails.size() / 16);
}

void Panel::reduce(const ByColumns& pivots, Random random, Poller& poller) {
  marking_ = false;
  with_lanes(field_, lanes_, [&]<class Arithmetic>(const Arithmetic arithmetic) {
    if constexpr (Arithmetic::kSumsPairs) {
      using Column = typename Arithmetic::Column;
      Column* const columns = this->columns(arithmetic);
      const auto& [pivot_count, starts, terms] = pivots;
      const size_t count = starts.size() - 1;
      for (size_t mixed = count; mixed < columns_; ++mixed)
        arithmetic.balance(columns[mixed] = random_column<Column>(random, field_.prime()));
      for (size_t i = 0; i < count; ++i) {
        arithmetic.add_terms(columns[i], columns,
                             {terms.get() + starts[i], terms.get() + starts[i + 1]});
        if (i < pivot_count) arithmetic.balance(columns[i]);
        poller.tick(2 * (starts[i + 1] - starts[i]) + 8);
      }
      std::fill_n(columns, pivot_count, Column{});
      std::fill(columns + count, columns + columns_, Column{});
    }
  });
}

void Panel::reduce(const Block& echelon, Poller& poller) {
  with_lanes(field_, lanes_, [&]<class Arithmetic>(const Arithmetic arithmetic) {
    auto* const columns = this->columns(arithmetic);
    typename Arithmetic::Column images[kMostLanes] = {};
    uint64_t used = 0;
    for (const auto& [lane, lead] : echelon.pivots) {
      arithmetic.add_multiple(images[lane], columns[lead], arithmetic.lane_of(-1));
      used |= uint64_t{arithmetic.nonzero(images[lane]) != 0} << lane;
    }
    if (!used) return;
    typename Arithmetic::Map map;
    arithmetic.prepare(map, images, echelon.lanes);
    const auto* entry = reinterpret_cast<const typename Arithmetic::Value*>(echelon.entries.data());
    const uint32_t* const places = echelon.columns.data();
    for (size_t i = 0, count = echelon.columns.size(); i < count; ++i, entry += echelon.lanes) {
      if (!(echelon.nonzero[i] & used)) continue;
      if (i + 4 < count) __builtin_prefetch(&columns[places[i + 4]]);
      arithmetic.add_image(columns[places[i]], map, entry, echelon.nonzero[i] & used);
      reached_[places[i]] = 1;
      poller.tick(lanes_ / 2);
    }
  });
}

Block Panel::take(uint32_t first, bool echelon, Poller& poller) {
  Block block;
  block.lanes = lanes_;
  with_lanes(field_, lanes_, [&]<class Arithmetic>(const Arithmetic arithmetic) {
    using Column = typename Arithmetic::Column;
    Column* const columns = this->columns(arithmetic);
    for (uint32_t column = first; column < columns_; ++column)
      if ((!marking_ || reached_[column]) && arithmetic.nonzero(columns[column]))
        block.columns.push_back(column);
    poller.tick(columns_ - first);
    poller.reserve(block.columns.size() * sizeof(Column));
    block.entries.resize(block.columns.size() * sizeof(Column) + 64);  // it is read in vectors
    block.nonzero.reserve(block.columns.size());
    auto* kept = reinterpret_cast<Column*>(block.entries.data());
    LaneEchelon operations(arithmetic, field_);
    for (uint32_t column : block.columns) {
      *kept = std::exchange(columns[column], {});
      if (const int lane = echelon ? operations.transform(*kept) : -1; lane >= 0)
        block.pivots.emplace_back(lane, column);
      block.nonzero.push_back(arithmetic.nonzero(*kept++));
      poller.tick(lanes_ / 2);
    }
  });
  return block;
}

}  // namespace chromideal
