// Color c stands for ζ^c. A homogeneous polynomial vanishes at all multiples of a point or at none,
// so the last variable keeps color 0. If the colors of a point generate the d-th roots of unity, it
// has φ(d) conjugates, and f vanishes at them exactly when the traces of f(point) * ζ_d^j vanish
// for j < φ(d). The trace of a root of unity is an integer (a Ramanujan sum), so no root is needed.
#include "algebra/points/points.hpp"

#include <map>
#include <numeric>

#include "algebra/monomials/scaling.hpp"
#include "algebra/points/colorings.hpp"

namespace chromideal {
namespace {

struct Conditions {
  std::vector<std::vector<int16_t>> colors;  // by variable, then condition
  std::vector<int16_t> shifts;
  std::vector<uint32_t> tables;  // where the traces for its d start
  std::vector<Residue> traces;
};

class ConditionWriter {
 public:
  ConditionWriter(const Ring& ring, Poller& poller) : k_(ring.monomials.k), poller_(poller) {
    conditions.colors.resize(ring.monomials.variables);
    // The traces from all subfields add up to the sum over all d-th roots, which is d or 0.
    std::map<uint32_t, std::vector<int64_t>> sums;
    for (uint32_t d = 1; d <= k_; ++d) {
      if (k_ % d) continue;
      table_of_[d] = conditions.traces.size();
      std::vector<int64_t> trace(d);
      trace[0] = d;
      for (const auto& [divisor, smaller] : sums)
        for (uint32_t e = 0; d % divisor == 0 && e < d; ++e) trace[e] -= smaller[e % divisor];
      for (uint32_t e = 0; e < k_; ++e)
        conditions.traces.push_back(ring.field.canonical(trace[e / (k_ / d)]));
      for (uint32_t unit = 1; unit <= d; ++unit)
        if (std::gcd(unit, d) == 1) units_[d].push_back(unit);
      sums[d] = std::move(trace);
    }
  }

  void add_partition(const std::vector<uint32_t>& partition) {
    for_pinned_colorings(partition, k_, [&](const auto& colors, const auto& classes) {
      add_point(colors, classes);
    });
  }

  Conditions conditions;

 private:
  // Only the least of a point's conjugates counts.
  void add_point(const std::vector<uint32_t>& colors, const std::vector<uint32_t>& classes) {
    uint32_t step = k_;
    for (uint32_t color : colors) step = std::gcd(step, color);
    const auto& units = units_[k_ / step];
    poller_.tick(units.size() + classes.size());
    for (uint32_t unit : units) {
      const auto moved =
          std::ranges::find_if(colors, [&](uint32_t c) { return c * unit % k_ != c; });
      if (moved != colors.end() && *moved * unit % k_ < *moved) return;
    }
    for (uint32_t j = 0; j < units.size(); ++j) {
      for (size_t v = 0; v < classes.size(); ++v)
        conditions.colors[v].push_back(colors[classes[v]]);
      conditions.shifts.push_back(j * step);
      conditions.tables.push_back(table_of_[k_ / step]);
    }
  }

  const uint32_t k_;
  Poller& poller_;
  std::map<uint32_t, uint32_t> table_of_;
  std::map<uint32_t, std::vector<uint32_t>> units_;
};

class Evaluation : public LinearMap {
 public:
  Evaluation(const Monomials& ring, uint32_t blocks, Conditions conditions)
      : LinearMap(blocks, conditions.shifts.size()), ring_(ring), at_(std::move(conditions)) {}

  std::vector<std::vector<Residue>> images(std::span<const Candidate* const> batch,
                                           uint32_t) override {
    std::vector<std::vector<Residue>> rows;
    for (const Candidate* candidate : batch) {
      sums_ = at_.shifts;
      with_vectors([&]<int> {
        ring_.for_each(candidate->monomial.data(), [&](uint32_t variable, uint32_t exponent) {
          while (exponent--) add_modulo(sums_.data(), at_.colors[variable].data(), width, ring_.k);
        });
        look_up(rows.emplace_back(width).data(), at_.tables.data(), sums_.data(), at_.traces.data(),
                width);
      });
    }
    return rows;
  }

 private:
  // The compiler makes vector code of these two only when all that they read is an argument.
  static void add_modulo(int16_t* __restrict sums, const int16_t* colors, size_t count,
                         uint16_t k) {
    for (size_t i = 0; i < count; ++i) {
      const uint16_t sum = sums[i] + colors[i], less = sum - k;
      sums[i] = sum < less ? sum : less;
    }
  }
  static void look_up(Residue* __restrict row, const uint32_t* tables, const int16_t* sums,
                      const Residue* traces, size_t count) {
    for (size_t i = 0; i < count; ++i) row[i] = traces[int(tables[i] + sums[i])];
  }

  const Monomials& ring_;
  const Conditions at_;
  std::vector<int16_t> sums_;
};

}  // namespace

Relations vanishing_ideal(const Ring& ring, const std::vector<std::vector<uint32_t>>& classes,
                          Poller& poller) {
  ConditionWriter writer(ring, poller);
  for (const auto& partition : classes) writer.add_partition(partition);
  const Monomials& monomials = ring.monomials;
  const bool pinned = can_pin_last_variable(monomials);
  Evaluation evaluation(monomials, pinned ? 1 : monomials.k, std::move(writer.conditions));
  Relations found = relations(ring, evaluation, poller);
  if (!pinned) return found;
  return {unpinned(monomials, std::move(found.basis), poller), found.dimension * monomials.k};
}

}  // namespace chromideal
