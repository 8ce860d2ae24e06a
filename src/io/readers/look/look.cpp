#include "io/readers/look/look.hpp"

#include <algorithm>
#include <functional>

#include "io/readers/dot/label.hpp"
#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"

namespace upward::io {
namespace {

/// No colour, number or keyword is longer.
constexpr std::size_t longest_value = 40;

bool has_item(std::string_view list, char separator, std::string_view item) {
  while (!list.empty()) {
    if (take_until(list, separator) == item) return true;
  }
  return false;
}

/// Takes the digits after `#`. In the short forms of CSS, each one stands for two.
std::optional<std::string> hex_color(std::string_view digits) {
  const std::size_t size = digits.size();
  if (size < 3 || size == 5 || size == 7 || size > 8 || !parse_integer<std::uint32_t>(digits, 16))
    return std::nullopt;
  std::string color = "#";
  for (const char digit : digits) color.append(size <= 4 ? 2 : 1, to_lower(digit));
  return color;
}

/// Takes what follows `rgb(` or `rgba(`.
std::optional<std::string> rgb_color(std::string_view arguments) {
  const auto is_gap = [](char byte) { return contains(" ,/)", byte); };
  std::string color = "#";
  for (take_while(arguments, is_gap); !arguments.empty(); take_while(arguments, is_gap)) {
    const auto number = parse_decimal(take_while(arguments, std::not_fn(is_gap)));
    const bool is_opacity = color.size() == 7;
    if (!number || *number < 0 || *number > (is_opacity ? 1 : 255)) return std::nullopt;
    const auto level = static_cast<int>(is_opacity ? *number * 255 : *number);
    constexpr std::string_view digits = "0123456789abcdef";
    color += {digits[level / 16], digits[level % 16]};
  }
  return color.size() == 7 || color.size() == 9 ? std::optional(color) : std::nullopt;
}

std::optional<std::string> dot_color(std::string_view css) {
  if (css.empty() || css.size() > longest_value) return std::nullopt;
  if (take_prefix(css, "#")) return hex_color(css);
  if (take_prefix(css, "rgb(") || take_prefix(css, "rgba(")) return rgb_color(css);
  if (is_one_of(css, {"none", "transparent"})) return "transparent";
  // Graphviz's default names are X11's, where green and gray are other colours than in CSS.
  if (std::ranges::all_of(css, is_letter)) return "/svg/" + lower_case(css);
  return std::nullopt;
}

/// Data named `color` often holds a category such as `A`, so only the commonest names count.
bool is_surely_color(std::string_view value) {
  return value.starts_with('#') || value.starts_with("rgb") ||
         is_one_of(value, {"black", "blue", "brown", "cyan", "gray", "green", "grey", "magenta",
                           "orange", "pink", "purple", "red", "white", "yellow"});
}

void add_data(std::string_view name, std::string_view value, std::string_view color_attribute,
              Look& look, DroppedFeatures& dropped) {
  if (is_one_of(name, {"id", "key", "suid", "selected", "x", "y", "z", "pos", "position",
                       "nodegeometry", "edgegeometry", "points", "directed", "undirected"}))
    return;
  if (is_one_of(name, {"url", "href"})) return look.set_link(value);
  if (is_one_of(name, {"tooltip", "description"})) return look.set_tooltip(value);
  if (name == "color" && is_surely_color(value) && look.set_color(color_attribute, value)) return;
  dropped.add(name);
}

/// Where a link has no tooltip, Graphviz would show the label with its escapes.
DotAttributes with_tooltip(Look look, bool is_edge) {
  if (look.has("URL") && !look.has("tooltip") && look.has("label"))
    look.set("tooltip", tooltip_like(attribute_value(look.attributes(), "label")));
  if (is_edge && look.has("tooltip") && look.has("label"))
    look.set("labeltooltip", std::string(attribute_value(look.attributes(), "tooltip")));
  return std::move(look).release();
}

}  // namespace

std::optional<std::string_view> translate(std::span<const Translation> table,
                                          std::string_view word) {
  for (const Translation& row : table) {
    if (has_item(row.words, ' ', word)) return row.dot;
  }
  return std::nullopt;
}

void Look::set(std::string_view name, std::string_view value) {
  if (name != "style") return put_attribute(attributes_, {std::string(name), std::string(value)});
  std::string style(attribute_value(attributes_, name));
  while (!value.empty()) {
    const std::string_view word = take_until(value, ',');
    if (!has_item(style, ',', word)) style.append(style.empty() ? "" : ",").append(word);
  }
  put_attribute(attributes_, {"style", style});
}

void Look::set_all(std::string_view settings) {
  while (!settings.empty()) {
    std::string_view value = take_until(settings, ' ');
    const std::string_view name = take_until(value, '=');
    set(name, value);
  }
}

void Look::merge(const Look& other) {
  for (const DotAttribute& attribute : other.attributes_) set(attribute.name, attribute.value);
}

void Look::remove(std::string_view name) {
  std::erase_if(attributes_, [name](const DotAttribute& other) { return other.name == name; });
}

void Look::set_text(std::string_view name, std::string_view text) {
  set(name, escaped_label(text));
}

void Look::set_tooltip(std::string_view text) { set("tooltip", tooltip_like(escaped_label(text))); }

void Look::set_link(std::string_view address) { set("URL", escaped_link(address)); }

void Look::set_html(std::string_view name, std::string html) {
  put_attribute(attributes_, {std::string(name), std::move(html), true});
}

bool Look::set_side(std::string_view name, std::string_view points) {
  constexpr double points_per_inch = 72;
  // The picture has a lower limit, and warns of it.
  constexpr double most_inches = 999'999;
  const double length = parse_decimal(trim(points)).value_or(0);
  if (length > 0) set(name, decimal_text(std::min(length / points_per_inch, most_inches)));
  return length > 0;
}

bool Look::set_color(std::string_view name, std::string_view color) {
  const auto translated = dot_color(trim(color));
  if (translated) set(name, *translated);
  return translated.has_value();
}

bool Look::set_length(std::string_view name, std::string_view length) {
  length = trim(length);
  if (length.ends_with("px") || length.ends_with("pt")) length.remove_suffix(2);
  if (length.size() > longest_value || parse_decimal(length).value_or(-1) < 0) return false;
  set(name, length);
  return true;
}

void Look::set_arrows(std::string_view tail, std::string_view head) {
  if (tail != "none") set("dir", head == "none" ? "back" : "both");
  if (tail == "none" && head == "none") set("dir", "none");
  if (tail != "none" && tail != "normal") set("arrowtail", tail);
  if (head != "none" && head != "normal") set("arrowhead", head);
}

void Look::set_font_style(bool is_bold, bool is_italic) {
  const std::string_view font = attribute_value(attributes_, "fontname");
  const std::string face = std::string(is_bold || contains(font, "Bold") ? "Bold" : "") +
                           (is_italic || contains(font, "Oblique") ? "Oblique" : "");
  if (!face.empty()) set("fontname", "Helvetica-" + face);
}

DotStyle complete_style(const NamedGraph& graph, Look of_graph, std::vector<Look> of_vertices,
                        std::vector<Look> of_edges) {
  DotStyle style;
  style.graph = std::move(of_graph).release();
  of_vertices.resize(graph.digraph.vertex_count());
  for (VertexId vertex = 0; vertex < of_vertices.size(); ++vertex) {
    Look& look = of_vertices[vertex];
    if (!look.has("label")) look.set_text("label", graph.label(vertex));
    if (!look.has("shape")) look.set_all("shape=box style=rounded");
    look.set("style", "filled");
    style.vertices.push_back(with_tooltip(std::move(look), /*is_edge=*/false));
  }
  of_edges.resize(graph.digraph.edge_count());
  for (Look& look : of_edges)
    style.edges.push_back(with_tooltip(std::move(look), /*is_edge=*/true));
  return style;
}

void add_vertex_data(std::string_view name, std::string_view value, Look& look,
                     DroppedFeatures& dropped) {
  if (is_one_of(name, {"width", "height"}) && look.set_side(lower_case(name), value)) return;
  // The readers take these as the vertex's label, whether or not it is to be drawn.
  if (!is_one_of(name, {"label", "name"})) add_data(name, value, "fillcolor", look, dropped);
}

void add_edge_data(std::string_view name, std::string_view value, Look& look,
                   DroppedFeatures& dropped) {
  if (!is_one_of(name, {"label", "edge label", "edgelabel"}))
    return add_data(name, value, "color", look, dropped);
  if (!value.empty()) look.set_text("label", value);
}

}  // namespace upward::io
