#include "layout/components.hpp"

#include <utility>
#include <vector>

#include "graph/groups.hpp"

namespace upward::layered {
namespace {

class Components {
 public:
  Components(const Digraph& graph, const Embedding& embedding)
      : graph_(graph),
        embedding_(embedding),
        of_vertex_(graph.vertex_count(), absent),
        new_vertex_(graph.vertex_count()),
        new_edge_(graph.edge_count()) {
    Index count = 0;
    for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (of_vertex_[vertex] == absent) flood(vertex, count++);
    }
    vertices_.assign(count, [&](const auto& put) {
      for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        put(of_vertex_[vertex], vertex);
      }
    });
    edges_.assign(count, [&](const auto& put) {
      for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
        put(of_vertex_[graph.edges()[edge].source], edge);
      }
    });
  }

  [[nodiscard]] Index size() const { return vertices_.size(); }

  Component extract(Index id) {
    const auto vertices = vertices_[id];
    const auto edges = edges_[id];
    for (Index at = 0; at < vertices.size(); ++at) new_vertex_[vertices[at]] = at;
    std::vector<Edge> renamed;
    renamed.reserve(edges.size());
    for (const EdgeId edge : edges) {
      new_edge_[edge] = count_of(renamed);
      const auto [source, target] = graph_.edges()[edge];
      renamed.push_back({new_vertex_[source], new_vertex_[target]});
    }
    std::vector<Index> bounds{0};
    std::vector<EdgeId> lists;
    lists.reserve(2 * edges.size());
    for (const VertexId vertex : vertices) {
      for (const auto list : {embedding_.incoming(vertex), embedding_.outgoing(vertex)}) {
        for (const EdgeId edge : list) lists.push_back(new_edge_[edge]);
        bounds.push_back(count_of(lists));
      }
    }
    return {{vertices.size(), std::move(renamed)},
            {std::move(bounds), std::move(lists)},
            vertices,
            edges};
  }

 private:
  void flood(VertexId start, Index id) {
    of_vertex_[start] = id;
    for (stack_.push_back(start); !stack_.empty();) {
      const VertexId vertex = stack_.back();
      stack_.pop_back();
      for (const auto list : {embedding_.incoming(vertex), embedding_.outgoing(vertex)}) {
        for (const EdgeId edge : list) {
          const VertexId neighbor = other_end(graph_.edges()[edge], vertex);
          if (std::exchange(of_vertex_[neighbor], id) == absent) stack_.push_back(neighbor);
        }
      }
    }
  }

  const Digraph& graph_;
  const Embedding& embedding_;
  std::vector<Index> of_vertex_;
  std::vector<VertexId> new_vertex_;
  std::vector<EdgeId> new_edge_;
  std::vector<VertexId> stack_;
  Groups<VertexId> vertices_;
  Groups<EdgeId> edges_;
};

}  // namespace

Arrangement arrange_components(const Digraph& graph, const Embedding& embedding,
                               const std::function<Arrangement(const Component&)>& arrange) {
  Arrangement whole{Layers(graph.vertex_count()), {}};
  whole.order.reserve(graph.vertex_count() + graph.edge_count());
  Components components(graph, embedding);
  for (Index id = 0; id < components.size(); ++id) {
    const Component component = components.extract(id);
    const Arrangement part = component.edges.empty() ? Arrangement{{0}, {0}} : arrange(component);
    const Index vertex_count = count_of(component.vertices);
    for (const Item item : part.order) {
      if (item < vertex_count) {
        whole.layers[component.vertices[item]] = part.layers[item];
        whole.order.push_back(component.vertices[item]);
      } else {
        whole.order.push_back(count_of(whole.layers) + component.edges[item - vertex_count]);
      }
    }
  }
  return whole;
}

}  // namespace upward::layered
