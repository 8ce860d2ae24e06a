#include "reading.hpp"

#include <stdexcept>

#include "io/text/ascii.hpp"

namespace upward::testing {

io::NamedGraph graph_of(const std::string& text, const io::ReadOptions& options) {
  const io::Contents contents = io::read_graphs(io::open_memory(text), "-", options);
  const auto& content = contents.entries.at(0).content;
  if (const auto* error = std::get_if<io::InputError>(&content)) throw *error;
  return std::get<io::NamedGraph>(content);
}

std::string warnings_of(const std::string& text, const io::ReadOptions& options) {
  std::string lines;
  for (const io::Warning& warning : io::read_graphs(io::open_memory(text), "-", options).warnings)
    lines += std::to_string(warning.line) + ": " + warning.text + '\n';
  return lines;
}

std::string error_of(const std::string& text, const io::ReadOptions& options) {
  try {
    static_cast<void>(graph_of(text, options));
    return "accepted";
  } catch (const io::InputError& error) {
    return std::to_string(error.line()) + ": " + error.what();
  }
}

std::string structure_of(const io::NamedGraph& graph) {
  std::string text;
  for (VertexId vertex = 0; vertex < graph.names.size(); ++vertex)
    text.append(vertex == 0 ? "" : " ").append(graph.names[vertex]);
  text += ':';
  EdgeId edge = 0;
  for (const auto [source, target] : graph.digraph.edges()) {
    text.append(" ").append(graph.names[source]) += graph.is_undirected(edge++) ? '-' : '>';
    text += graph.names[target];
  }
  return text;
}

std::string text_of(const io::DotAttributes& attributes) {
  std::string text;
  for (const auto& [name, value, is_html] : attributes)
    text.append(name).append(is_html ? "=<" : "=").append(value).append(is_html ? "> " : " ");
  return std::string(io::trim(text));
}

std::string subgraphs_of(const io::NamedGraph& graph) {
  const std::vector<io::DotSubgraph>& subgraphs = style_of(graph).subgraphs;
  std::string text;
  for (const io::DotSubgraph& subgraph : subgraphs) {
    text += subgraph.name;
    if (subgraph.parent) text.append("<").append(subgraphs.at(*subgraph.parent).name);
    std::string members;
    for (const VertexId vertex : subgraph.vertices) members.append(graph.names[vertex]) += ' ';
    text.append("(").append(io::trim(members)).append(") ");
  }
  return std::string(io::trim(text));
}

const io::DotStyle& style_of(const io::NamedGraph& graph) {
  if (!graph.style) throw std::runtime_error("the graph has no style");
  return *graph.style;
}

}  // namespace upward::testing
