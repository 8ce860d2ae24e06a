#include "io/readers/mermaid/diagram.hpp"

#include <array>
#include <utility>

#include "io/files/limits.hpp"
#include "io/readers/dot/label.hpp"
#include "io/readers/graph_builder.hpp"
#include "io/readers/mermaid/label.hpp"
#include "io/readers/mermaid/shapes.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

constexpr auto rankdirs = std::to_array<Translation>(
    {{"tb td br v", "TB"}, {"bt ^", "BT"}, {"lr >", "LR"}, {"rl <", "RL"}});

/// A label in Graphviz's HTML, which shows the text on a yellow slip.
std::string note_box(std::string_view text) {
  std::string html = R"(<table border="1" cellborder="0" cellspacing="0" cellpadding="6")"
                     R"( color="#c9b458" bgcolor="#fff8c5"><tr><td>)";
  for (const char byte : text) html += byte == '\n' ? "<br/>" : escaped_markup({&byte, 1});
  return html + "</td></tr></table>";
}

}  // namespace

std::optional<std::string_view> rankdir_of(std::string_view word) {
  return translate(rankdirs, lower_case(word));
}

VertexId MermaidDiagram::node(std::size_t offset, std::string_view id) {
  if (const auto alias = aliases_.find(id); alias != aliases_.end()) return alias->second;
  const VertexId vertex = ids_.intern(id);
  if (vertex == limits::vertices) source_.fail(offset, past_limit(limits::vertices, "vertices"));
  if (vertex < nodes.size()) return vertex;
  nodes.push_back({offset});
  if (const auto early = early_styles_.find(id); early != early_styles_.end())
    nodes.back().style = std::move(early_styles_.extract(early).mapped());
  return vertex;
}

std::optional<VertexId> MermaidDiagram::find(std::string_view id) const {
  const auto alias = aliases_.find(id);
  return alias != aliases_.end() ? alias->second : ids_.find(id);
}

std::optional<std::size_t> MermaidDiagram::find_link(std::string_view id) {
  if (is_state_diagram) return std::nullopt;
  for (; id.starts_with("L_") && links_named_ < links.size(); ++links_named_) {
    const auto [source, target] = links[links_named_].edge;
    // Mermaid numbers the links between two nodes 0, 2, 3 and so on.
    const std::size_t count = ++links_between_[{source, target}];
    if (links[links_named_].has_id) continue;
    const std::string name = "L_" + std::string(id_of(source)) + '_' + std::string(id_of(target));
    link_ids_.emplace(name + '_' + std::to_string(count == 1 ? 0 : count), links_named_);
  }
  const auto found = link_ids_.find(id);
  return found == link_ids_.end() ? std::nullopt : std::optional(found->second);
}

MermaidStyle* MermaidDiagram::style_of(std::string_view id) {
  if (const auto node = find(id)) return &nodes[*node].style;
  if (const auto link = find_link(id)) return &link_styles[*link];
  return is_state_diagram ? &early_styles_[std::string(id)] : nullptr;
}

void MermaidDiagram::add_link(const MermaidLink& link, std::string_view id) {
  if (links.size() == limits::edges) source_.fail(link.offset, past_limit(limits::edges, "edges"));
  links.push_back({link.offset, link.edge, link.is_undirected});
  links.back().has_id = !id.empty() && link_ids_.emplace(id, links.size() - 1).second;
  if (!options_.keep_style) return;
  // With `&`, one statement can copy a long label to any number of links.
  for (const DotAttribute& attribute : link.look.attributes())
    link_bytes_ += sizeof attribute + attribute.value.size();
  if (link_bytes_ > limits::style_bytes)
    source_.fail(link.offset, past_limit(limits::style_bytes >> 30, "GiB of attributes"));
  links.back().look = link.look;
}

bool MermaidDiagram::set_direction(std::string_view word) {
  const auto rankdir = rankdir_of(word);
  if (rankdir) rankdir_ = *rankdir;
  return rankdir.has_value();
}

Look MermaidDiagram::look_of_classes(const std::vector<std::string_view>& names) const {
  Look look;
  for (const std::string_view name : names) {
    if (const auto found = classes.find(name); found != classes.end()) look.merge(found->second);
  }
  return look;
}

Look MermaidDiagram::look_of(VertexId vertex) const {
  const MermaidNode& node = nodes[vertex];
  Look look;
  std::string label = node.label.value_or(std::string(id_of(vertex)));
  if (node.is_group && !node.notes.empty()) (label += '\n') += node.notes;
  if (!node.is_group && !node.notes.empty()) {
    look.set_html("xlabel", note_box(wrapped(node.notes)));
    if (node.notes_on_right) look.set("xlabelside", "right");
  }
  // These shapes are much wider than their text, so their lines are kept shorter.
  const bool is_roomy = contains(node.shape, "diamond") || contains(node.shape, "circle");
  look.set_text("label", is_roomy ? wrapped(label, 24) : wrapped(label));
  look.set_all(node.shape.empty() ? default_shape : node.shape);
  // The bar of a fork lies across the flow.
  if (node.shape == mermaid_shape("fork") && (rankdir_ == "LR" || rankdir_ == "RL"))
    look.set_all("width=0.1 height=0.9");
  if (!node.is_group) look.merge(look_of_classes({"default", is_state_diagram ? "" : "node"}));
  look.merge(look_of_classes(node.style.classes));
  look.merge(node.style.look);
  return look;
}

Look MermaidDiagram::look_of_link(std::size_t index) const {
  const auto style = link_styles.find(index);
  Look look = links[index].look;
  if (style != link_styles.end()) look.merge(look_of_classes(style->second.classes));
  look.merge(default_link_look);
  if (style != link_styles.end()) look.merge(style->second.look);
  // A line has no inside, and in DOT this would be the colour of its arrowhead.
  look.remove("fillcolor");
  // An invisible link still shows its label, which an invisible edge of DOT would not.
  if (look.has("label") && contains(attribute_value(look.attributes(), "style"), "invis")) {
    look.remove("style");
    look.set("color", "transparent");
  }
  return look;
}

NamedGraph MermaidDiagram::finish() && {
  GraphBuilder builder(source_, options_);
  std::vector<bool> has_members(nodes.size());
  for (const MermaidNode& node : nodes) {
    if (node.group != no_group) has_members[node.group] = true;
  }
  for (VertexId id = 0; id < nodes.size(); ++id) {
    const MermaidNode& node = nodes[id];
    if (node.is_region && !has_members[id]) continue;
    const VertexId vertex = builder.add_vertex(node.offset, id_of(id), node.label);
    if (node.group != no_group) builder.set_group(node.offset, vertex, id_of(node.group));
    if (builder.keeps_style()) builder.style_vertex(vertex, look_of(id));
  }
  for (std::size_t index = 0; index < links.size(); ++index) {
    const MermaidLink& link = links[index];
    builder.add_edge(link.offset, id_of(link.edge.source), id_of(link.edge.target));
    if (link.is_undirected)
      builder.found_undirected(link.offset, "this link, with no arrow or with two,");
    if (builder.keeps_style()) builder.style_last_edge(look_of_link(index));
  }
  for (const auto& [id, style] : early_styles_) dropped.add("style of " + id);
  builder.graph_look().set("rankdir", rankdir_);
  if (!title.empty()) {
    builder.graph_look().set_text("label", title);
    builder.graph_look().set("labelloc", "t");
  }
  if (!splines.empty()) builder.graph_look().set("splines", splines);
  NamedGraph graph = std::move(builder).finish(GroupVertices::linked);
  graph.title = std::move(title);
  return graph;
}

}  // namespace upward::io
