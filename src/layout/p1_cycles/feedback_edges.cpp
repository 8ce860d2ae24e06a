// Each strong component is put in a row, and the edges that point back along the row are reversed.
// Two rows compete. The reverse postorder of a depth-first search from the entries reverses just
// the edges that close loops, which is what the reader of a flowchart expects. The greedy row of
// Eades, Lin and Smyth, improved by sifting, often reverses far fewer. The first is taken if the
// component is reducible, as structured control flow is, or if it reverses not many more.

#include "layout/p1_cycles/feedback_edges.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "graph/groups.hpp"
#include "layout/disjoint_sets.hpp"

namespace upward::layered {
namespace {

constexpr int sifting_rounds = 8;
/// The short row must reverse a third fewer edges than the search's, and this many fewer again.
constexpr int least_saving = 2;

class FeedbackFinder {
 public:
  FeedbackFinder(std::size_t vertex_count, std::span<const Edge> edges)
      : edges_(edges),
        preorder_(vertex_count, absent),
        descendants_end_(vertex_count),
        search_row_(vertex_count),
        component_(vertex_count, absent) {
    group_darts(vertex_count, edges, darts_);
  }

  std::vector<bool> find() {
    search_depth_first();
    std::vector<bool> reversed(edges_.size());
    const auto points_back = [](Edge edge, const auto& row) {
      return row[edge.source] > row[edge.target];
    };
    if (std::ranges::none_of(edges_, [&](Edge edge) { return points_back(edge, search_row_); })) {
      return reversed;
    }
    find_strong_components();
    std::vector<double> short_row = greedy_row();
    for (int round = 0; round < sifting_rounds && sift(short_row); ++round) continue;

    // Per component: how many edges the short row reverses, times 3, less the search's, times 2.
    std::vector<int> margin(darts_.size());
    for (const Edge edge : edges_) {
      if (!is_inner(edge)) continue;
      margin[component_[edge.source]] +=
          3 * points_back(edge, short_row) - 2 * points_back(edge, search_row_);
    }
    const std::vector<bool> irreducible = find_irreducible();
    for (EdgeId id = 0; id < edges_.size(); ++id) {
      const Edge edge = edges_[id];
      const Index component = component_[edge.source];
      if (!is_inner(edge)) continue;
      reversed[id] = irreducible[component] && margin[component] <= -3 * least_saving
                         ? points_back(edge, short_row)
                         : points_back(edge, search_row_);
    }
    return reversed;
  }

 private:
  [[nodiscard]] VertexId far_end(Dart dart) const { return origin(edges_, twin(dart)); }
  [[nodiscard]] bool is_inner(Edge edge) const {
    return edge.source != edge.target && component_[edge.source] == component_[edge.target];
  }
  [[nodiscard]] bool is_ancestor(VertexId one, VertexId other) const {
    return preorder_[one] <= preorder_[other] && preorder_[other] < descendants_end_[one];
  }

  /// Starts from the sources, and then from whatever is left, in the input's order.
  void search_depth_first() {
    Index unfinished = darts_.size();
    std::vector<std::pair<VertexId, Index>> stack;
    const auto enter = [&](VertexId vertex) {
      if (preorder_[vertex] != absent) return;
      preorder_[vertex] = count_of(by_preorder_);
      by_preorder_.push_back(vertex);
      stack.emplace_back(vertex, 0);
    };
    const auto search_from = [&](VertexId root) {
      for (enter(root); !stack.empty();) {
        const VertexId vertex = stack.back().first;
        const Index next = stack.back().second++;
        if (next == darts_[vertex].size()) {
          descendants_end_[vertex] = count_of(by_preorder_);
          search_row_[vertex] = --unfinished;
          stack.pop_back();
        } else if (const Dart dart = darts_[vertex][next]; is_forward(dart)) {
          enter(far_end(dart));
        }
      }
    };
    for (VertexId vertex = 0; vertex < darts_.size(); ++vertex) {
      const auto leaves = [&](Dart dart) { return is_forward(dart) || far_end(dart) == vertex; };
      if (std::ranges::all_of(darts_[vertex], leaves)) search_from(vertex);
    }
    for (VertexId vertex = 0; vertex < darts_.size(); ++vertex) search_from(vertex);
  }

  /// Kosaraju's second pass. A component is named by its first vertex in the search's row.
  void find_strong_components() {
    std::vector<VertexId> row(darts_.size());
    for (VertexId vertex = 0; vertex < row.size(); ++vertex) row[search_row_[vertex]] = vertex;
    std::vector<VertexId> stack;
    for (const VertexId root : row) {
      if (component_[root] != absent) continue;
      component_[root] = root;
      for (stack.push_back(root); !stack.empty();) {
        const VertexId vertex = stack.back();
        stack.pop_back();
        for (const Dart dart : darts_[vertex]) {
          if (is_forward(dart) || component_[far_end(dart)] != absent) continue;
          component_[far_end(dart)] = root;
          stack.push_back(far_end(dart));
        }
      }
    }
  }

  /// Tarjan's test. It collapses each loop into its head, innermost first. A component is
  /// irreducible if one of its loops can be entered without passing that head.
  std::vector<bool> find_irreducible() {
    std::vector<bool> irreducible(darts_.size());
    DisjointSets loops(darts_.size());
    std::vector<VertexId> body;
    std::for_each(by_preorder_.rbegin(), by_preorder_.rend(), [&](VertexId head) {
      const auto absorb = [&](VertexId vertex) {
        const VertexId inner = loops.find(vertex);
        if (inner == head) return;
        loops.join(head, inner);
        body.push_back(inner);
      };
      for (const Dart dart : darts_[head]) {
        if (!is_forward(dart) && is_ancestor(head, far_end(dart))) absorb(far_end(dart));
      }
      while (!body.empty()) {
        const VertexId vertex = body.back();
        body.pop_back();
        for (const Dart dart : darts_[vertex]) {
          if (is_forward(dart)) continue;
          if (is_ancestor(head, far_end(dart))) {
            absorb(far_end(dart));
          } else {
            irreducible[component_[head]] = true;
          }
        }
      }
    });
    return irreducible;
  }

  /// Sinks go to the end of the row and sources to its start. When there are none, the vertex with
  /// the greatest surplus of outgoing edges goes to the start.
  [[nodiscard]] std::vector<double> greedy_row() const {
    std::vector<int> incoming(darts_.size());
    std::vector<int> outgoing(darts_.size());
    for (const Edge edge : edges_) {
      outgoing[edge.source] += is_inner(edge);
      incoming[edge.target] += is_inner(edge);
    }
    const auto priority = [&](VertexId vertex) {
      const bool is_end = incoming[vertex] == 0 || outgoing[vertex] == 0;
      return std::pair(
          is_end ? static_cast<int>(edges_.size()) : outgoing[vertex] - incoming[vertex],
          ~preorder_[vertex]);
    };
    std::priority_queue<std::pair<int, Index>> queue;
    for (VertexId vertex = 0; vertex < darts_.size(); ++vertex) queue.push(priority(vertex));
    std::vector<double> row(darts_.size(), -1);
    for (double start = 0, end = darts_.size(); !queue.empty();) {
      const auto entry = queue.top();
      queue.pop();
      const VertexId vertex = by_preorder_[~entry.second];
      if (row[vertex] >= 0 || entry != priority(vertex)) continue;
      row[vertex] = outgoing[vertex] == 0 ? --end : start++;
      for (const Dart dart : darts_[vertex]) {
        const VertexId other = far_end(dart);
        if (row[other] >= 0 || !is_inner(edges_[edge_of(dart)])) continue;
        --(is_forward(dart) ? incoming : outgoing)[other];
        queue.push(priority(other));
      }
    }
    return row;
  }

  /// Moves each vertex to the place where the fewest of its edges point back. Tells if any moved.
  bool sift(std::vector<double>& row) const {
    bool moved = false;
    std::vector<std::pair<double, int>> changes;
    for (VertexId vertex = 0; vertex < darts_.size(); ++vertex) {
      changes.clear();
      int present = 0;
      for (const Dart dart : darts_[vertex]) {
        if (!is_inner(edges_[edge_of(dart)])) continue;
        changes.emplace_back(row[far_end(dart)], is_forward(dart) ? 1 : -1);
        if (changes.back().first < row[vertex]) present += changes.back().second;
      }
      std::ranges::sort(changes);
      int cost = 0;
      for (std::size_t passed = 0; passed <= changes.size() && !changes.empty(); ++passed) {
        const double low = passed == 0 ? changes.front().first - 1 : changes[passed - 1].first;
        const double high = passed == changes.size() ? low + 1 : changes[passed].first;
        const double place = (low + high) / 2;
        if (cost < present && low < place && place < high) {
          present = cost;
          row[vertex] = place;
          moved = true;
        }
        if (passed < changes.size()) cost += changes[passed].second;
      }
    }
    return moved;
  }

  std::span<const Edge> edges_;
  Groups<Dart> darts_;
  std::vector<Index> preorder_;
  std::vector<VertexId> by_preorder_;
  /// The preorder number that follows those of a vertex's descendants.
  std::vector<Index> descendants_end_;
  /// The place of each vertex in reverse postorder.
  std::vector<Index> search_row_;
  std::vector<VertexId> component_;
};

}  // namespace

std::vector<bool> find_feedback_edges(std::size_t vertex_count, std::span<const Edge> edges) {
  return FeedbackFinder(vertex_count, edges).find();
}

}  // namespace upward::layered
