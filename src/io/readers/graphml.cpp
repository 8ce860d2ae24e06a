// GraphML, parsed by pugixml, which expands no entities of a file's own and opens no other file.
// A nested graph joins the graph around it, and the node that holds it is a group.
// Namespace prefixes are ignored.
#include <algorithm>
#include <new>
#include <pugixml.hpp>
#include <string>

#include "io/readers/graph_builder.hpp"
#include "io/readers/graphml_data.hpp"
#include "io/readers/readers.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"
#include "io/text/utf8.hpp"

namespace upward::io {
namespace {

using Element = pugi::xml_node;

std::size_t offset_of(Element element) { return element.offset_debug(); }

class GraphReader {
 public:
  GraphReader(const SourceText& source, const ReadOptions& options, const GraphmlData& data,
              DroppedFeatures& dropped)
      : source_(source), data_(data), dropped_(dropped), builder_(source, options) {}

  NamedGraph read(Element graph) && {
    add_graph(graph, true, std::nullopt);
    if (builder_.keeps_style()) data_.drop_graph_data(graph, dropped_);
    if (builder_.edge_count() == 0 && !edges_are_directed(graph, true)) {
      builder_.found_undirected(offset_of(graph), "the graph");
    }
    NamedGraph result = std::move(builder_).finish();
    result.title = attribute(graph, "id").value_or("");
    return result;
  }

 private:
  [[noreturn]] void fail(Element element, const std::string& cause) const {
    source_.fail(offset_of(element), cause);
  }

  /// pugixml turns any character reference into bytes, even one that names no character.
  std::string_view checked(Element element, std::string_view text) const {
    if (valid_utf8_length(text) < text.size()) fail(element, "a character reference is not valid");
    return text;
  }

  std::optional<std::string_view> attribute(Element element, std::string_view name) const {
    std::optional<std::string_view> value;
    for (const pugi::xml_attribute candidate : element.attributes()) {
      if (candidate.name() != name) continue;
      if (value) fail(element, quote(name) + " is given twice");
      value = checked(element, candidate.value());
    }
    return value;
  }

  std::string_view required(Element element, std::string_view name) const {
    if (const auto value = attribute(element, name)) return *value;
    fail(element, "this " + std::string(local_name(element)) + " has no " + quote(name));
  }

  bool edges_are_directed(Element graph, bool inherited) const {
    const auto value = attribute(graph, "edgedefault");
    if (value && !is_one_of(trim(*value), {"directed", "undirected"})) {
      fail(graph, R"(edgedefault must be "directed" or "undirected")");
    }
    return value ? is_one_of(trim(*value), {"directed"}) : inherited;
  }

  /// `group` is the id of the node that holds this graph, if one does.
  void add_graph(Element graph, bool directed_by_default, std::optional<std::string_view> group) {
    const bool directed = edges_are_directed(graph, directed_by_default);
    for (const Element element : graph) {
      const std::string_view name = local_name(element);
      if (name == "node") {
        add_node(element, group);
        add_nested(element, directed, required(element, "id"));
      } else if (name == "edge") {
        add_edge(element, directed);
        add_nested(element, directed, group);
      } else {
        check_harmless(element);
      }
    }
  }

  void add_nested(Element owner, bool directed, std::optional<std::string_view> group) {
    for (const Element element : owner) {
      if (local_name(element) == "graph") {
        add_graph(element, directed, group);
      } else {
        check_harmless(element);
      }
    }
  }

  void add_node(Element node, std::optional<std::string_view> group) {
    const std::optional<std::string> label = data_.label_of(node);
    if (label) checked(node, *label);
    const VertexId vertex = builder_.add_vertex(offset_of(node), required(node, "id"), label);
    if (group) builder_.set_group(offset_of(node), vertex, *group);
    if (!builder_.keeps_style()) return;
    builder_.style_vertex(vertex, look_of(node));
    std::optional<Place> place = data_.place_of(node);
    if (!place && builder_.keeps_places()) place = data_.plain_place_of(node);
    if (place) builder_.place_vertex(vertex, *place);
  }

  Look look_of(Element element) {
    Look look = data_.look_of(element, dropped_);
    for (const DotAttribute& attribute : look.attributes()) checked(element, attribute.value);
    return look;
  }

  void add_edge(Element edge, bool directed_by_default) {
    const auto flag = attribute(edge, "directed");
    if (flag && !is_one_of(trim(*flag), {"true", "false", "1", "0"})) {
      fail(edge, R"(directed must be "true" or "false")");
    }
    builder_.add_edge(offset_of(edge), required(edge, "source"), required(edge, "target"));
    if (flag ? is_one_of(trim(*flag), {"false", "0"}) : data_.calls_undirected(edge))
      builder_.found_undirected(offset_of(edge), "this edge");
    if (!flag && !directed_by_default)
      builder_.found_undirected(offset_of(edge.parent()), "the graph");
    if (builder_.keeps_style()) builder_.style_last_edge(look_of(edge));
  }

  /// Refuses an element that could hold part of the graph.
  void check_harmless(Element element) const {
    const std::string_view name = local_name(element);
    if (name == "hyperedge") fail(element, "a hyperedge has no place in a digraph");
    if (name == "locator")
      fail(element, "part of this graph is in another file, which is not read");
    const auto is_structure = [](Element inner) {
      return is_one_of(local_name(inner), {"graph", "node", "edge"});
    };
    if (name != "data" && (is_structure(element) || element.find_node(is_structure))) {
      fail(element, "GraphML has no element " + quote(element.name()) + " in this place");
    }
  }

  const SourceText& source_;
  const GraphmlData& data_;
  DroppedFeatures& dropped_;
  GraphBuilder builder_;
};

class NestingCheck final : public pugi::xml_tree_walker {
 public:
  explicit NestingCheck(const SourceText& source) : source_(source) {}

  bool for_each(Element& element) override {
    if (static_cast<std::size_t>(depth()) < limits::nesting) return true;
    source_.fail(offset_of(element), past_limit(limits::nesting, "levels of nesting"));
  }

 private:
  const SourceText& source_;
};

void parse(const SourceText& source, pugi::xml_document& document) {
  const std::string_view text = source.text();
  if (text.size() > limits::values &&
      static_cast<std::size_t>(std::ranges::count(text, '<') + std::ranges::count(text, '=')) >
          limits::values) {
    source.fail(0, past_limit(limits::values, "tags and attributes"));
  }
  constexpr unsigned flags = pugi::parse_default | pugi::parse_doctype | pugi::parse_embed_pcdata;
  const auto result = document.load_buffer(text.data(), text.size(), flags, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  NestingCheck nesting_check(source);
  document.traverse(nesting_check);
  if (!result) source.fail(result.offset, "not valid XML: " + lower_case(result.description()));
}

}  // namespace

void read_graphml(const SourceText& source, const ReadOptions& options, Contents& contents) {
  pugi::xml_document document;
  parse(source, document);
  for (const Element root : document) {
    if (root.type() == pugi::node_doctype && contains(root.value(), "<!ENTITY")) {
      source.fail(offset_of(root), "the file defines XML entities, which are not expanded");
    }
    if (root.type() != pugi::node_element) continue;
    if (local_name(root) != "graphml") {
      source.fail(offset_of(root), "this XML is " + quote(root.name()) + ", not GraphML");
    }
    const GraphmlData data(root);
    for (const Element graph : root) {
      if (is_one_of(local_name(graph), {"node", "edge"})) {
        source.fail(offset_of(graph),
                    "this " + lower_case(local_name(graph)) + " is outside any graph");
      }
    }
    for (const Element graph : root) {
      if (local_name(graph) != "graph") continue;
      contents.add(source.line_at(offset_of(graph)), [&] {
        return GraphReader(source, options, data, contents.dropped).read(graph);
      });
    }
  }
}

}  // namespace upward::io
