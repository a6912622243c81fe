// Exponents are chosen variable by variable. Choices that leave the same leads able to divide the
// monomial are counted together.
#include "algebra/staircase.hpp"

#include <map>

namespace chromideal {
namespace {

using LeadSet = std::vector<Word>;

void flip(LeadSet& set, uint32_t lead) { set[lead / 64] ^= Word{1} << lead % 64; }

bool meet(const LeadSet& a, const LeadSet& b) {
  for (size_t w = 0; w < a.size(); ++w)
    if (a[w] & b[w]) return true;
  return false;
}

void add_multiple(Natural& sum, const Natural& term, uint32_t factor) {
  uint64_t carry = 0;
  for (size_t i = 0; i < term.size() || carry; ++i) {
    if (i == sum.size()) sum.push_back(0);
    carry += sum[i] + (i < term.size() ? uint64_t{term[i]} * factor : 0);
    sum[i] = carry;
    carry >>= 32;
  }
}

bool less(const Natural& a, const Natural& b) {
  if (a.size() != b.size()) return a.size() < b.size();
  return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
}

struct Need {
  uint32_t exponent, lead;
  bool is_last;  // the lead has no later variable
};

// A run of exponents of one variable, the leads that it rules out, and those that it completes.
struct Run {
  uint32_t length;
  LeadSet ruled_out, completed;
};

std::vector<Run> runs_of(std::vector<Need> needs, size_t words) {
  std::ranges::sort(needs, {}, &Need::exponent);
  LeadSet ruled_out(words), completed(words);
  for (const Need& need : needs) flip(ruled_out, need.lead);
  std::vector<Run> runs;
  uint32_t start = 0;
  for (const Need& need : needs) {
    if (need.exponent > start) runs.push_back({need.exponent - start, ruled_out, completed});
    start = need.exponent;
    flip(need.is_last ? completed : ruled_out, need.lead);
  }
  return runs;
}

}  // namespace

std::optional<Natural> count_standard(const Monomials& ring, std::span<const Word* const> leads,
                                      const std::optional<Natural>& most, Poller& poller) {
  std::vector<std::vector<Need>> needs(ring.variables);
  for (uint32_t lead = 0; lead < leads.size(); ++lead) {
    uint32_t last = 0;
    ring.for_each(leads[lead], [&](uint32_t variable, uint32_t exponent) {
      needs[variable].push_back({exponent, lead, false});
      last = std::max(last, variable);
    });
    needs[last].back().is_last = true;
    poller.tick(ring.words);
  }
  const size_t words = (leads.size() + 63) / 64;
  Natural total = {1};
  std::map<LeadSet, Natural> ways = {{LeadSet(words, ~Word{0}), total}};
  LeadSet left(words);
  for (std::vector<Need>& of_variable : needs) {
    const std::vector<Run> runs = runs_of(std::move(of_variable), words);
    total.clear();
    for (const auto& [alive, count] : std::exchange(ways, {})) {
      for (const Run& run : runs) {
        if (meet(alive, run.completed)) break;
        for (size_t w = 0; w < words; ++w) left[w] = alive[w] & ~run.ruled_out[w];
        add_multiple(ways[left], count, run.length);
        add_multiple(total, count, run.length);
        poller.tick(64 + words + count.size());
      }
      // Each choice so far is a standard monomial, with the later exponents 0.
      if (most && less(*most, total)) return std::nullopt;
    }
  }
  return total;
}

}  // namespace chromideal
