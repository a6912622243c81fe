// The values that steer the algebra kernels. They change the time, and never an answer.
// "Work" is in the poller's unit, which is about one step of an inner loop.
#pragma once

#include <cstddef>

namespace chromideal::tuning {

// F4 without a count takes at least this many pairs per matrix. Fewer notice a fall in degree
// sooner, and more share their pivot rows.
constexpr size_t kFewestPairs = 320;
// Steps per term in which a generator is reduced alone. One that needs more waits for a matrix.
constexpr size_t kGeneratorStepsPerTerm = 16;
// The search for odd cycles of one length gets this work, and one part in so many of all so far.
constexpr size_t kWorkForOddCycles = 100'000, kOddCycleShare = 8;
// Work that checking a deferred pair is expected to take for each of its terms.
constexpr size_t kCheckWorkPerTerm = 100;
// Standard monomials past the count, up to which they are counted to bound a matrix's rank
// and to show how far F4 has come.
constexpr uint64_t kCountedSurplus = 50'000;

// Times that the probe may miss a lead before it is given up.
constexpr int kProbeMisses = 3;
// The probe saves nothing with fewer standard monomials per color than this, plus so many for each
// monomial in the basis, up to the last bound: a few rows then reach as many columns as all do.
constexpr size_t kSmallStaircase = 4000, kStaircasePerMonomial = 3, kLargeStaircase = 32'000;
// Terms in all pairs together, below which a matrix costs less than a look.
constexpr size_t kFewestProbedTerms = 1000;
// Steps of the probe: the fewest for a pair, and the most for each term of all pairs.
constexpr size_t kFewestProbeSteps = 30, kProbeStepsPerTerm = 3;
// Work in a matrix that takes about as long as one step of the probe.
constexpr size_t kWorkPerProbeStep = 40;

// Terms from which a multiple may share a table of its products with others by the same factor.
constexpr size_t kShortestSharedMultiple = 48;
// Terms whose products one thread looks up together, so that they stay in the cache.
constexpr size_t kTermsLookedUpAtOnce = 2'000;
// Rows that repay storing the pivot rows by columns.
constexpr size_t kRowsWorthTransposing = 100;
// Random combinations must be zero until missing one that is not has a chance of 2 to minus this.
// A miss costs only time, since the count shows it.
constexpr size_t kSamplingBits = 20;

// Entries of the normal forms that are asked for at once. More can be sorted into batches that are
// more alike, and fewer take less memory.
constexpr size_t kInterpolatedEntries = 1 << 24;

// Rows of a batch over GF(2) or GF(3). More share each table, and fewer waste less in lex.
constexpr size_t kPackedBatch = 2048;
// Rows that repay a table of all combinations of some pivots, and that stay in the cache with it.
constexpr size_t kRowsWorthTables = 48, kPackedRowsInCache = 2048;
// Columns up to which packing costs more than it saves.
constexpr size_t kNarrowestPacked = 100;

// How much of each kind of work repays starting a thread.
constexpr size_t kProbeStepsWorthAThread = 20'000;
constexpr size_t kProductsWorthAThread = 60'000;
constexpr size_t kSortedColumnsWorthAThread = 20'000;
constexpr size_t kSparseEntriesWorthAThread = 300'000;
constexpr size_t kDenseEntriesWorthAThread = 200'000;
constexpr size_t kPackedSumsWorthAThread = 100'000;
constexpr size_t kTrieNodesWorthAThread = 500;

}  // namespace chromideal::tuning
