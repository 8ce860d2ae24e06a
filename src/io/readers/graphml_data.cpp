#include "io/readers/graphml_data.hpp"

#include "io/readers/look/yed.hpp"
#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"

namespace upward::io {
namespace {

using Element = pugi::xml_node;

/// Comments and CDATA cut a text into pieces, of which pugixml keeps the first in the element.
std::string text_in(Element element) {
  std::string text = element.value();
  for (const Element child : element) {
    if (child.type() == pugi::node_pcdata || child.type() == pugi::node_cdata)
      text += child.value();
  }
  return std::string(trim(text));
}

bool is_hidden_label(Element element) {
  return local_name(element).ends_with("Label") &&
         std::string_view(element.attribute("visible").value()) == "false";
}

bool is_label_name(std::string_view name) { return is_one_of(name, {"label", "name"}); }

/// The element such as `<y:ShapeNode>` that says how yEd draws a node or an edge. A group has two,
/// of which the first is for its open state.
Element realizer_in(Element data) {
  const Element realizers =
      data.find_node([](Element inner) { return local_name(inner) == "Realizers"; });
  return (realizers ? realizers : data).find_child([](Element child) {
    return child.type() == pugi::node_element;
  });
}

/// The text of all the labels below `element`, each on a line of its own.
std::string yed_labels_in(Element element) {
  std::string text;
  for (const Element child : element) {
    if (is_hidden_label(child)) continue;
    const std::string_view name = local_name(child);
    // yEd Live has the text in an attribute, or in an element of its own.
    const std::string_view given = name == "Label" ? child.attribute("Text").value() : "";
    const bool is_text = name == "NodeLabel" || name == "EdgeLabel" || name == "Label.Text";
    const std::string label = !given.empty() ? std::string(given)
                              : is_text      ? yed_label_text(text_in(child))
                                             : yed_labels_in(child);
    if (!label.empty()) text.append(text.empty() ? "" : "\n").append(label);
  }
  return text;
}

YedGraphics yed_graphics_of(Element realizer) {
  YedGraphics graphics;
  graphics.shape = realizer.attribute("configuration").value();
  if (is_one_of(local_name(realizer),
                {"imagenode", "svgnode", "tablenode", "umlclassnode", "umlnotenode"}))
    graphics.shape = local_name(realizer);
  for (const Element part : realizer) {
    const std::string_view name = local_name(part);
    const auto value = [part](const char* attribute) -> std::string_view {
      return part.attribute(attribute).value();
    };
    if (name == "Shape") {
      graphics.shape = value("type");
    } else if (name == "Geometry") {
      graphics.width = value("width");
      graphics.height = value("height");
    } else if (name == "Fill") {
      const bool is_clear = value("transparent") == "true" || value("hasColor") == "false";
      graphics.fill = is_clear ? "none" : value("color");
    } else if (name == "BorderStyle" || name == "LineStyle") {
      graphics.line_color = value("hasColor") == "false" ? "none" : value("color");
      graphics.line_type = value("type");
      graphics.line_width = value("width");
    } else if (name == "Arrows") {
      graphics.source_arrow = value("source");
      graphics.target_arrow = value("target");
    } else if (name.ends_with("Label") && graphics.font_size.empty()) {
      graphics.text_color = value("textColor");
      graphics.font_size = value("fontSize");
      graphics.font_style = value("fontStyle");
    }
  }
  return graphics;
}

void add_yed_data(Element data, bool is_edge, Look& look, DroppedFeatures& dropped) {
  YedGraphics graphics = yed_graphics_of(realizer_in(data));
  if (is_edge) graphics.shape = {};  // An edge's configuration only says how it is routed.
  add_yed_graphics(graphics, look, dropped);
}

}  // namespace

GraphmlData::GraphmlData(Element graphml) {
  for (const Element key : graphml) {
    if (local_name(key) != "key") continue;
    const std::string_view id = key.attribute("id").value();
    const std::string_view yed_type = key.attribute("yfiles.type").value();
    const std::string_view name = key.attribute("attr.name").value();
    Key& declared = keys_[id];
    declared.name = name.empty() || (is_label_name(id) && !is_label_name(name)) ? id : name;
    declared.is_yed_graphics = is_one_of(yed_type, {"nodegraphics", "edgegraphics"});
    declared.has_yed_labels =
        declared.is_yed_graphics || is_one_of(name, {"nodelabels", "edgelabels"});
    for (const Element child : key) {
      if (local_name(child) == "default" && !text_in(child).empty() && !contains(name, '.'))
        defaults_.push_back(declared.name);
    }
  }
}

GraphmlData::Key GraphmlData::key_of(Element data) const {
  const std::string_view id = data.attribute("key").value();
  const auto declared = keys_.find(id);
  return declared == keys_.end() ? Key{id} : declared->second;
}

std::optional<std::string> GraphmlData::label_of(Element node) const {
  std::string label;
  std::string yed_label;
  std::string name;
  for (const Element data : node) {
    const Key key = key_of(data);
    if (key.has_yed_labels && yed_label.empty()) yed_label = yed_labels_in(realizer_in(data));
    if (is_one_of(key.name, {"label"}) && label.empty()) label = text_in(data);
    if (is_one_of(key.name, {"name"}) && name.empty()) name = text_in(data);
  }
  for (std::string* const text : {&label, &yed_label, &name}) {
    if (!text->empty()) return std::move(*text);
  }
  return std::nullopt;
}

std::optional<Place> GraphmlData::place_of(Element node) const {
  for (const Element data : node) {
    if (!key_of(data).is_yed_graphics) continue;
    const Element box =
        realizer_in(data).find_child([](Element part) { return local_name(part) == "Geometry"; });
    const auto length = [box](const char* name) {
      return parse_decimal(box.attribute(name).value()).value_or(0);
    };
    if (box) return Place{length("x") + length("width") / 2, length("y") + length("height") / 2};
  }
  return std::nullopt;
}

std::optional<Place> GraphmlData::plain_place_of(Element node) const {
  const auto number = [&](std::string_view name) {
    return parse_decimal(
        text_in(node.find_child([&](Element data) { return key_of(data).name == name; })));
  };
  const auto x = number("x");
  const auto y = number("y");
  return x && y ? std::optional(Place{*x, -*y}) : std::nullopt;
}

bool GraphmlData::calls_undirected(Element edge) const {
  return edge.find_child([this](Element data) {
    return key_of(data).name == "undirected" && is_one_of(text_in(data), {"true", "1"});
  });
}

void GraphmlData::drop_graph_data(Element graph, DroppedFeatures& dropped) const {
  for (const Element data : graph) {
    if (local_name(data) == "data" && !text_in(data).empty()) dropped.add(key_of(data).name);
  }
  for (const std::string_view name : defaults_) dropped.add("default of " + std::string(name));
}

Look GraphmlData::look_of(Element element, DroppedFeatures& dropped) const {
  const bool is_edge = local_name(element) == "edge";
  Look look;
  for (const Element data : element) {
    if (local_name(data) == "port") dropped.add("port");
    if (local_name(data) != "data") continue;
    const Key key = key_of(data);
    if (key.is_yed_graphics) add_yed_data(data, is_edge, look, dropped);
    if (key.has_yed_labels) {
      const std::string label = is_edge ? yed_labels_in(realizer_in(data)) : "";
      if (!label.empty()) look.set_text("label", label);
      // Its id does not take the place of a label that is hidden.
      if (!is_edge && realizer_in(data).find_child(is_hidden_label) && !label_of(element))
        look.set("label", "");
    } else if (!text_in(data).empty() || data.first_child()) {
      (is_edge ? add_edge_data : add_vertex_data)(key.name, text_in(data), look, dropped);
    }
  }
  return look;
}

}  // namespace upward::io
