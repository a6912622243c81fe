// The reduced basis of the kernel of a linear map on polynomials, when that kernel is an ideal.
// Monomials are tried in increasing order: each is independent of the smaller ones, or leads a
// basis element. This is the loop that Buchberger–Möller and FGLM share.
#pragma once

#include "algebra/monomials/polynomial.hpp"
#include "common/poller.hpp"

namespace chromideal {

// A monomial, as a variable times a standard monomial. The monomial 1 has no parent.
struct Candidate {
  Monomial monomial;
  uint32_t parent = kNone, variable = 0;
  uint32_t id = 0;  // counts the candidates, and is what `parent` refers to
};

// An ideal that is homogeneous for the degree modulo k falls into k independent blocks.
class LinearMap {
 public:
  LinearMap(uint32_t blocks, uint32_t width, size_t batch = 32)
      : blocks(blocks), width(width), batch(batch), units(blocks) {}
  virtual ~LinearMap() = default;

  // The images of up to `batch` monomials of one block, each with `width` entries.
  virtual std::vector<std::vector<Residue>> images(std::span<const Candidate* const> batch,
                                                   uint32_t block) = 0;

  const uint32_t blocks, width;
  const size_t batch;
  // For each block, the descending monomials whose images are the unit vectors, if those are known
  // and the order is graded. Each is standard, unless a smaller monomial takes its place.
  std::vector<std::vector<Word>> units;
};

struct Relations {
  SharedRows basis;
  uint64_t dimension;
};

Relations relations(const Ring& ring, LinearMap& map, Poller& poller);

}  // namespace chromideal
