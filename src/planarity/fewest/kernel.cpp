#include "planarity/fewest/kernel.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <ranges>
#include <tuple>
#include <utility>

#include "graph/groups.hpp"

namespace upward::fewest {
namespace {

class Reducer {
 public:
  Reducer(Kernel graph, Watch& watch)
      : graph_(std::move(graph)), watch_(watch), edges_at_(graph_.vertex_count) {
    for (EdgeId edge = 0; edge < graph_.edges.size(); ++edge) attach(edge);
  }

  Kernel run() {
    do {
      while (!changed_.empty()) {
        const VertexId vertex = changed_.back();
        changed_.pop_back();
        remove_if_plain(vertex);
      }
    } while (merge_forks());
    std::vector<EdgeId> kept;
    for (VertexId vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      for (const auto& [neighbor, edge] : edges_at_[vertex]) {
        if (vertex < neighbor) kept.push_back(edge);
      }
    }
    std::ranges::sort(kept);
    return graph_.subgraph(kept);
  }

 private:
  /// Merges the edge into a parallel one, if there is one.
  void attach(EdgeId edge) {
    watch_.spend(4);
    const auto [source, target] = graph_.edges[edge];
    const auto [entry, is_new] = edges_at_[source].emplace(target, edge);
    if (is_new) {
      edges_at_[target].emplace(source, edge);
    } else {
      std::vector<EdgeId>& kept = graph_.strands[entry->second];
      if (kept.size() < graph_.strands[edge].size()) kept.swap(graph_.strands[edge]);
      kept.insert(kept.end(), graph_.strands[edge].begin(), graph_.strands[edge].end());
    }
    changed_.insert(changed_.end(), {source, target});
  }

  void detach(EdgeId edge) {
    const auto [source, target] = graph_.edges[edge];
    edges_at_[source].erase(target);
    edges_at_[target].erase(source);
    changed_.insert(changed_.end(), {source, target});
  }

  /// Of a vertex with two edges. The one to the lesser neighbour comes first.
  [[nodiscard]] std::pair<EdgeId, EdgeId> both_edges(VertexId vertex) const {
    return {edges_at_[vertex].begin()->second, edges_at_[vertex].rbegin()->second};
  }

  void remove_if_plain(VertexId vertex) {
    if (edges_at_[vertex].size() == 1) return detach(edges_at_[vertex].begin()->second);
    if (edges_at_[vertex].size() != 2) return;
    auto [below, above] = both_edges(vertex);
    if (graph_.edges[below].source == vertex) std::swap(below, above);
    if (graph_.edges[below].target != graph_.edges[above].source) return;
    detach(below);
    detach(above);
    const EdgeId lighter = graph_.weight(above) < graph_.weight(below) ? above : below;
    graph_.edges[lighter] = {graph_.edges[below].source, graph_.edges[above].target};
    attach(lighter);
  }

  /// Forks merge only if the weights of their two edges have the same ratio, as the best route
  /// depends on it.
  bool merge_forks() {
    watch_.spend(graph_.vertex_count);
    std::map<std::tuple<VertexId, VertexId, bool, Cost, Cost>, std::vector<VertexId>> alike;
    for (VertexId vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      if (edges_at_[vertex].size() != 2) continue;
      const auto [one, other] = both_edges(vertex);
      const Cost unit = std::gcd(graph_.weight(one), graph_.weight(other));
      alike[{other_end(graph_.edges[one], vertex), other_end(graph_.edges[other], vertex),
             graph_.edges[one].source == vertex, graph_.weight(one) / unit,
             graph_.weight(other) / unit}]
          .push_back(vertex);
    }
    for (const auto& [ends, forks] : alike) {
      // The end of a fork may be a fork too, and then an earlier merge can have taken its edges.
      const auto is_whole = [&](VertexId fork) { return edges_at_[fork].size() == 2; };
      if (forks.size() > 1 && std::ranges::all_of(forks, is_whole)) nest(forks);
    }
    return !changed_.empty();
  }

  /// One fork lies inside the next, so their order on one side is the reverse of that on the other.
  void nest(std::span<const VertexId> forks) {
    std::vector<EdgeId> one_side;
    std::vector<EdgeId> other_side;
    const auto append = [&](std::vector<EdgeId>& side, EdgeId edge) {
      side.insert(side.end(), graph_.strands[edge].begin(), graph_.strands[edge].end());
    };
    for (std::size_t at = 0; at < forks.size(); ++at) {
      append(one_side, both_edges(forks[at]).first);
      append(other_side, both_edges(forks[forks.size() - 1 - at]).second);
    }
    graph_.strands[both_edges(forks[0]).first] = std::move(one_side);
    graph_.strands[both_edges(forks[0]).second] = std::move(other_side);
    for (const VertexId fork : forks.subspan(1)) {
      const auto [one, other] = both_edges(fork);
      detach(one);
      detach(other);
    }
  }

  Kernel graph_;
  Watch& watch_;
  /// Per vertex, the edge to each neighbour.
  std::vector<std::map<VertexId, EdgeId>> edges_at_;
  std::vector<VertexId> changed_;
};

}  // namespace

Cost Kernel::cost_of(const Crossings& crossings) const {
  Cost cost = 0;
  for (const auto [left, right] : crossings) cost += weight(left) * weight(right);
  return cost;
}

Crossings Kernel::in_input(const Crossings& crossings) const {
  Crossings result;
  for (const auto [left, right] : crossings) {
    for (auto rising = strands[left].rbegin(); rising != strands[left].rend(); ++rising) {
      for (const EdgeId crossed : strands[right]) result.push_back({*rising, crossed});
    }
  }
  return result;
}

Kernel Kernel::subgraph(std::span<const EdgeId> kept) const {
  Kernel result;
  std::map<VertexId, VertexId> new_ids;
  const auto new_id = [&](VertexId old) {
    return new_ids.emplace(old, count_of(new_ids)).first->second;
  };
  for (const EdgeId edge : kept) {
    result.edges.push_back({new_id(edges[edge].source), new_id(edges[edge].target)});
    result.strands.push_back(strands[edge]);
  }
  result.vertex_count = count_of(new_ids);
  return result;
}

Kernel as_kernel(const Digraph& graph) {
  Kernel kernel{
      static_cast<Index>(graph.vertex_count()), {graph.edges().begin(), graph.edges().end()}, {}};
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) kernel.strands.push_back({edge});
  return kernel;
}

Kernel reduced(Kernel graph, Watch& watch) { return Reducer(std::move(graph), watch).run(); }

Digraph planarized(const Digraph& graph, const Crossings& crossings) {
  Groups<VertexId> along;
  along.assign(graph.edge_count(), [&](const auto& put) {
    auto vertex = static_cast<VertexId>(graph.vertex_count());
    for (const auto [left, right] : crossings) {
      put(left, vertex);
      put(right, vertex++);
    }
  });
  std::vector<Edge> pieces;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    VertexId last = graph.edges()[edge].source;
    for (const VertexId next : along[edge]) pieces.push_back({std::exchange(last, next), next});
    pieces.push_back({last, graph.edges()[edge].target});
  }
  return {graph.vertex_count() + crossings.size(), std::move(pieces)};
}

}  // namespace upward::fewest
