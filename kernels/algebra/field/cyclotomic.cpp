#include "algebra/field/cyclotomic.hpp"

#include <algorithm>

namespace chromideal {
namespace {

// x^k - 1 is the product of the cyclotomic polynomials of the divisors of k. From the constant up.
std::vector<Residue> cyclotomic_polynomial(uint32_t k) {
  std::vector<Residue> f(k + 1);
  f[0] = -1, f[k] = 1;
  for (uint32_t d = 1; d < k; ++d) {
    if (k % d) continue;
    const std::vector<Residue> divisor = cyclotomic_polynomial(d);
    const size_t degree = divisor.size() - 1;
    for (size_t top = f.size(); top-- > degree;)
      for (size_t i = 0; i < degree; ++i) f[top - degree + i] -= f[top] * divisor[i];
    f.erase(f.begin(), f.begin() + degree);
  }
  return f;
}

// Of order exactly k, which divides p - 1.
Residue root_of_unity(const Field& field, uint32_t k) {
  for (Residue base = 2;; ++base) {
    Residue root = 1, square = field.canonical(base);
    for (uint32_t e = (field.prime() - 1) / k; e; e /= 2, square = field.multiply(square, square))
      if (e % 2) root = field.multiply(root, square);
    uint32_t order = 1;
    for (Residue x = root; field.canonical(x) != 1; x = field.multiply(x, root)) ++order;
    if (order == k) return root;
  }
}

}  // namespace

Cyclotomic::Cyclotomic(const Field& field, uint32_t k) : inverses(k), times(k) {
  const std::vector<Residue> modulus =
      field.prime() % k == 1 ? std::vector{-root_of_unity(field, k), 1} : cyclotomic_polynomial(k);
  degree = modulus.size() - 1;
  powers.assign(k, Element(degree));
  powers[0][0] = 1;
  for (uint32_t e = 1; e < k; ++e) {
    const Element& before = powers[e - 1];
    for (uint32_t i = 0; i < degree; ++i)
      powers[e][i] = field.canonical((i ? before[i - 1] : 0) - int64_t{before.back()} * modulus[i]);
  }
  const Residue share = field.inverse(field.canonical(k));
  for (uint32_t e = 0; e < k; ++e) {
    for (uint32_t i = 0; i < degree; ++i) {
      std::vector<int> signs[2];
      for (uint32_t from = 0; degree > 1 && from < degree; ++from) {
        const Residue factor = powers[(e + from) % k][i];
        signs[factor < 0].insert(signs[factor < 0].end(), std::abs(factor), from);
      }
      const size_t steps = std::max(signs[0].size(), signs[1].size());
      for (auto& sources : signs) sources.resize(steps, -1);
      for (size_t s = 0; s < steps; ++s) times[e].push_back({int(i), signs[0][s], signs[1][s]});
      // For a k-th root w other than 1, (w - 1) (w + 2 w^2 + ... + (k - 1) w^(k - 1)) = k.
      int64_t sum = 0;
      for (uint32_t j = 1; j < k; ++j) sum += int64_t{j} * powers[j * e % k][i];
      inverses[e].push_back(field.multiply(field.canonical(sum), share));
    }
  }
}

}  // namespace chromideal
