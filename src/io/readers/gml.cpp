// GML: keys and values, where a value is a number, a string or a list in brackets. By its
// specification a graph is undirected unless it says `directed 1`.
#include <string>

#include "io/readers/document.hpp"
#include "io/readers/graph_builder.hpp"
#include "io/readers/look/yed.hpp"
#include "io/readers/readers.hpp"
#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"
#include "io/text/entities.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Kind = Document::Kind;
using Value = Document::Value;

class GmlParser {
 public:
  explicit GmlParser(const SourceText& source)
      : source_(source), rest_(source.text()), document_(source) {}

  Document parse() && {
    document_.add(0, {}, Kind::object);
    for (skip_space(); !rest_.empty(); skip_space()) {
      if (document_.depth() > 1 && take_prefix(rest_, "]")) {
        document_.close();
      } else {
        parse_member();
      }
    }
    if (document_.depth() > 1) fail("the file ends before its last ]");
    document_.close();
    return std::move(document_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    source_.fail(source_.offset_of(rest_), cause);
  }

  void skip_space() {
    for (take_while(rest_, is_space); rest_.starts_with('#'); take_while(rest_, is_space)) {
      take_until(rest_, '\n');
    }
  }

  std::string_view take_word() {
    return take_while(rest_, [](char byte) {
      return !is_space(byte) && byte != '[' && byte != ']' && byte != '"';
    });
  }

  void parse_member() {
    const std::size_t offset = source_.offset_of(rest_);
    if (!is_letter(rest_[0]) && rest_[0] != '_' && is_ascii(rest_[0])) {
      fail("expected a GML key, not " + quote(rest_.substr(0, rest_.find('\n'))));
    }
    const std::string_view key = take_word();
    skip_space();
    if (take_prefix(rest_, "[")) return document_.add(offset, key, Kind::object);
    if (take_prefix(rest_, "\"")) {
      if (!contains(rest_, '"')) fail("this string never ends");
      return document_.add(offset, key, Kind::string, decode_entities(take_until(rest_, '"')));
    }
    // Gephi writes bare words as ids, and NetworkX +INF and NAN as numbers.
    const std::string_view word = take_word();
    if (word.empty()) source_.fail(offset, "the key " + quote(key) + " has no value");
    document_.add(offset, key, Kind::number, word);
  }

  const SourceText& source_;
  std::string_view rest_;
  Document document_;
};

std::string_view scalar(Value value) {
  if (value.is_container()) value.fail(quote(value.key()) + " must be a number or a string");
  return value.text();
}

std::optional<bool> directed_flag(Value list) {
  const auto flag = list.find("directed");
  if (!flag) return std::nullopt;
  if (!is_one_of(flag->text(), {"0", "1", "false", "true"}))
    flag->fail("\"directed\" must be 0 or 1");
  return is_one_of(flag->text(), {"1", "true"});
}

/// Empty if `list` has no number or string of that name.
std::string_view text_at(std::optional<Value> list, std::string_view key) {
  const auto member = list ? list->first(key) : std::nullopt;
  return member ? member->text() : std::string_view();
}

std::optional<std::string> label_in(Value list) {
  auto label = list.first("label");
  if (!label) label = list.first("name");
  if (const auto graphics = list.first("LabelGraphics"); !label && graphics)
    label = graphics->first("text");
  if (!label || label->is_container()) return std::nullopt;
  return yed_label_text(label->text());
}

/// The keys are those of yEd. Gephi, Cytoscape and OGDF write some of them too.
YedGraphics graphics_of(Value element, bool is_edge) {
  const auto graphics = element.first("graphics");
  const auto font = element.first("LabelGraphics");
  YedGraphics result;
  result.text_color = text_at(font, "color");
  result.font_size = text_at(font, "fontSize");
  result.font_style = text_at(font, "fontStyle");
  result.line_color = text_at(graphics, is_edge ? "fill" : "outline");
  result.line_type = text_at(graphics, is_edge ? "style" : "outlineStyle");
  result.line_width = text_at(graphics, is_edge ? "width" : "outlineWidth");
  if (is_edge) {
    result.source_arrow = text_at(graphics, "sourceArrow");
    result.target_arrow = text_at(graphics, "targetArrow");
    // The original GML names the ends that have an arrow.
    const std::string_view ends = text_at(graphics, "arrow");
    if (is_one_of(ends, {"first", "both"})) result.source_arrow = "standard";
    if (is_one_of(ends, {"last", "both"})) result.target_arrow = "standard";
    if (is_one_of(ends, {"none"})) result.target_arrow = "none";
    return result;
  }
  result.fill = text_at(graphics, "hasFill") == "0" ? "none" : text_at(graphics, "fill");
  if (text_at(graphics, "hasOutline") == "0") result.line_color = "none";
  result.shape = text_at(graphics, "customconfiguration");
  if (result.shape.empty()) result.shape = text_at(graphics, "type");
  // Without a shape, as from Gephi, the size is that of a dot.
  if (result.shape.empty()) return result;
  result.width = text_at(graphics, "w");
  result.height = text_at(graphics, "h");
  return result;
}

/// Only a node with a shape is from a diagram. Elsewhere, coordinates tell no direction.
std::optional<Place> place_of(Value node, bool takes_any) {
  const auto graphics = node.first("graphics");
  const auto x = parse_decimal(text_at(graphics, "x"));
  const auto y = parse_decimal(text_at(graphics, "y"));
  if (!x || !y || (!takes_any && graphics_of(node, /*is_edge=*/false).shape.empty()))
    return std::nullopt;
  return Place{*x, *y};
}

class GmlGraphReader {
 public:
  GmlGraphReader(const SourceText& source, const ReadOptions& options, DroppedFeatures& dropped)
      : builder_(source, options), dropped_(dropped) {}

  NamedGraph read(Value list) && {
    if (!list.is_container()) list.fail("expected [ after \"graph\"");
    builder_.match_integer_ids();
    add_members(list, false, std::nullopt);
    if (builder_.edge_count() == 0 && directed_flag(list) == false)
      builder_.found_undirected(list.offset(), "the graph");
    NamedGraph graph = std::move(builder_).finish();
    graph.title = label_in(list).value_or("");
    return graph;
  }

 private:
  /// Adds the vertices and edges of `list`, and those of any graph inside it or its vertices.
  void add_members(Value list, bool directed_by_default, std::optional<std::string_view> group) {
    const bool directed = directed_flag(list).value_or(directed_by_default);
    for (const Value member : list) {
      if (is_one_of(member.key(), {"node"})) {
        add_node(member, directed, group);
      } else if (is_one_of(member.key(), {"edge"})) {
        builder_.add_edge(member.offset(), scalar(member.at("source")),
                          scalar(member.at("target")));
        if (builder_.keeps_style()) builder_.style_last_edge(look_of(member, /*is_edge=*/true));
        if (directed_flag(member).value_or(directed)) continue;
        builder_.found_undirected(directed ? member.offset() : list.offset(),
                                  directed ? "this edge" : "a GML graph without \"directed 1\"");
      } else if (member.key() == "graph") {
        add_members(member, directed, group);
      }
    }
  }

  void add_node(Value node, bool directed, std::optional<std::string_view> group) {
    if (!node.is_container()) node.fail("expected [ after \"node\"");
    // A node that no edge refers to needs no id. It is named after its place in the file.
    const auto given_id = node.find("id");
    const std::string id = given_id ? std::string(scalar(*given_id))
                                    : "node#" + std::to_string(builder_.vertex_count() + 1);
    const VertexId vertex = builder_.add_vertex(node.offset(), id, label_in(node));
    if (builder_.keeps_style()) {
      builder_.style_vertex(vertex, look_of(node, /*is_edge=*/false));
      if (const auto place = place_of(node, builder_.keeps_places()))
        builder_.place_vertex(vertex, *place);
      if (const auto yed_group = node.first("gid")) group = yed_group->text();
      if (group) builder_.set_group(node.offset(), vertex, *group);
    }
    if (const auto inner = node.first("graph")) add_members(*inner, directed, id);
  }

  Look look_of(Value element, bool is_edge) {
    Look look;
    for (const Value member : element) {
      if (!is_one_of(member.key(), {"source", "target", "graph", "gid", "isgroup", "graphics",
                                    "labelgraphics", "edgeanchor"}))
        (is_edge ? add_edge_data : add_vertex_data)(member.key(), member.text(), look, dropped_);
    }
    const std::string_view label = text_at(element.first("LabelGraphics"), "text");
    if (is_edge && !label.empty()) look.set_text("label", yed_label_text(label));
    if (is_one_of(text_at(element.first("LabelGraphics"), "visible"), {"0", "false"}))
      look.set("label", "");
    add_yed_graphics(graphics_of(element, is_edge), look, dropped_);
    return look;
  }

  GraphBuilder builder_;
  DroppedFeatures& dropped_;
};

}  // namespace

void read_gml(const SourceText& source, const ReadOptions& options, Contents& contents) {
  const Document document = GmlParser(source).parse();
  for (const Value member : document.root()) {
    // This happens after one ] too many. Skipping the member would give a verdict on half a graph.
    if (is_one_of(member.key(), {"node", "edge"}))
      member.fail("this " + lower_case(member.key()) + " is outside any graph");
  }
  for (const Value member : document.root()) {
    if (!is_one_of(member.key(), {"graph"})) continue;
    contents.add(source.line_at(member.offset()),
                 [&] { return GmlGraphReader(source, options, contents.dropped).read(member); });
  }
}

}  // namespace upward::io
