#include "io/readers/mermaid/diagram.hpp"

#include <array>
#include <utility>

#include "io/files/limits.hpp"
#include "io/readers/graph_builder.hpp"
#include "io/readers/mermaid/label.hpp"
#include "io/readers/mermaid/shapes.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

constexpr auto rankdirs = std::to_array<Translation>(
    {{"tb td br v", "TB"}, {"bt ^", "BT"}, {"lr >", "LR"}, {"rl <", "RL"}});

}  // namespace

VertexId MermaidDiagram::node(std::size_t offset, std::string_view id) {
  const VertexId vertex = ids_.intern(id);
  if (vertex == limits::vertices) source_.fail(offset, past_limit(limits::vertices, "vertices"));
  if (vertex == nodes.size()) nodes.push_back({offset});
  return vertex;
}

void MermaidDiagram::add_link(const MermaidLink& link) {
  if (links.size() == limits::edges) source_.fail(link.offset, past_limit(limits::edges, "edges"));
  links.push_back({link.offset, link.edge, link.is_undirected});
  if (!options_.keep_style) return;
  // With `&`, one statement can copy a long label to any number of links.
  for (const DotAttribute& attribute : link.look.attributes())
    link_bytes_ += sizeof attribute + attribute.value.size();
  if (link_bytes_ > limits::style_bytes)
    source_.fail(link.offset, past_limit(limits::style_bytes >> 30, "GiB of attributes"));
  links.back().look = link.look;
}

bool MermaidDiagram::set_direction(std::string_view word) {
  const auto rankdir = translate(rankdirs, lower_case(word));
  if (rankdir) rankdir_ = *rankdir;
  return rankdir.has_value();
}

Look MermaidDiagram::look_of(VertexId vertex) const {
  const MermaidNode& node = nodes[vertex];
  Look look;
  const auto add_class = [&](std::string_view name) {
    if (const auto found = classes.find(name); found != classes.end()) look.merge(found->second);
  };
  std::string label = node.label.value_or(std::string(id_of(vertex)));
  if (node.is_group && !node.notes.empty()) (label += '\n') += node.notes;
  if (!node.is_group && !node.notes.empty()) look.set_text("xlabel", wrapped(node.notes));
  // These shapes are much wider than their text, so their lines are kept shorter.
  const bool is_roomy = contains(node.shape, "diamond") || contains(node.shape, "circle");
  look.set_text("label", is_roomy ? wrapped(label, 24) : wrapped(label));
  look.set_all(node.shape.empty() ? default_shape : node.shape);
  // The bar of a fork lies across the flow.
  if (node.shape == mermaid_shape("fork") && (rankdir_ == "LR" || rankdir_ == "RL"))
    look.set_all("width=0.1 height=0.9");
  if (!node.is_group) add_class("default");
  for (const std::string_view name : node.classes) add_class(name);
  look.merge(node.look);
  return look;
}

NamedGraph MermaidDiagram::finish() && {
  GraphBuilder builder(source_, options_);
  for (VertexId vertex = 0; vertex < nodes.size(); ++vertex) {
    const MermaidNode& node = nodes[vertex];
    builder.add_vertex(node.offset, id_of(vertex), node.label);
    if (node.group != no_group) builder.set_group(node.offset, vertex, id_of(node.group));
    if (builder.keeps_style()) builder.style_vertex(vertex, look_of(vertex));
  }
  for (const MermaidLink& link : links) {
    builder.add_edge(link.offset, id_of(link.edge.source), id_of(link.edge.target));
    if (link.is_undirected)
      builder.found_undirected(link.offset, "this link, with no arrow or with two,");
    Look look = default_link_look;
    look.merge(link.look);
    builder.style_last_edge(std::move(look));
  }
  builder.graph_look().set("rankdir", rankdir_);
  if (!title.empty()) {
    builder.graph_look().set_text("label", title);
    builder.graph_look().set("labelloc", "t");
  }
  for (const std::string_view word : group_directions) {
    if (translate(rankdirs, lower_case(word)) != rankdir_)
      dropped.add("direction " + std::string(word));
  }
  NamedGraph graph = std::move(builder).finish(GroupVertices::linked);
  graph.title = std::move(title);
  return graph;
}

}  // namespace upward::io
