#include "algebra/quotients/fglm.hpp"

#include "algebra/linear/macaulay.hpp"
#include "algebra/monomials/scaling.hpp"

namespace chromideal {
namespace {

uint32_t count_blocks(const Monomials& ring, const std::vector<Quotient>& quotients) {
  auto homogeneous = [&](const Polynomial& f) { return is_homogeneous(ring, f); };
  for (const Quotient& quotient : quotients)
    if (!std::ranges::all_of(quotient.basis, homogeneous) ||
        !std::ranges::all_of(quotient.seeds, homogeneous))
      return 1;
  return ring.variables ? ring.k : 1;
}

// Blocks have equal dimensions, since a variable is a unit and maps each to the next.
uint32_t block_width(const std::vector<Quotient>& quotients, uint32_t blocks) {
  uint32_t width = 0;
  for (const Quotient& quotient : quotients)
    width += quotient.dimension / blocks * quotient.seeds.size();
  return width;
}

class NormalForms : public LinearMap {
 public:
  NormalForms(const Ring& ring, const std::vector<Quotient>& quotients, uint32_t blocks,
              Poller& poller)
      : LinearMap(blocks, block_width(quotients, blocks)),
        ring_(ring),
        poller_(poller),
        support_(ring.monomials, poller) {
    uint32_t offset = 0;
    for (const Quotient& quotient : quotients) {
      std::vector<const Row*> basis;
      for (const Row& f : bases_.emplace_back(to_rows(quotient.basis, support_)))
        basis.push_back(&f);
      const Reducers& reducers = reducers_.emplace_back(ring.monomials, support_, std::move(basis));
      for (Row& seed : to_rows(quotient.seeds, support_)) {
        parts_.push_back({reducers, std::move(seed), std::vector(blocks, offset), {}, {}});
        offset += quotient.dimension / blocks;
      }
    }
  }

  std::vector<std::vector<Residue>> images(std::span<const Candidate* const> batch,
                                           uint32_t block) override {
    std::vector<std::vector<Residue>> rows(batch.size(), std::vector<Residue>(width));
    const Monomial one = ring_.monomials.one();
    for (Part& part : parts_) {
      MacaulayMatrix matrix(ring_, support_, poller_);
      for (const Candidate* candidate : batch) {
        if (candidate->parent == kNone) {
          matrix.add_row(one.data(), part.seed);
        } else {
          const Monomial variable = ring_.monomials.power(candidate->variable, 1);
          matrix.add_row(variable.data(), part.forms[candidate->parent]);
        }
      }
      std::vector<Row> forms = matrix.remainders(part.reducers);
      part.forms.resize(std::max<size_t>(part.forms.size(), batch.back()->id + 1));
      part.column_of.resize(support_.size(), kNone);
      for (size_t i = 0; i < batch.size(); ++i) {
        const Row& form = part.forms[batch[i]->id] = std::move(forms[i]);
        for (size_t term = 0; term < form.size(); ++term) {
          uint32_t& column = part.column_of[form.columns[term]];
          if (column == kNone) column = part.next_column[block]++;
          rows[i].at(column) = form.coefficients[term];
        }
      }
    }
    return rows;
  }

 private:
  struct Part {
    const Reducers& reducers;
    Row seed;
    std::vector<uint32_t> next_column;  // by block
    std::vector<uint32_t> column_of;    // by monomial
    std::vector<Row> forms;             // by candidate
  };

  const Ring& ring_;
  Poller& poller_;
  MonomialTable support_;
  std::deque<std::vector<Row>> bases_;
  std::deque<Reducers> reducers_;
  std::deque<Part> parts_;
};

}  // namespace

Relations annihilator(const Ring& ring, const std::vector<Quotient>& quotients, const Ring& target,
                      Poller& poller) {
  NormalForms map(ring, quotients, count_blocks(ring.monomials, quotients), poller);
  return relations(target, map, poller);
}

}  // namespace chromideal
