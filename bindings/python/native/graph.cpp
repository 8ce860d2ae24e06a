// Digraphs and embeddings. They stay on this side, so that a large one makes no Python objects.
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <utility>

#include "bindings.hpp"
#include "numbering.hpp"
#include "upward/embedding.hpp"

namespace upward::python {
namespace {

/// The source and the target of each edge in turn.
template <class Integer>
using Ends = nb::ndarray<const Integer, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

Digraph from_ends(std::size_t vertex_count, std::span<const VertexId> ends) {
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    edges[edge] = {ends[2 * edge], ends[2 * edge + 1]};
  }
  return {vertex_count, std::move(edges)};
}

using DigraphState = std::pair<std::size_t, std::vector<VertexId>>;

DigraphState digraph_state(const Digraph& graph) {
  std::vector<VertexId> ends;
  for (const Edge& edge : graph.edges()) ends.insert(ends.end(), {edge.source, edge.target});
  return {graph.vertex_count(), std::move(ends)};
}

std::pair<VertexId, VertexId> ends_of(const Digraph& graph, EdgeId edge) {
  if (edge >= graph.edge_count()) throw nb::index_error("no such edge");
  return {graph.edges()[edge].source, graph.edges()[edge].target};
}

std::optional<EdgeId> find_edge(const Digraph& graph, VertexId source, VertexId target) {
  const auto found = std::ranges::find(graph.edges(), Edge{source, target});
  if (found == graph.edges().end()) return std::nullopt;
  return static_cast<EdgeId>(found - graph.edges().begin());
}

std::pair<Digraph, nb::bytes> number(const Ends<std::int64_t>& ends) {
  Numbering numbering = [&] {
    const GilRelease release;
    return number_vertices({ends.data(), ends.size()});
  }();
  const auto nodes = std::as_bytes(std::span(numbering.nodes));
  return {std::move(numbering.digraph), nb::bytes(nodes.data(), nodes.size())};
}

using EmbeddingState = std::pair<std::vector<std::uint32_t>, std::vector<EdgeId>>;

EmbeddingState embedding_state(const Embedding& embedding) {
  std::vector<std::uint32_t> bounds{0};
  std::vector<EdgeId> edges;
  for (VertexId vertex = 0; vertex < embedding.vertex_count(); ++vertex) {
    for (const auto list : {embedding.incoming(vertex), embedding.outgoing(vertex)}) {
      edges.insert(edges.end(), list.begin(), list.end());
      bounds.push_back(static_cast<std::uint32_t>(edges.size()));
    }
  }
  return {std::move(bounds), std::move(edges)};
}

template <auto side>
std::vector<EdgeId> edges_at(const Embedding& embedding, VertexId vertex) {
  if (vertex >= embedding.vertex_count()) throw nb::index_error("no such vertex");
  const std::span<const EdgeId> edges = (embedding.*side)(vertex);
  return {edges.begin(), edges.end()};
}

}  // namespace

void bind_graph(nb::module_& module) {
  nb::class_<Digraph>(module, "Digraph")
      .def("__init__",
           [](Digraph* graph, std::size_t vertex_count, const Ends<VertexId>& ends) {
             new (graph) Digraph(from_ends(vertex_count, {ends.data(), ends.size()}));
           })
      .def_prop_ro("edge_count", &Digraph::edge_count)
      .def("ends", &ends_of)
      .def("find_edge", &find_edge)
      .def("__getstate__", &digraph_state)
      .def("__setstate__", [](Digraph& graph, const DigraphState& state) {
        new (&graph) Digraph(from_ends(state.first, state.second));
      });
  module.def("number", &number);

  nb::class_<Embedding>(module, "Embedding")
      .def("incoming", &edges_at<&Embedding::incoming>)
      .def("outgoing", &edges_at<&Embedding::outgoing>)
      .def("__getstate__", &embedding_state)
      .def("__setstate__", [](Embedding& embedding, EmbeddingState state) {
        new (&embedding) Embedding(std::move(state.first), std::move(state.second));
      });
}

}  // namespace upward::python
