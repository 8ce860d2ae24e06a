// A directed cycle is a loop, or two opposite edges, or lies within one block. In a block, we
// delete sources for as long as there are any. Each vertex that is left then has a predecessor that
// is left too, so a walk backwards among them must run into a cycle.
#include "graph/cycles.hpp"

#include <algorithm>

#include "graph/groups.hpp"

namespace upward {
namespace {

class Peeler {
 public:
  std::vector<EdgeId> find_cycle(const Block& block) {
    return peel(block) ? std::vector<EdgeId>{} : walk_back(block);
  }

 private:
  /// Deletes one source after another. True if that deletes all vertices.
  bool peel(const Block& block) {
    successors_.assign(block.vertex_count(), [&](const auto& put) {
      for (const Edge& edge : block.edges) put(edge.source, edge.target);
    });
    waiting_for_.assign(block.vertex_count(), 0);
    for (const Edge& edge : block.edges) ++waiting_for_[edge.target];
    peeled_.clear();
    peeled_.reserve(block.vertex_count());
    for (VertexId vertex = 0; vertex < block.vertex_count(); ++vertex) {
      if (waiting_for_[vertex] == 0) peeled_.push_back(vertex);
    }
    for (Index next = 0; next < peeled_.size(); ++next) {
      for (const VertexId successor : successors_[peeled_[next]]) {
        if (--waiting_for_[successor] == 0) peeled_.push_back(successor);
      }
    }
    return peeled_.size() == block.vertex_count();
  }

  [[nodiscard]] std::vector<EdgeId> walk_back(const Block& block) const {
    std::vector<Index> entered_by(block.vertex_count());
    VertexId start = 0;
    for (Index edge = 0; edge < block.edges.size(); ++edge) {
      if (waiting_for_[block.edges[edge].source] == 0) continue;
      start = block.edges[edge].target;
      entered_by[start] = edge;
    }
    const auto before = [&](VertexId vertex) { return block.edges[entered_by[vertex]].source; };
    for (Index step = 0; step < block.vertex_count(); ++step) start = before(start);

    std::vector<EdgeId> cycle;
    for (VertexId at = start; cycle.empty() || at != start; at = before(at)) {
      cycle.push_back(block.input_edges[entered_by[at]]);
    }
    std::reverse(cycle.begin(), cycle.end());
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
    return cycle;
  }

  Groups<VertexId> successors_;
  Array<Index> waiting_for_;
  Array<VertexId> peeled_;
};

}  // namespace

std::vector<EdgeId> find_cycle(const Digraph& graph, const Blocks& blocks) {
  const auto edges = graph.edges();
  for (EdgeId edge = 0; edge < edges.size(); ++edge) {
    if (edges[edge].source == edges[edge].target) return {edge};
  }
  for (const auto [first, again] : blocks.repeats()) {
    if (edges[first] != edges[again]) return {first, again};
  }
  Peeler peeler;
  for (BlockId block = 0; block < blocks.size(); ++block) {
    if (blocks[block].is_bridge()) continue;
    if (auto cycle = peeler.find_cycle(blocks[block]); !cycle.empty()) return cycle;
  }
  return {};
}

}  // namespace upward
