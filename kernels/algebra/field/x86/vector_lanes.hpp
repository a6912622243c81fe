// The arithmetic of lanes, for columns of whole vectors. Included by vectors.hpp only.

template <class Lane, int Count>
class VectorArithmetic : public PlainArithmetic<Lane, Count> {
 public:
  using Plain = PlainArithmetic<Lane, Count>;
  using Column = Lanes<Lane, Count>;
  using Plain::Plain;
  static constexpr int kEach = sizeof(Vector) / sizeof(Lane), kVectors = Count / kEach;

  [[VECTOR_CODE]] void add_multiple(Column& out, const Column& in, Lane factor) const {
    const Values p = Values{} + this->prime_;
    const Vector quotient = Vector(Values{} + this->scaled(factor));
#pragma GCC unroll 8
    for (int v = 0; v < kVectors; ++v) {
      const Vector a = vectors(in)[v];
      const Values product = Values(a) * factor - Values(high_products(a, quotient)) * p;
      vectors(out)[v] = Vector(reduced(Values(vectors(out)[v]) + reduced(product)));
    }
  }

  // A compiler would copy the struct in pieces of 16 bytes.
  [[VECTOR_CODE]] static void copy(Column& out, const Column& in) {
#pragma GCC unroll 8
    for (int v = 0; v < kVectors; ++v) vectors(out)[v] = vectors(in)[v];
  }

  [[VECTOR_CODE]] static void look_up(Column& out, const Column& places,
                                      std::span<const Lane> table) {
    for (int v = 0; v < kVectors; ++v) {
      Values found{};
      for (Lane i = 0; i < table.size(); ++i) found |= (Values(vectors(places)[v]) == i) & table[i];
      vectors(out)[v] = Vector(found);
    }
  }

  [[VECTOR_CODE]] void add_difference(Column& out, const Column& plus, const Column& minus) const {
#pragma GCC unroll 8
    for (int v = 0; v < kVectors; ++v) {
      const Values x = Values(vectors(plus)[v]) - Values(vectors(minus)[v]),
                   more = x + this->prime_;
      vectors(out)[v] = Vector(reduced(Values(vectors(out)[v]) + (x < more ? x : more)));
    }
  }

  [[VECTOR_CODE]] void add_image(Column& out, const typename Plain::Map& map, const Lane* in,
                                 uint64_t lanes) const {
    Column sum = out;
    for (; lanes; lanes &= lanes - 1)
      add_multiple(sum, map.images[std::countr_zero(lanes)], in[std::countr_zero(lanes)]);
    out = sum;
  }

  [[VECTOR_CODE]] static uint64_t nonzero(const Column& column) {
    uint64_t bits = 0;
#pragma GCC unroll 8
    for (int v = 0; v < kVectors; ++v) bits |= zeros(vectors(column)[v], Lane{}) << kEach * v;
    return ~bits & ~uint64_t{0} >> (64 - Count);
  }

 protected:
  using Values = VectorOf<Lane, sizeof(Vector)>;

  static Vector* vectors(Column& column) { return reinterpret_cast<Vector*>(&column); }
  static const Vector* vectors(const Column& column) {
    return reinterpret_cast<const Vector*>(&column);
  }

  // From below 2p to below p.
  [[VECTOR_CODE]] Values reduced(Values x) const {
    const Values less = x - this->prime_;
    return x < less ? x : less;
  }

 private:
  [[VECTOR_CODE]] static Vector high_products(Vector a, Vector factor) {
    if constexpr (sizeof(Lane) == 2) return VECTOR(mulhi_epu16)(a, factor);
    using Longs = VectorOf<uint64_t, sizeof(Vector)>;
    const Longs even = Longs(VECTOR(mul_epu32)(a, factor));
    const Longs odd = Longs(VECTOR(mul_epu32)(Vector(Longs(a) >> 32), factor));
    return Vector(even >> 32 | (odd & ~uint64_t{UINT32_MAX}));
  }
};

// With 16 bits, long sums of products are reduced only at their end.
template <int Count>
class PairArithmetic : public VectorArithmetic<uint16_t, Count> {
  using Base = VectorArithmetic<uint16_t, Count>;
  using Base::kEach, Base::kVectors, Base::vectors;
  using Sums = PairSums<2 * kVectors>;

 public:
  using Column = Lanes<uint16_t, Count>;
  static constexpr bool kSumsPairs = true;

  explicit PairArithmetic(uint32_t prime) : Base(prime), plan_(prime) {}

  struct alignas(sizeof(Vector)) Map {
    Vector pairs[kMostLanes / 2][2 * kVectors];
  };

  [[VECTOR_CODE]] void prepare(Map& map, const Column* images, int count) const {
    for (int lane = 0; lane < count; lane += 2) {
      for (int v = 0; v < kVectors; ++v) {
        const Vector a = balanced(vectors(images[lane])[v]);
        const Vector b = balanced(vectors(images[lane + 1])[v]);
        map.pairs[lane / 2][2 * v] = VECTOR(unpacklo_epi16)(a, b);
        map.pairs[lane / 2][2 * v + 1] = VECTOR(unpackhi_epi16)(a, b);
      }
    }
  }

  // Reads `in` in whole vectors.
  [[VECTOR_CODE]] void add_image(Column& out, const Map& map, const uint16_t* in,
                                 uint64_t lanes) const {
    alignas(sizeof(Vector)) int32_t factors[kMostLanes / 2];
    for (int v = 0; v < kMostLanes / kEach && lanes >> kEach * v; ++v) {
      Vector given;
      std::memcpy(&given, in + kEach * v, sizeof given);
      reinterpret_cast<Vector*>(factors)[v] = balanced(given);
    }
    Sums sums(plan_);
    for (lanes = (lanes | lanes >> 1) & 0x5555555555555555; lanes; lanes &= lanes - 1) {
      const int pair = std::countr_zero(lanes) / 2;
      const Vector factor = VECTOR(set1_epi32)(factors[pair]);
#pragma GCC unroll 8
      for (int v = 0; v < 2 * kVectors; ++v) sums.add(v, map.pairs[pair][v], factor);
      sums.step();
    }
    add_to(out, sums);
  }

  // out += the sum of factor times source. The sources must be balanced.
  [[VECTOR_CODE]] void add_terms(Column& out, const Column* columns,
                                 std::span<const TermPair> terms) const {
    Sums sums(plan_);
    for (const TermPair& pair : terms) {
      for (uint32_t source : (&pair)[kTermsAhead].sources)
        for (int lane = 0; lane < Count; lane += 32)
          __builtin_prefetch(columns[source].lane + lane);
      const Vector factor = VECTOR(set1_epi32)(std::bit_cast<int32_t>(pair.factors));
      const Vector *a = vectors(columns[pair.sources[0]]), *b = vectors(columns[pair.sources[1]]);
#pragma GCC unroll 4
      for (int v = 0; v < kVectors; ++v) {
        sums.add(2 * v, VECTOR(unpacklo_epi16)(a[v], b[v]), factor);
        sums.add(2 * v + 1, VECTOR(unpackhi_epi16)(a[v], b[v]), factor);
      }
      sums.step();
    }
    add_to(out, sums);
  }

  // Replaces each residue by the one nearest to 0.
  [[VECTOR_CODE]] void balance(Column& column) const {
    for (int v = 0; v < kVectors; ++v) vectors(column)[v] = balanced(vectors(column)[v]);
  }

 private:
  [[VECTOR_CODE]] Vector balanced(Vector x) const {
    const int16_t p = this->prime_;
    return Vector(Shorts(x) - ((int16_t(p / 2) - Shorts(x)) >> 15 & p));
  }

  [[VECTOR_CODE]] void add_to(Column& out, const Sums& sums) const {
    using Values = typename Base::Values;
#pragma GCC unroll 4
    for (int v = 0; v < kVectors; ++v) {
      const Values x = Values(VECTOR(packs_epi32)(sums.residues(2 * v), sums.residues(2 * v + 1)));
      vectors(out)[v] =
          Vector(this->reduced(this->reduced(x + this->prime_) + Values(vectors(out)[v])));
    }
  }

  PairPlan plan_;
};

template <class Lane, int Count, class Loop>
[[VECTOR_CODE, gnu::flatten]] void with_arithmetic(uint32_t prime, Loop& loop) {
  loop(std::conditional_t<sizeof(Lane) == 2, PairArithmetic<Count>, VectorArithmetic<Lane, Count>>(
      prime));
}
