// JSON that lists vertices and edges: NetworkX's and D3's node-link form, Gephi's, Cytoscape's, and
// what `embed` and `draw` write. A bare array of edges is a graph too. Several graphs may follow
// one another, or fill one array.
#include <array>
#include <string>

#include "io/readers/dependency_json.hpp"
#include "io/readers/elk.hpp"
#include "io/readers/graph_builder.hpp"
#include "io/readers/json_parser.hpp"
#include "io/readers/readers.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Kind = Document::Kind;
using Value = Document::Value;

/// NetworkX writes a tuple as an array, and names it as Python does where it needs a string.
std::string id_text(Value id, bool inside_tuple = false) {
  if (id.kind() == Kind::null || id.kind() == Kind::object) {
    id.fail("a vertex's id must be a string, a number or an array of those");
  }
  if (id.kind() != Kind::array) {
    const std::string text(id.text());
    return inside_tuple && id.kind() == Kind::string ? '\'' + text + '\'' : text;
  }
  std::string text;
  int parts = 0;
  for (const Value part : id) text += (parts++ == 0 ? "" : ", ") + id_text(part, true);
  return '(' + text + (parts == 1 ? ",)" : ")");
}

/// The member with either key. An object with both is refused, as it is unclear which one counts.
std::optional<Value> either(Value object, std::string_view key, std::string_view other_key) {
  const auto one = object.find(key);
  const auto other = object.find(other_key);
  if (one && other) other->fail("both " + quote(key) + " and " + quote(other_key) + " are given");
  return one ? one : other;
}

/// Whether a graph or an edge says that it is directed. Each program has its own key for that.
std::optional<bool> is_directed(Value object) {
  for (const std::string_view key : {"directed", "undirected"}) {
    const auto flag = object.find(key);
    if (!flag || flag->kind() == Kind::null) continue;
    if (!is_one_of(flag->text(), {"true", "false", "1", "0"})) {
      flag->fail(quote(key) + " must be true or false");
    }
    return is_one_of(flag->text(), {"true", "1"}) == (key == "directed");
  }
  const auto options = object.first("options");
  const auto type = options ? options->first("type") : std::nullopt;
  return type ? std::optional(type->text() != "undirected") : std::nullopt;
}

std::optional<std::string_view> label_of(Value vertex) {
  const std::array holders{vertex, vertex.first("attributes").value_or(vertex)};
  for (const Value holder : holders) {
    for (const std::string_view key : {"label", "name"}) {
      const auto label = holder.first(key);
      if (label && (label->kind() == Kind::string || label->kind() == Kind::number)) {
        return label->text();
      }
    }
  }
  return std::nullopt;
}

class NodeLinkReader {
 public:
  NodeLinkReader(const SourceText& source, const ReadOptions& options, Value graph,
                 Contents& contents)
      : source_(source), builder_(source, options), graph_(graph), contents_(contents) {}

  NamedGraph read() && {
    if (!graph_.is_container()) fail_as_other_json();
    directed_ = is_directed(graph_).value_or(true);
    if (graph_.kind() == Kind::array) {
      read_bare_edges();
    } else if (const auto elements = graph_.find("elements")) {
      read_cytoscape(*elements);
    } else {
      read_lists();
    }
    if (!directed_ && builder_.edge_count() == 0)
      builder_.found_undirected(graph_.offset(), "the graph");
    return std::move(builder_).finish();
  }

 private:
  [[noreturn]] void fail_as_other_json() const {
    graph_.fail(
        R"(this JSON is not a node-link graph: an object with "nodes", and "edges" or "links"; nor is it an array of pairs, or the JSON of ELK, d3-dag, pipdeptree or dbt)");
  }

  /// Such as `[["a", "b"], ["b", "c"]]`.
  void read_bare_edges() {
    const auto warn = [this](const char* text) {
      contents_.warnings.push_back({source_.line_at(graph_.offset()), text});
    };
    bool has_only_bits = true;
    for (const Value edge : graph_) {
      if (edge.kind() != Kind::array && !edge.first("source") && !edge.first("from"))
        fail_as_other_json();
      const auto [source, target] = ends_of(edge);
      if (edge == graph_.begin() && is_one_of(source.text(), {"source", "from"}) &&
          is_one_of(target.text(), {"target", "to"}))
        warn("the first pair is read as an edge; if it is a header, remove it");
      has_only_bits &= edge.kind() == Kind::array && is_one_of(source.text(), {"0", "1"}) &&
                       is_one_of(target.text(), {"0", "1"});
      add_edge(edge);
    }
    if (builder_.edge_count() == 0) fail_as_other_json();
    if (builder_.edge_count() == 2 && has_only_bits) warn("read as two edges, not as a matrix");
    builder_.declare_edge_ends();
  }

  void read_lists() {
    const auto edges = either(graph_, "edges", "links");
    if (!edges) fail_as_other_json();
    for (const Value edge : edges->as(Kind::array)) add_edge(edge);
    const auto vertices = either(graph_, "nodes", "vertices");
    if (!vertices) return builder_.declare_edge_ends();
    for (const Value vertex : vertices->as(Kind::array)) add_vertex(vertex);
  }

  /// Cytoscape's elements come in one array, or in two named ones.
  void read_cytoscape(Value elements) {
    if (elements.kind() == Kind::array) {
      for (const Value element : elements) {
        const Value data = element.at("data");
        const auto group = element.find("group");
        const bool is_edge =
            group ? group->text() == "edges" : data.find("source") && data.find("target");
        is_edge ? add_edge(data) : add_vertex(data);
        if (!is_edge) add_place(element);
      }
      return;
    }
    for (const Value vertex : elements.at("nodes").as(Kind::array)) {
      add_vertex(vertex.at("data"));
      add_place(vertex);
    }
    if (const auto edges = elements.find("edges")) {
      for (const Value edge : edges->as(Kind::array)) add_edge(edge.at("data"));
    }
  }

  void add_vertex(Value vertex) {
    const std::size_t position = builder_.vertex_count();
    if (vertex.kind() != Kind::object) {
      builder_.add_vertex(vertex.offset(), id_text(vertex));
      return;
    }
    auto id = vertex.find("id");
    if (!id) id = vertex.find("key");
    if (!id && !ends_are_numbers_) id = vertex.find("name");
    if (!id && !ends_are_numbers_) vertex.fail("this vertex has no \"id\"");
    // Without ids, D3's edges count the vertices from 0.
    const VertexId added = builder_.add_vertex(
        vertex.offset(), id ? id_text(*id) : std::to_string(position), label_of(vertex));
    if (!builder_.keeps_style()) return;
    Look look;
    add_members(vertex, add_vertex_data, look);
    builder_.style_vertex(added, std::move(look));
    add_place(vertex);
    // Elsewhere than in Cytoscape's elements, a parent may be a relative rather than a group.
    if (const auto parent = vertex.first("parent"); parent && parent->kind() != Kind::null) {
      vertex.key() == "data" ? builder_.set_group(vertex.offset(), added, parent->text())
                             : contents_.dropped.add("parent");
    }
  }

  /// For the last vertex.
  void add_place(Value holder) {
    if (const auto place = builder_.keeps_places() ? place_in_json(holder) : std::nullopt)
      builder_.place_vertex(static_cast<VertexId>(builder_.vertex_count() - 1), *place);
  }

  /// Hands all members to `add_data`, but for those that give the structure of the graph, or that
  /// our own commands write.
  void add_members(Value object, decltype(add_edge_data)& add_data, Look& look) {
    for (const Value member : object) {
      const std::string_view key = member.key();
      if (member.kind() == Kind::null ||
          is_one_of(key, {"source", "target", "from", "to", "parent", "in", "out", "flow",
                          "label_box", "curve", "label_center"}))
        continue;
      const bool is_nested = member.kind() == Kind::object && (key.empty() || key == "attributes");
      is_nested ? add_members(member, add_data, look)
                : add_data(key, member.text(), look, contents_.dropped);
    }
  }

  void add_edge(Value edge) {
    const auto [source, target] = ends_of(edge);
    builder_.add_edge(edge.offset(), id_text(source), id_text(target));
    if (!is_directed(edge).value_or(directed_)) {
      builder_.found_undirected(directed_ ? edge.offset() : graph_.offset(),
                                directed_ ? "this edge" : "the graph");
    }
    ends_are_numbers_ =
        ends_are_numbers_ && source.kind() == Kind::number && target.kind() == Kind::number;
    if (!builder_.keeps_style()) return;
    Look look;
    add_members(edge, add_edge_data, look);
    builder_.style_last_edge(std::move(look));
  }

  static std::pair<Value, Value> ends_of(Value edge) {
    if (edge.kind() == Kind::array) {
      Value next = edge.begin();
      const auto take = [&] {
        if (next == edge.end()) edge.fail("an edge needs two ends");
        const Value end = next;
        ++next;
        return end;
      };
      const std::pair ends{take(), take()};
      if (next != edge.end() && next.kind() != Kind::object) edge.fail("an edge has only two ends");
      return ends;
    }
    if (!edge.find("source") && edge.find("from")) return {edge.at("from"), edge.at("to")};
    return {edge.at("source"), edge.at("target")};
  }

  const SourceText& source_;
  GraphBuilder builder_;
  Value graph_;
  Contents& contents_;
  bool directed_ = true;
  bool ends_are_numbers_ = true;
};

}  // namespace

void read_node_link(const SourceText& source, const ReadOptions& options, Contents& contents) {
  const auto add = [&](Value graph) {
    contents.add(source.line_at(graph.offset()), [&] {
      if (auto read = read_dependency_json(source, options, graph, contents.dropped))
        return std::move(*read);
      return is_elk_graph(graph) ? read_elk_graph(source, options, graph, contents)
                                 : NodeLinkReader(source, options, graph, contents).read();
    });
  };
  for (std::size_t offset = 0; offset < source.text().size();) {
    const Document document = parse_json(source, offset);
    const Value root = document.root();
    const bool is_list_of_graphs =
        root.kind() == Kind::array && root.begin() != root.end() &&
        (root.begin().first("nodes") || root.begin().first("edges") || is_elk_graph(root.begin()));
    if (!is_list_of_graphs) {
      add(root);
      continue;
    }
    for (const Value graph : root) add(graph);
  }
}

}  // namespace upward::io
