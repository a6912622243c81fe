#include "algebra/quotients/relations.hpp"

#include "algebra/linear/dense_echelon.hpp"
#include "algebra/linear/packed_echelon.hpp"
#include "algebra/monomials/divisors.hpp"

namespace chromideal {
namespace {

std::unique_ptr<Echelon> echelon_for(const Ring& ring, uint32_t width, Poller& poller) {
  if (ring.field.prime() <= 3 && width >= tuning::kNarrowestPacked)
    return packed_echelon(ring.field.prime(), width, ring.threads, poller);
  return std::make_unique<DenseEchelon>(ring.field, width, ring.threads, poller);
}

class Search {
 public:
  Search(const Ring& ring, LinearMap& map, Poller& poller)
      : monomials_(ring.monomials), map_(map), poller_(poller), leads_(monomials_) {
    for (uint32_t block = 0; block < map.blocks; ++block)
      blocks_.emplace_back(echelon_for(ring, map.width, poller), map.width);
  }

  Relations run() {
    std::vector<Candidate> standard = try_all({Candidate{monomials_.one()}});
    if (monomials_.order == Order::kLex) {
      by_variable(std::move(standard));
    } else {
      by_degree(std::move(standard));
    }
    for (Block& block : blocks_) solve(block);
    keep_minimal();
    uint64_t dimension = 0;
    for (const Block& block : blocks_) dimension += block.standard.size();
    return {std::move(result_), dimension};
  }

 private:
  // A monomial's number, and its column in the basis of the quotient ring.
  struct Placed {
    uint32_t id, column;
  };

  struct Waiting {
    Candidate candidate;
    uint32_t end;  // of the columns whose units are larger, and which it may therefore displace
    bool is_unit;  // that of the column `end`
  };

  struct Block {
    Block(std::unique_ptr<Echelon> echelon, uint32_t width)
        : echelon(std::move(echelon)), end(width), is_taken(width) {}
    std::unique_ptr<Echelon> echelon;
    uint32_t end;  // that of the latest candidate
    std::vector<bool> is_taken;
    std::vector<Placed> standard;
    std::vector<Waiting> waiting;
    size_t waiting_rows = 0;
    std::vector<uint32_t> unsolved_leads;
    std::vector<Echelon::Relation> unsolved;
  };

  Candidate times(const Candidate& parent, uint32_t variable) const {
    Candidate child{parent.monomial, parent.id, variable};
    Word* m = child.monomial.data();
    monomials_.set(m, variable, monomials_.exponent(m, variable) + 1);
    poller_.tick(8 + monomials_.words);
    return child;
  }

  // A monomial arises once, as its first variable times the rest.
  void by_degree(std::vector<Candidate> last) {
    std::vector<uint32_t> variables;
    for (uint32_t v = 0; v < monomials_.variables; ++v) variables.push_back(v);
    for (bool linear = true; !last.empty(); linear = false) {
      std::vector<Candidate> next;
      for (const Candidate& parent : last)
        for (uint32_t variable : variables)
          if (linear || variable <= parent.variable) next.push_back(times(parent, variable));
      std::ranges::sort(next, [&](const Candidate& a, const Candidate& b) {
        return monomials_.less_at_equal_weight(a.monomial.data(), b.monomial.data());
      });
      last = try_all(std::move(next));
      if (!linear) continue;
      variables.clear();
      for (const Candidate& standard : last) variables.push_back(standard.variable);
    }
  }

  void by_variable(std::vector<Candidate> all) {
    for (uint32_t variable = monomials_.variables; variable--;) {
      for (size_t start = 0, end = all.size(); start < end;
           start = std::exchange(end, all.size())) {
        // The pure power goes alone: if it leads, the others need not be tried.
        for (Candidate& power : try_all({times(all[start], variable)})) {
          all.push_back(std::move(power));
          std::vector<Candidate> next;
          for (size_t i = start + 1; i < end; ++i) next.push_back(times(all[i], variable));
          for (Candidate& standard : try_all(std::move(next))) all.push_back(std::move(standard));
        }
      }
    }
  }

  // Takes increasing candidates and returns the standard ones, in that order.
  std::vector<Candidate> try_all(std::vector<Candidate> candidates) {
    std::vector<Candidate> standard;
    std::vector<uint32_t> used;
    for (Candidate& candidate : candidates) {
      const Word* m = candidate.monomial.data();
      poller_.tick(leads_.size());
      if (leads_.find(m) != kNone) continue;
      const uint32_t block = monomials_.degree(m) % map_.blocks;
      candidate.id = result_.monomials.size() / monomials_.words;
      result_.monomials.insert(result_.monomials.end(), m, m + monomials_.words);
      if (blocks_[block].waiting.empty()) used.push_back(block);
      enqueue(std::move(candidate), block);
      if (blocks_[block].waiting_rows >= std::max(blocks_[block].echelon->batch, map_.batch))
        flush(block, standard);
    }
    for (uint32_t block : used)
      while (!blocks_[block].waiting.empty()) flush(block, standard);
    std::ranges::sort(standard, {}, &Candidate::id);
    return standard;
  }

  void enqueue(Candidate candidate, uint32_t number) {
    Block& block = blocks_[number];
    const Word* m = candidate.monomial.data();
    bool is_unit = false;
    for (; !is_unit && block.end && !map_.units[number].empty(); --block.end) {
      const Word* unit = &map_.units[number][size_t{block.end - 1} * monomials_.words];
      if (monomials_.less(m, unit)) break;
      is_unit = std::equal(m, m + monomials_.words, unit);
    }
    block.waiting.push_back({std::move(candidate), block.end, is_unit});
    block.waiting_rows += has_row(block, block.waiting.back());
  }

  // A displaced unit depends on smaller monomials, since the pivot was the largest in its row.
  static bool has_row(const Block& block, const Waiting& waiting) {
    return !waiting.is_unit || block.is_taken[waiting.end];
  }

  void add_rows(uint32_t number, std::span<const Waiting> waiting) {
    Block& block = blocks_[number];
    while (!waiting.empty()) {
      std::vector<Echelon::Given> rows;
      std::vector<const Candidate*> unknown;
      for (; !waiting.empty() && rows.size() < map_.batch; waiting = waiting.subspan(1)) {
        const auto& [candidate, end, is_unit] = waiting[0];
        if (!has_row(block, waiting[0])) continue;
        rows.push_back({std::vector<Residue>(is_unit ? map_.width : 0), is_unit ? 0 : end});
        is_unit ? void(rows.back().entries[end] = 1) : unknown.push_back(&candidate);
      }
      if (!unknown.empty()) {
        auto images = map_.images(unknown, number);
        for (size_t i = 0, next = 0; i < rows.size(); ++i)
          if (rows[i].entries.empty()) rows[i].entries = std::move(images[next++]);
      }
      block.echelon->add(rows);
    }
    block.echelon->eliminate();
  }

  // A unit that is displaced in the meantime waits for the next time.
  void flush(uint32_t number, std::vector<Candidate>& standard) {
    Block& block = blocks_[number];
    std::vector<Waiting> waiting = std::exchange(block.waiting, {});
    std::vector<bool> is_row;
    for (const Waiting& each : waiting) is_row.push_back(has_row(block, each));
    add_rows(number, waiting);
    for (size_t i = 0; i < waiting.size(); ++i) {
      Candidate& candidate = waiting[i].candidate;
      if (!is_row[i] && has_row(block, waiting[i])) {
        block.waiting.push_back(std::move(waiting[i]));
        continue;
      }
      auto [column, relation] =
          is_row[i] ? block.echelon->next() : Echelon::Outcome{waiting[i].end, {}};
      if (column != kNone) {
        block.is_taken[column] = true;
        block.standard.push_back({candidate.id, column});
        standard.push_back(std::move(candidate));
      } else if (leads_.find(candidate.monomial.data()) == kNone) {
        leads_.push_back(candidate.monomial.data());
        block.unsolved_leads.push_back(candidate.id);
        block.unsolved.push_back(std::move(relation));
        if (block.unsolved.size() == Echelon::kRowsAtOnce) solve(block);
      }
    }
    block.waiting_rows = block.waiting.size();
  }

  void solve(Block& block) {
    block.echelon->solve(block.unsolved);
    for (size_t i = 0; i < block.unsolved.size(); ++i)
      add_element(block.unsolved_leads[i], block.unsolved[i], block.standard);
    block.unsolved_leads.clear();
    block.unsolved.clear();
  }

  void add_element(uint32_t lead, std::span<const Residue> tail, std::span<const Placed> standard) {
    const size_t size = 1 + tail.size() - std::ranges::count(tail, 0);
    Row& row = result_.rows.emplace_back(Row{std::vector(size, lead), std::vector(size, 1)});
    // Every entry is written and a 0 is overwritten, since in a small field no branch is predicted.
    for (size_t j = standard.size(), at = 1; at < size; at += row.coefficients[at] != 0) {
      row.columns[at] = standard[--j].id;
      row.coefficients[at] = -tail[standard[j].column];
    }
  }

  // In lex a lead can be found before its divisor, which was waiting in another block.
  void keep_minimal() {
    if (monomials_.order != Order::kLex) return;
    std::ranges::sort(result_.rows, {}, [](const Row& row) { return row.columns[0]; });
    DivisorList minimal(monomials_);
    std::vector<Row> kept;
    for (Row& row : result_.rows) {
      const Word* lead = &result_.monomials[size_t{row.columns[0]} * monomials_.words];
      if (minimal.find(lead) != kNone) continue;
      minimal.push_back(lead);
      kept.push_back(std::move(row));
    }
    result_.rows = std::move(kept);
  }

  const Monomials& monomials_;
  LinearMap& map_;
  Poller& poller_;
  DivisorList leads_;
  std::vector<Block> blocks_;
  SharedRows result_;
};

}  // namespace

Relations relations(const Ring& ring, LinearMap& map, Poller& poller) {
  return Search(ring, map, poller).run();
}

}  // namespace chromideal
