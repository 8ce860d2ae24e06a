#include "readers/graphml_data.hpp"

#include "readers/look/yed.hpp"
#include "text/ascii.hpp"

namespace upward::io {
namespace {

using Element = pugi::xml_node;

std::string_view text_in(Element element) { return trim(element.text().get()); }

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
    const std::string_view name = local_name(child);
    const std::string label =
        !name.ends_with("Label") ? yed_labels_in(child) : yed_label_text(text_in(child));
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
  const Element realizer = realizer_in(data);
  YedGraphics graphics = yed_graphics_of(realizer);
  if (is_edge) graphics.shape = {};  // An edge's configuration only says how it is routed.
  add_yed_graphics(graphics, look, dropped);
  const std::string label = yed_labels_in(realizer);
  if (is_edge && !label.empty()) look.set_text("label", label);
}

}  // namespace

GraphmlData::GraphmlData(Element graphml) {
  for (const Element key : graphml) {
    if (local_name(key) != "key") continue;
    const std::string_view id = key.attribute("id").value();
    const std::string_view yed_type = key.attribute("yfiles.type").value();
    const std::string_view name = key.attribute("attr.name").value();
    const bool keeps_id = name.empty() || is_one_of(id, {"label", "name"});
    keys_[id] = {keeps_id && !is_one_of(name, {"label", "name"}) ? id : name,
                 is_one_of(yed_type, {"nodegraphics", "edgegraphics"})};
  }
}

GraphmlData::Key GraphmlData::key_of(Element data) const {
  const std::string_view id = data.attribute("key").value();
  const auto declared = keys_.find(id);
  return declared == keys_.end() ? Key{id} : declared->second;
}

std::optional<std::string> GraphmlData::label_of(Element node) const {
  std::optional<std::string> label;
  constexpr int no_label = 3;
  int best_rank = no_label;
  for (const Element data : node) {
    const Key key = key_of(data);
    const int rank = key.is_yed_graphics              ? 1
                     : is_one_of(key.name, {"label"}) ? 0
                     : is_one_of(key.name, {"name"})  ? 2
                                                      : no_label;
    if (rank >= best_rank) continue;
    std::string text = key.is_yed_graphics ? yed_labels_in(realizer_in(data)) : "";
    if (text.empty()) text = text_in(data);
    if (text.empty()) continue;
    label = std::move(text);
    best_rank = rank;
  }
  return label;
}

Look GraphmlData::look_of(Element element, DroppedFeatures& dropped) const {
  const bool is_edge = local_name(element) == "edge";
  Look look;
  for (const Element data : element) {
    if (local_name(data) == "port") dropped.add("port");
    if (local_name(data) != "data") continue;
    const Key key = key_of(data);
    if (key.is_yed_graphics) {
      add_yed_data(data, is_edge, look, dropped);
    } else if (!text_in(data).empty() || data.first_child()) {
      (is_edge ? add_edge_data : add_vertex_data)(key.name, text_in(data), look, dropped);
    }
  }
  return look;
}

}  // namespace upward::io
