// Asks one question about every graph in a block of graph6 and sparse6 lines.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "common/poller.hpp"

namespace chromideal {

enum class Question {
  kColorable,
  kUnique,
  kXu,
  kCritical,
  kChromaticNumber,
  kUniqueChromaticNumber
};

// The answer for a graph that a tally leaves out.
constexpr int kNoRow = -1;

struct Scan {
  size_t answered = 0;
  std::array<size_t, 65> counts{};  // of each answer
  std::string kept;

  // The lines that are too large, too hard or unusual: the line's index, where it starts and ends
  // in the block, and where it would go in `kept`.
  std::vector<std::tuple<size_t, size_t, size_t, size_t>> deferred;
};

// Keeps the lines whose answer is `keep`, if that is 0 or 1. `budget` is in branchings per graph.
Scan scan(std::string_view block, Question question, int k, int keep, int64_t budget,
          Poller& poller);

}  // namespace chromideal
