// From a vertex to its name in a sentence, and from names on the command line to an edge.
#include "vertex_names.hpp"

#include <algorithm>
#include <optional>

#include "io/files/input_error.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::cli {
namespace {

bool needs_quotes(std::string_view name) { return name.empty() || io::contains_any(name, " ,"); }

VertexId find_vertex(const io::NamedGraph& graph, std::string_view name) {
  for (VertexId vertex = 0; vertex < graph.names.size(); ++vertex) {
    if (graph.names[vertex] == name) return vertex;
  }
  std::optional<VertexId> labelled;
  for (VertexId vertex = 0; vertex < graph.labels.size(); ++vertex) {
    if (graph.labels[vertex] != name) continue;
    if (labelled)
      throw io::InputError("several vertices have the label " + io::quote(name) + "; give an id");
    labelled = vertex;
  }
  if (!labelled) throw io::InputError("there is no vertex " + io::quote(name));
  return *labelled;
}

}  // namespace

std::string spoken_name(const io::NamedGraph& graph, VertexId vertex) {
  const std::string_view id = graph.names[vertex];
  std::string label(graph.label(vertex));
  if (label != id) std::ranges::replace(label, '\n', ' ');
  std::string name = needs_quotes(id) ? '"' + io::printable(id) + '"' : io::printable(id);
  if (label == id || label.empty()) return name;
  return (needs_quotes(label) ? io::quote(label) : io::printable(label)) + " (" + name + ')';
}

EdgeId find_edge(const io::NamedGraph& graph, const std::array<std::string, 2>& ends) {
  const Edge wanted{find_vertex(graph, ends[0]), find_vertex(graph, ends[1])};
  const auto edges = graph.digraph.edges();
  const auto found = std::ranges::find(edges, wanted);
  if (found != edges.end()) return static_cast<EdgeId>(found - edges.begin());
  const bool is_reversed = std::ranges::count(edges, Edge{wanted.target, wanted.source}) > 0;
  throw io::InputError("there is no edge " + io::quote(ends[0]) + " -> " + io::quote(ends[1]) +
                       (is_reversed ? ", only one the other way" : ""));
}

}  // namespace upward::cli
