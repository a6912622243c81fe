#include "algebra/f4/f4.hpp"

#include <map>

#include "algebra/f4/growing_basis.hpp"
#include "algebra/f4/head_reducer.hpp"
#include "algebra/f4/odd_cycles.hpp"
#include "algebra/f4/probe.hpp"
#include "algebra/monomials/scaling.hpp"

namespace chromideal {
namespace {

constexpr uint64_t kNever = UINT64_MAX;

using Queue = std::map<uint64_t, std::vector<Row>>;  // by degree

bool can_pin(const Monomials& ring, const std::vector<Polynomial>& generators) {
  auto homogeneous = [&](const Polynomial& f) { return is_homogeneous(ring, f); };
  return can_pin_last_variable(ring) && std::ranges::all_of(generators, homogeneous);
}

class F4 {
 public:
  F4(const Ring& ring, const F4Input& input, Poller& poller)
      : ring_(ring),
        input_(input),
        counted_(input.dimension),
        poller_(poller),
        basis_(ring, can_pin(ring.monomials, input.generators), poller),
        pairs_(basis_.pairs),
        probe_(ring, basis_, poller),
        misses_left_(counted_ ? tuning::kProbeMisses : 0) {}

  // Nothing if the leads fall short of the known dimension.
  std::optional<F4Result> run() {
    const auto& generators = input_.generators;
    for (size_t i = 0; i < generators.size() && !is_done(); ++i) {
      enqueue(generators[i], generators_);
      if (input_.one_by_one || i + 1 == generators.size())
        while (!is_done() && step());
    }
    if (has_one_) return F4Result{{ring_.monomials.one(), {Row{{0}, {1}}}}, {}, used_odd_cycles_};
    const auto dimension = surplus_ == 0 ? input_.dimension : basis_.dimension(input_.dimension);
    if (counted_ && dimension != input_.dimension) return std::nullopt;
    return F4Result{basis_.reduced(), *dimension, used_odd_cycles_};
  }

 private:
  bool is_done() const { return has_one_ || surplus_ == 0; }

  // Does the work of the least degree, if any is left.
  bool step() {
    const uint64_t deferred = pairs_.least_degree(true);
    uint64_t degree = pairs_.least_degree(false);
    if (!waiting_.empty()) degree = std::min(degree, waiting_.begin()->first);
    if (!generators_.empty() && generators_.begin()->first <= degree) {
      take_generators();
    } else if (degree == kNever && deferred == kNever) {
      return false;
    } else if (odd_cycles_are_due(degree)) {
      take_odd_cycles();
    } else if (degree == kNever || (deferred <= degree && check_is_due(deferred))) {
      check_deferred(deferred);
    } else {
      advance(degree);
    }
    return true;
  }

  void enqueue(Polynomial f, Queue& queue) {
    Row row = basis_.to_row(std::move(f));
    if (row.size()) queue[basis_.degree(row)].push_back(std::move(row));
  }

  // Generators are shorter than their reduced forms, and so make cheaper pivot rows.
  void take_generators() {
    auto node = generators_.extract(generators_.begin());
    const Reducers reducers = basis_.reducers();
    Finds finds(ring_.monomials);
    HeadReducer head(ring_, basis_.support, reducers, finds, poller_);
    const Monomial one = ring_.monomials.one();
    std::vector<Row> found;
    std::ranges::reverse(node.mapped());
    for (Row& f : node.mapped()) {
      head.add(one.data(), f, 1);
      const auto outcome = *head.reduce(tuning::kGeneratorStepsPerTerm * f.size());
      if (!outcome.whole) {
        waiting_[node.key()].push_back(std::move(f));
      } else if (outcome.found) {
        found.push_back(
            {basis_.support.insert_all(outcome.found->monomials), outcome.found->row.coefficients});
      }
    }
    extend(std::move(found), node.key(), false);
  }

  // With three colors or without a count they only make the rows longer.
  bool odd_cycles_are_due(uint64_t degree) const {
    const uint64_t k = ring_.monomials.k;
    return input_.graph && counted_ && k > 3 && cycle_length_ <= input_.graph->order() &&
           cycle_length_ / 2 * (k - 2) < degree;
  }

  void take_odd_cycles() {
    const uint64_t work = tuning::kWorkForOddCycles + poller_.work() / tuning::kOddCycleShare;
    for (Polynomial& f :
         odd_cycle_polynomials(ring_, *input_.graph, cycle_length_, work, poller_)) {
      enqueue(std::move(f), waiting_);
      used_odd_cycles_ = true;
    }
    cycle_length_ += 2;
  }

  // With a count, rows that reduce to zero are cheap, and it pays to share the pivot rows.
  size_t most_pairs() const {
    return counted_ ? SIZE_MAX : std::max(tuning::kFewestPairs, 2 * pairs_.active().size());
  }

  bool staircase_is_small() const {
    const uint64_t small = std::min<uint64_t>(
        tuning::kSmallStaircase + tuning::kStaircasePerMonomial * basis_.support.size(),
        tuning::kLargeStaircase);
    return input_.dimension->size() == 1 && input_.dimension->back() / ring_.monomials.k < small;
  }

  void advance(uint64_t degree) {
    const uint64_t start = poller_.work();
    const std::vector<Row> due = std::move(waiting_[degree]);
    waiting_.erase(degree);
    std::vector<Pair> chosen = pairs_.take(degree, false, most_pairs());
    const bool sifted = misses_left_ && !staircase_is_small() && probe_.sift(chosen);
    if (chosen.size() + due.size()) {
      const uint64_t before = poller_.work();
      std::vector<Row> found =
          basis_.reduce(chosen, due, counted_ && !sifted ? surplus_ : Sampling());
      if (!sifted) probe_.compare_with(chosen, poller_.work() - before);
      extend(std::move(found), degree, true);
    }
    advancing_work_ += poller_.work() - start;
  }

  // A lead that the probe missed makes later degrees dearer, so checks get a share of the work.
  bool check_is_due(uint64_t degree) const {
    uint64_t terms = 0;
    for (const Pair& pair : pairs_.pairs())
      if (pair.deferred && pair.degree == degree) terms += basis_.terms(pair);
    return !misses_left_ ||
           checking_work_ + tuning::kCheckWorkPerTerm * terms < advancing_work_ / 2;
  }

  void check_deferred(uint64_t degree) {
    const uint64_t start = poller_.work();
    std::vector<Row> missed = basis_.reduce(pairs_.take(degree, true, SIZE_MAX), {}, surplus_);
    if (!missed.empty() && misses_left_) --misses_left_, probe_.look_deeper();
    extend(std::move(missed), degree, true);
    checking_work_ += poller_.work() - start;
  }

  // Takes monic polynomials with distinct new leads, which came from work of that degree.
  void extend(std::vector<Row> found, uint64_t degree, bool reduced) {
    const Monomials& monomials = ring_.monomials;
    uint64_t least = kNever;
    for (Row& f : found) {
      reduced &= !basis_.divide_out_monomial(f);
      has_one_ |= f.size() == 1;
      least = std::min(least, basis_.degree(f));
    }
    if (has_one_ || found.empty()) return;
    std::ranges::sort(found, [&](const Row& f, const Row& g) {
      return monomials.less(basis_.lead(f), basis_.lead(g));
    });
    basis_.expect_leads_from(basis_.lead(found[0]));
    // After a fall in degree, the higher polynomials wait: by their turn most reduce to zero.
    DivisorList leads(monomials);
    for (Row& f : found) {
      const uint64_t own = basis_.degree(f);
      if ((!counted_ && own > least + 1) || leads.find(basis_.lead(f)) != kNone) {
        waiting_[own].push_back(std::move(f));
      } else {
        leads.push_back(basis_.lead(f));
        basis_.add(std::move(f), reduced && own == least && monomials.order != Order::kLex);
      }
    }
    if (counted_) surplus_ = basis_.surplus(*input_.dimension);
    if (surplus_ != SIZE_MAX)
      input_.excess = double(surplus_) * monomials.k / (*input_.dimension)[0];
    // The lead of a polynomial whose degree falls lies deeper than a probe looks.
    if (least < degree) misses_left_ = 0;
    if (!counted_ && least + 1 < degree) basis_.reduce_tails(true);
  }

  const Ring& ring_;
  const F4Input& input_;
  const bool counted_;
  Poller& poller_;
  GrowingBasis basis_;
  PairSet& pairs_;
  Probe probe_;
  Queue generators_, waiting_;
  uint32_t cycle_length_ = 3;
  size_t surplus_ = SIZE_MAX;  // of standard monomials, and so a bound on the leads to come
  int misses_left_;            // the probe runs while some are left
  uint64_t advancing_work_ = 0, checking_work_ = 0;
  bool has_one_ = false, used_odd_cycles_ = false;
};

}  // namespace

F4Result f4(const Ring& ring, F4Input input, Poller& poller) {
  SparePages spare_pages;
  if (auto result = F4(ring, input, poller).run()) return std::move(*result);
  input.dimension.reset();
  return *F4(ring, input, poller).run();
}

}  // namespace chromideal
