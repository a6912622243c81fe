// Interpolation on a trie of colorings, in the standard monomials of lex.
//
// Over each coloring of the later variables, a function is a polynomial in the first variable x.
// Its coefficient of the highest power x^e is known on the colorings with e + 1 extensions.
// Interpolating that on them gives a polynomial P, and subtracting x^e P on the other colorings
// leaves the same problem with a lower e.
//
// Values have a component for each power of ζ in a `Cyclotomic` ring, and none is wasted. The
// normal form of a monomial has coefficients in the prime field, so that of m_0 + ζ m_1 + ... has
// the normal form of m_i as its component i.
#pragma once

#include <numeric>

#include "algebra/field/cyclotomic.hpp"
#include "algebra/linear/panel.hpp"
#include "algebra/points/coloring_trie.hpp"

namespace chromideal {

template <class Arithmetic>
class LexInterpolation {
 public:
  // The `standard` monomials increase.
  LexInterpolation(const Arithmetic& arithmetic, const Monomials& ring, const ColoringTrie& trie,
                   const Cyclotomic& roots, const Word* standard, Poller& poller)
      : arithmetic_(arithmetic),
        ring_(ring),
        trie_(trie),
        roots_(roots),
        standard_(standard),
        poller_(poller),
        levels_(trie.size()),
        terms_(roots.degree) {}

  // The normal forms of some monomials, a block for each component. The first is the largest in
  // lex, so none has a variable before its first.
  std::vector<Block> run(std::span<const Word* const> monomials) {
    const uint32_t top = ring_.first_difference(monomials[0], standard_);
    pose(top, monomials);
    unsolved_ = trie_[top].size();
    for (uint32_t level = top;; ++level) {
      levels_[level].exponent = open(level);
      while (levels_[level].exponent == 0) {
        if (level-- == top) return std::move(terms_);
        if (levels_[level].exponent) subtract_elsewhere(level);
      }
      --levels_[level].exponent;
      take_coefficients(level);
    }
  }

 private:
  using Column = typename Arithmetic::Column;
  using Lane = typename Arithmetic::Value;
  static constexpr int kLanes = sizeof(Column) / sizeof(Lane);

  // Room for values of `degree` components each. It never shrinks, and is not cleared.
  class Values {
   public:
    Column* reset(size_t columns, Poller& poller) {
      if (columns > columns_.get_deleter().count) {
        poller.reserve(columns * sizeof(Column));
        columns_ = large_array<Column>(columns);
      }
      return data();
    }
    Column* data() const { return columns_.get(); }

   private:
    LargeArray<Column> columns_;
  };

  // Each level of the trie has one problem at a time, and one evaluation.
  struct Level {
    std::vector<uint32_t> nodes, starts;  // increasing, and where each run of siblings begins
    Values values;
    uint32_t exponent = 0;  // whose coefficient the next level is interpolating
    size_t first_term = 0;  // of that coefficient

    std::vector<TrieNode> targets;  // each parent is a place among the next level's targets
    Values sums;
    std::vector<const Column*> results;  // for each target, in these sums or in a later level's
    bool has_sums = false;
  };

  // out += ζ^power * in, or out -= that.
  void add(Column* out, const Column* in, uint32_t power, bool negated = false) const {
    if (degree_ == 1) {
      const Residue root = roots_.powers[power][0];
      return arithmetic_.add_multiple(*out, *in, arithmetic_.lane_of(negated ? -root : root));
    }
    for (const auto& step : roots_.times[power]) {
      const Column* plus = step.plus < 0 ? &kZero : in + step.plus;
      const Column* minus = step.minus < 0 ? &kZero : in + step.minus;
      arithmetic_.add_difference(out[step.to], *(negated ? minus : plus),
                                 *(negated ? plus : minus));
    }
  }

  void copy(Column* out, const Column* in) const {
    for (uint32_t i = 0; i < degree_; ++i) Arithmetic::copy(out[i], in[i]);
  }
  void clear(Column* out) const {
    for (uint32_t i = 0; i < degree_; ++i) Arithmetic::copy(out[i], kZero);
  }

  // The powers of ζ that x^e has at each color.
  void tabulate(uint32_t e) {
    for (uint32_t color = 1, k = ring_.k; color < k; ++color)
      power_at_[color] = power_at_[color - 1] + e - (power_at_[color - 1] + e >= k ? k : 0);
  }

  // Gives the nodes of the top level the values of the monomials.
  void pose(uint32_t top, std::span<const Word* const> monomials) {
    const Lane k = ring_.k;
    std::vector<Column> steps(k * degree_);
    Column* powers = levels_.back().sums.reset(degree_, poller_);  // of ζ, as exponents
    for (uint32_t i = 0; i < degree_; ++i) std::ranges::fill(powers[i].lane, i);
    const Arithmetic modulo_k(k);
    for (uint32_t level = ring_.variables; level-- > top;) {
      for (size_t i = 0; i < monomials.size(); ++i) {
        tabulate(ring_.exponent(monomials[i], level) % k);
        for (uint32_t color = 0; color < k; ++color)
          steps[color * degree_ + i / kLanes].lane[i % kLanes] = power_at_[color];
      }
      const Column* above = powers;
      Column* out = powers = levels_[level].sums.reset(trie_[level].size() * degree_, poller_);
      for (const auto [parent, color] : trie_[level]) {
        copy(out, above + parent * degree_);
        for (uint32_t i = 0; i < degree_; ++i)
          modulo_k.add_difference(*out++, steps[color * degree_ + i], kZero);
      }
      poller_.tick(trie_[level].size() * degree_);
    }
    Level& own = levels_[top];
    own.nodes.resize(trie_[top].size());
    std::iota(own.nodes.begin(), own.nodes.end(), 0);
    Column* out = own.values.reset(own.nodes.size() * degree_, poller_);
    std::vector<Lane> components;  // of each power of ζ, by component
    for (uint32_t c = 0; c < degree_; ++c)
      for (const auto& power : roots_.powers) components.push_back(arithmetic_.lane_of(power[c]));
    for (size_t node = 0; node < own.nodes.size(); ++node, powers += degree_, out += degree_) {
      clear(out);
      for (uint32_t i = 0; i * kLanes < monomials.size(); ++i) {
        for (uint32_t c = 0; c < degree_; ++c) {
          Column part;
          arithmetic_.look_up(part, powers[i], {&components[c * k], k});
          arithmetic_.add_difference(out[c], part, kZero);
        }
      }
      poller_.tick(k * degree_ * degree_);
    }
  }

  // The number of powers that a new problem needs of its variable. With none it is solved.
  uint32_t open(uint32_t level) {
    Level& own = levels_[level];
    const Column* values = own.values.data();
    const uint32_t count = own.nodes.size();
    poller_.tick(8 + count * degree_);
    if (std::none_of(values, values + count * degree_, Arithmetic::nonzero)) {
      unsolved_ -= count;
      return 0;
    }
    if (count == 1) {
      keep_term(values);
      return 0;
    }
    own.starts = {0};
    uint32_t widest = 0;
    const TrieNode* nodes = trie_[level].data();
    for (uint32_t i = 1; i <= count; ++i) {
      if (i < count && nodes[own.nodes[i]].parent == nodes[own.nodes[i - 1]].parent) continue;
      widest = std::max(widest, i - own.starts.back());
      own.starts.push_back(i);
    }
    return widest;
  }

  // Problems end in the order of their standard monomials, from the largest.
  void keep_term(const Column* coefficient) {
    --unsolved_;
    for (Block& block : terms_) {
      block.lanes = kLanes;
      block.columns.push_back(unsolved_);
      block.nonzero.push_back(Arithmetic::nonzero(*coefficient));
      const char* bytes = reinterpret_cast<const char*>(coefficient++);
      block.entries.insert(block.entries.end(), bytes, bytes + sizeof(Column));
    }
  }

  // Poses the next level's problem.
  void take_coefficients(uint32_t level) {
    Level &own = levels_[level], &next = levels_[level + 1];
    const uint32_t e = own.exponent;
    own.first_term = terms_[0].columns.size();
    next.nodes.clear();
    Column* out = next.values.reset((own.starts.size() - 1) * degree_, poller_);
    for (size_t run = 0; run + 1 < own.starts.size(); ++run) {
      const uint32_t first = own.starts[run], size = own.starts[run + 1] - first;
      if (size <= e) continue;
      Column* values = own.values.data() + first * degree_;
      if (size == e + 1 && e) to_coefficients(trie_[level].data(), &own.nodes[first], size, values);
      next.nodes.push_back(trie_[level][own.nodes[first]].parent);
      copy(out, values + e * degree_);
      out += degree_;
    }
  }

  // From the values at some siblings to a polynomial, by Newton's divided differences.
  void to_coefficients(const TrieNode* trie, const uint32_t* nodes, uint32_t size, Column* values) {
    const uint32_t k = ring_.k;
    Column *difference = scratch_.data(), *turned = difference + degree_;
    for (uint32_t step = 1; step < size; ++step) {
      for (uint32_t i = size - 1; i >= step; --i) {
        // 1 / (ζ^a - ζ^b) is ζ^-b / (ζ^(a - b) - 1). Siblings have increasing colors.
        const uint32_t a = trie[nodes[i]].color, b = trie[nodes[i - step]].color;
        Column* value = values + i * degree_;
        copy(difference, value), add(difference, value - degree_, 0, true), clear(value);
        for (uint32_t j = 0; j < degree_; ++j) {
          clear(turned), add(turned, difference, j < b ? j + k - b : j - b);
          const Lane factor = arithmetic_.lane_of(roots_.inverses[a - b][j]);
          for (uint32_t c = 0; c < degree_; ++c)
            arithmetic_.add_multiple(value[c], turned[c], factor);
        }
      }
      poller_.tick(4 * size * degree_ * degree_);
    }
    for (uint32_t step = size - 1; step--;)
      for (uint32_t i = step; i + 1 < size; ++i)
        add(values + i * degree_, values + (i + 1) * degree_, trie[nodes[step]].color, true);
  }

  // Takes the newest terms from the values at the nodes that have too few siblings for them.
  void subtract_elsewhere(uint32_t level) {
    Level& own = levels_[level];
    const uint32_t e = own.exponent;
    if (own.first_term == terms_[0].columns.size()) return;
    const TrieNode* nodes = trie_[level].data();
    std::vector<uint32_t> above;
    for (size_t run = 0; run + 1 < own.starts.size(); ++run)
      if (own.starts[run + 1] - own.starts[run] <= e)
        above.push_back(nodes[own.nodes[own.starts[run]]].parent);
    if (above.empty()) return;
    const Column* const* sum = evaluate(level + 1, std::move(above), own.first_term);
    tabulate(e);
    for (size_t run = 0; run + 1 < own.starts.size(); ++run) {
      if (own.starts[run + 1] - own.starts[run] > e) continue;
      for (uint32_t i = own.starts[run]; i < own.starts[run + 1]; ++i)
        add(own.values.data() + i * degree_, *sum, power_at_[nodes[own.nodes[i]].color], true);
      ++sum;
    }
  }

  // The values at some nodes of the terms from `first` on, without their variables before `top`.
  // Terms that agree up to a variable are summed on its level, and only then carried down.
  const Column* const* evaluate(uint32_t top, std::vector<uint32_t> nodes, size_t first) {
    const uint32_t root = ring_.variables;
    for (uint32_t level = top; level <= root; ++level) {
      Level& own = levels_[level];
      own.targets.clear();
      own.results.assign(nodes.size(), own.sums.reset(nodes.size() * degree_, poller_));
      uint32_t count = 0;
      for (uint32_t node : nodes) {
        const auto [parent, color] = trie_[level][node];
        if (!count || nodes[count - 1] != parent) nodes[count++] = parent;
        own.targets.push_back({count - 1, color});
      }
      nodes.resize(count);
    }
    const std::vector<uint32_t>& places = terms_[0].columns;
    for (size_t term = first; term < places.size(); ++term) {
      for (uint32_t c = 0; c < degree_; ++c)
        Arithmetic::copy(levels_[root].sums.data()[c],
                         reinterpret_cast<Column*>(terms_[c].entries.data())[term]);
      const Word* m = standard_ + size_t{places[term]} * ring_.words;
      const bool is_last = term + 1 == places.size();
      const uint32_t shared =
          is_last ? top
                  : ring_.first_difference(m, standard_ + size_t{places[term + 1]} * ring_.words);
      for (uint32_t level = root; level-- > shared;) {
        carry_down(level, ring_.exponent(m, level));
        levels_[level].has_sums = level == shared && !is_last;
      }
    }
    return levels_[top].results.data();
  }

  void carry_down(uint32_t level, uint32_t e) {
    Level& own = levels_[level];
    const Column *const *above = levels_[level + 1].results.data(), **result = own.results.data();
    if (!own.has_sums && !e) {
      for (const TrieNode target : own.targets) *result++ = above[target.parent];
      return;
    }
    tabulate(e);
    Column* out = own.sums.data();
    for (const auto [parent, color] : own.targets) {
      if (!own.has_sums) clear(out), *result++ = out;
      add(out, above[parent], power_at_[color]);
      out += degree_;
    }
    poller_.tick(8 + own.targets.size() * degree_);
  }

  static constexpr Column kZero{};

  const Arithmetic arithmetic_;
  const Monomials& ring_;
  const ColoringTrie& trie_;
  const Cyclotomic& roots_;
  const uint32_t degree_ = roots_.degree;
  const Word* standard_;
  Poller& poller_;
  std::vector<Level> levels_;
  std::vector<Block> terms_;
  std::vector<Column> scratch_ = std::vector<Column>(2 * degree_);
  uint32_t unsolved_ = 0;  // standard monomials whose coefficients are still to come
  uint32_t power_at_[256] = {};
};

}  // namespace chromideal
