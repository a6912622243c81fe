#include "graphs/parsing.hpp"

#include <algorithm>
#include <bit>

namespace chromideal {
namespace {

uint32_t six_bits(char byte) { return (byte - 63) & 63; }

void add_edge(std::vector<Vertex>& ends, Vertex u, Vertex v, Poller& poller) {
  if (ends.size() == ends.capacity()) poller.reserve(ends.size() * sizeof(Vertex));
  ends.push_back(u);
  ends.push_back(v);
}

class Cursor {
 public:
  explicit Cursor(std::string_view text) : rest_(text) {}

  bool done() const { return rest_.empty(); }

  bool take(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  bool take_blanks() {
    return !take_while([](char c) { return c == ' ' || c == '\t'; }).empty();
  }

  bool take_separator(char separator) {
    if (separator == ' ') return take_blanks();
    if (!take({&separator, 1})) return false;
    take_while([](char c) { return c == ' '; });
    return true;
  }

  std::string_view take_digits() {
    return take_while([](char c) { return c >= '0' && c <= '9'; });
  }

  std::optional<uint32_t> take_integer() {
    const auto digits = take_digits();
    if (digits.empty() || digits.size() > 9 || (digits.size() > 1 && digits[0] == '0')) return {};
    uint32_t value = 0;
    for (char digit : digits) value = value * 10 + (digit - '0');
    return value;
  }

 private:
  template <class Test>
  std::string_view take_while(Test test) {
    const auto taken = rest_.substr(0, std::ranges::find_if_not(rest_, test) - rest_.begin());
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view rest_;
};

}  // namespace

std::vector<Vertex> unpack_graph6(uint32_t order, std::string_view body, bool square, size_t most,
                                  Poller& poller) {
  std::vector<Vertex> ends;
  Vertex row = square ? 0 : 1, column = 0;
  for (char byte : body) {
    for (int bit = 5; bit >= 0 && row < order; --bit) {
      if (six_bits(byte) >> bit & 1) add_edge(ends, column, row, poller);
      if (++column == (square ? order : row)) ++row, column = 0;
    }
    if (ends.size() / 2 > most) break;
    poller.tick(6);
  }
  return ends;
}

std::optional<std::vector<Vertex>> unpack_sparse6(uint32_t order, std::string_view body,
                                                  size_t most, Poller& poller) {
  const int width = order ? std::bit_width(order - 1) : 0;
  std::vector<Vertex> ends;
  uint64_t bits = 0, v = 0;
  int held = 0;
  for (size_t i = 0; i < body.size() && ends.size() / 2 <= most; ++i) {
    bits = bits << 6 | six_bits(body[i]);
    for (held += 6; held > width;) {
      held -= width + 1;
      const uint64_t x = bits >> held & ((uint64_t{1} << width) - 1);
      v += bits >> (held + width) & 1;
      if (std::max(v, x) >= order) {
        // Only padding may lead past the last vertex.
        if (body.find_first_not_of('~', i + 1) != body.npos) return {};
        return ends;
      }
      if (x > v)
        v = x;
      else
        add_edge(ends, x, v, poller);
    }
    poller.tick(6);
  }
  return ends;
}

std::optional<std::vector<Vertex>> plain_rows(std::string_view text, const RowShape& shape) {
  std::vector<Vertex> ends;
  for (Cursor cursor(text); !cursor.done();) {
    if (shape.separator == ' ') cursor.take_blanks();
    if (cursor.take("\n")) continue;
    if (!shape.prefix.empty() && !(cursor.take(shape.prefix) && cursor.take_blanks())) return {};
    for (uint32_t column = 0; column < shape.columns; ++column) {
      if (column > 0 && !cursor.take_separator(shape.separator)) return {};
      if (column < 2) {
        const auto number = cursor.take_integer();
        if (!number || *number < shape.least || *number > shape.most) return {};
        ends.push_back(*number - shape.least);
      } else {
        if (cursor.take_digits().empty()) return {};
        if (cursor.take(".")) cursor.take_digits();
      }
    }
    cursor.take_blanks();
    if (!cursor.take("\n")) return {};
  }
  return ends;
}

std::vector<Vertex> loops(std::span<const Vertex> ends) {
  std::vector<Vertex> found;
  for (size_t i = 0; i + 1 < ends.size(); i += 2)
    if (ends[i] == ends[i + 1]) found.push_back(ends[i]);
  return found;
}

std::vector<uint32_t> rank_numbers(std::span<uint32_t> numbers, Poller& poller) {
  if (numbers.empty()) return {};
  const size_t words = std::ranges::max(numbers) / 64 + 1;
  std::vector<uint32_t> distinct;
  if (words > 16 * numbers.size()) {
    // A bit for each possible number would cost far more than the input.
    distinct.assign(numbers.begin(), numbers.end());
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    for (uint32_t& number : numbers) {
      number = std::ranges::lower_bound(distinct, number) - distinct.begin();
      poller.tick(16);
    }
    return distinct;
  }
  poller.reserve(words * 12);
  std::vector<uint64_t> present(words);
  for (uint32_t number : numbers) {
    present[number / 64] |= uint64_t{1} << number % 64;
    poller.tick();
  }
  std::vector<uint32_t> before(words);
  for (size_t word = 0; word < words; ++word) {
    before[word] = distinct.size();
    for (uint64_t bits = present[word]; bits; bits &= bits - 1)
      distinct.push_back(word * 64 + std::countr_zero(bits));
    poller.tick();
  }
  for (uint32_t& number : numbers) {
    const uint64_t smaller = present[number / 64] & ((uint64_t{1} << number % 64) - 1);
    number = before[number / 64] + std::popcount(smaller);
    poller.tick();
  }
  return distinct;
}

}  // namespace chromideal
