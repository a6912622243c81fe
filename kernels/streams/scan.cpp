#include "streams/scan.hpp"

#include "streams/lines.hpp"
#include "streams/questions.hpp"

namespace chromideal {
namespace {

constexpr int kDeferred = -2;

template <class Graph>
int answer(const Encoded& line, Question question, int k, int64_t& budget) {
  Graph graph;
  if (!decode(line, graph)) return kDeferred;
  try {
    return Examiner(graph, budget).answer(question, k);
  } catch (const TooHard&) {
    return kDeferred;
  }
}

}  // namespace

Scan scan(std::string_view block, Question question, int k, int keep, int64_t budget,
          Poller& poller) {
  Scan result;
  for (size_t index = 0, start = 0, end; start < block.size(); start = end + 1, ++index) {
    end = std::min(block.find('\n', start), block.size());
    const std::string_view whole = block.substr(start, end - start);
    if (without_return(whole).empty()) continue;
    const Encoded line(without_return(whole));
    int64_t left = budget;
    const int value = line.order > NarrowGraph::kMostVertices
                          ? answer<WideGraph>(line, question, k, left)
                          : answer<NarrowGraph>(line, question, k, left);
    poller.tick(1 + budget - left);
    if (value == kDeferred) {
      result.deferred.emplace_back(index, start, end, result.kept.size());
      continue;
    }
    ++result.answered;
    if (value == kNoRow) continue;
    ++result.counts[value];
    if (value == keep) result.kept.append(whole).push_back('\n');
  }
  return result;
}

}  // namespace chromideal
