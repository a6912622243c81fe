#include "streams/scan.hpp"

#include "streams/lines.hpp"
#include "streams/questions.hpp"

namespace chromideal {
namespace {

constexpr int kDeferred = -2;

template <class Row>
int answer_as(std::string_view body, bool sparse, int order, Question question, int k,
              int64_t& budget) {
  SmallGraph<Row> graph;
  graph.order = order;
  if (!(sparse ? decode_sparse6(body, graph) : decode_graph6(body, graph))) return kDeferred;
  try {
    return Examiner(graph, budget).answer(question, k);
  } catch (const TooHard&) {
    return kDeferred;
  }
}

int answer(std::string_view line, Question question, int k, int64_t& budget) {
  const bool sparse = line.starts_with(':');
  line.remove_prefix(sparse);
  const int order = take_order(line);
  if (order > WideGraph::kMostVertices) return kDeferred;
  return order > NarrowGraph::kMostVertices
             ? answer_as<uint64_t>(line, sparse, order, question, k, budget)
             : answer_as<uint16_t>(line, sparse, order, question, k, budget);
}

}  // namespace

Scan scan(std::string_view block, Question question, int k, int keep, int64_t budget,
          Poller& poller) {
  Scan result;
  for (size_t index = 0, start = 0, end; start < block.size(); start = end + 1, ++index) {
    end = std::min(block.find('\n', start), block.size());
    const std::string_view whole = block.substr(start, end - start);
    const std::string_view line = whole.substr(0, whole.size() - whole.ends_with('\r'));
    if (line.empty()) continue;
    int64_t left = budget;
    const int value = answer(line, question, k, left);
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
