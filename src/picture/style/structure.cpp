#include "picture/style/structure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"
#include "io/text/escape.hpp"

namespace upward::render {
namespace {

constexpr double widest_padding = 1000;
/// Graphviz's margin around each component.
constexpr double default_pack_margin = 8;

/// `words` are in the order of `PageDirection`.
std::optional<PageDirection> parse_way(std::string_view text,
                                       const std::array<std::string_view, 4>& words) {
  const auto found = std::ranges::find(words, text);
  if (found == words.end()) return std::nullopt;
  return static_cast<PageDirection>(found - words.begin());
}

std::optional<PageDirection> parse_direction(std::string_view text) {
  return parse_way(text == "TD" ? "TB" : text, {"BT", "TB", "RL", "LR"});
}

std::optional<PageDirection> parse_side(std::string_view text) {
  return parse_way(text, {"n", "s", "w", "e"});
}

/// One, two or four lengths, as in CSS.
std::optional<Padding> parse_padding(std::string_view text) {
  std::vector<Coordinate> lengths;
  while (!text.empty()) {
    const double length = io::parse_decimal(io::trim(io::take_until(text, ','))).value_or(-1);
    if (length < 0 || length > widest_padding) return std::nullopt;
    lengths.push_back(std::llround(length));
  }
  const std::size_t count = lengths.size();
  if (count != 1 && count != 2 && count != 4) return std::nullopt;
  return Padding{lengths[3 % count], lengths[1 % count], lengths[2 % count], lengths[0]};
}

/// A side of a box, and perhaps how far to the right or down a point lies on it.
struct SidePlace {
  PageDirection side;
  std::optional<double> share;
};

std::optional<SidePlace> parse_place(std::string_view text) {
  const std::optional<PageDirection> side = parse_side(io::take_until(text, ':'));
  const std::optional<double> share = io::parse_decimal(text);
  if (!side || (!text.empty() && !(share >= 0 && share <= 1))) return std::nullopt;
  return SidePlace{*side, share};
}

std::optional<Stretch> parse_ratio(std::string_view text) {
  using Kind = Stretch::Kind;
  if (text == "fill") return Stretch{Kind::fill};
  if (text == "expand") return Stretch{Kind::expand};
  if (text == "compress") return Stretch{Kind::compress};
  // In Graphviz, this acts only on a picture that is split into pages.
  if (text == "auto") return Stretch();
  const double ratio = leading_number(text).value_or(0);
  return ratio >= 0.01 && ratio <= 100 ? std::optional(Stretch{Kind::ratio, ratio}) : std::nullopt;
}

std::optional<EdgeShape> parse_edge_shape(std::string_view text) {
  if (io::is_one_of(text, {"ortho", "orthogonal"})) return EdgeShape::orthogonal;
  if (io::is_one_of(text, {"false", "no", "line", "polyline"})) return EdgeShape::polyline;
  if (io::is_one_of(text, {"true", "yes", "spline", "curved"})) return EdgeShape::curved;
  return std::nullopt;
}

/// What the attribute should be, or nothing if it is.
std::string_view complaint_about(std::string_view name, std::string_view value) {
  if (name == "aspect" && !parse_aspect(value)) return "W:H, from 1:100 to 100:1";
  if (name == "ratio" && !parse_ratio(value)) return "fill, expand, compress or from 0.01 to 100";
  if (name == "edges" && !parse_edge_shape(value)) return "curved, polyline or orthogonal";
  if (name == "direction" && !parse_direction(value)) return "TB, BT, LR or RL";
  if (name == "padding" && !parse_padding(value)) return "1, 2 or 4 lengths of up to 1000 points";
  if (name == "frameside" && value != "any" && !parse_side(value)) return "n, e, s, w or any";
  if ((name == "tailside" || name == "headside") && !parse_place(value))
    return "n, e, s or w, with perhaps a colon and a number from 0 to 1";
  return {};
}

void add_shape(const Attributes& graph, Figure& figure) {
  for (const std::string_view name : {"splines", "edges"})
    figure.edge_shape = parse_edge_shape(attribute_value(graph, name)).value_or(figure.edge_shape);
  figure.concentrate = flag_of(graph, "concentrate", false);
  figure.aspect = parse_aspect(attribute_value(graph, "aspect"));
  figure.stretch = parse_ratio(attribute_value(graph, "ratio")).value_or(Stretch());
  const std::optional<double> margin = leading_number(attribute_value(graph, "pack"));
  if (margin ? *margin >= 0 : flag_of(graph, "pack", !attribute_value(graph, "packmode").empty())) {
    figure.pack = std::llround(2 * std::min(margin.value_or(default_pack_margin), widest_padding));
  }
}

/// Without a share, the port is the whole side.
FigurePort port_on(SidePlace place, Size box) {
  const bool is_upright = place.side == PageDirection::left || place.side == PageDirection::right;
  const Coordinate outward =
      place.side == PageDirection::up || place.side == PageDirection::right ? 1 : -1;
  const Coordinate length = is_upright ? box.height : box.width;
  const Coordinate along =
      std::llround((place.share.value_or(0.5) - 0.5) * static_cast<double>(length));
  const Coordinate extent = place.share ? 0 : length;
  const auto heading = static_cast<double>(outward);
  if (is_upright) return {{{outward * (box.width / 2), -along}, {0, extent}}, Spot{heading, 0}};
  return {{{along, outward * (box.height / 2)}, {extent, 0}}, Spot{0, heading}};
}

/// The layout orders the free ports on a side that faces the flow. Along the flow, they are spread
/// evenly here, in the order of their first edges.
void add_ends(const Digraph& graph, const Style& style, Figure& figure) {
  struct FreeEnd {
    FigureEnd* end;
    std::size_t rank;
  };
  struct FreeSide {
    std::map<std::uint32_t, std::size_t> ranks;
    std::vector<FreeEnd> ends;
  };
  std::map<std::pair<bool, std::string_view>, std::uint32_t> joints;
  std::map<std::pair<VertexId, PageDirection>, FreeSide> free_sides;
  const auto is_upright = [](PageDirection way) { return way >= PageDirection::left; };
  for (EdgeId id = 0; id < style.edges.size(); ++id) {
    for (const bool is_head : {false, true}) {
      FigureEnd& end = is_head ? figure.edges[id].head : figure.edges[id].tail;
      const VertexId vertex = is_head ? graph.edges()[id].target : graph.edges()[id].source;
      const std::string_view joint =
          attribute_value(style.edges[id], is_head ? "samehead" : "sametail");
      if (!joint.empty()) {
        const auto next = static_cast<std::uint32_t>(joints.size());
        end.joint = joints.try_emplace({is_head, joint}, next).first->second;
      }
      const auto place =
          parse_place(attribute_value(style.edges[id], is_head ? "headside" : "tailside"));
      if (!place) continue;
      end.port = port_on(*place, figure.vertices[vertex].size);
      if (place->share) continue;
      if (!end.joint) end.joint = ~(2 * id + is_head);
      if (is_upright(place->side) == is_upright(figure.direction)) continue;
      FreeSide& side = free_sides[{vertex, place->side}];
      side.ends.push_back(
          {&end, side.ranks.try_emplace(*end.joint, side.ranks.size()).first->second});
    }
  }
  for (const auto& [key, side] : free_sides) {
    for (const auto [end, rank] : side.ends) {
      const double share =
          static_cast<double>(rank + 1) / static_cast<double>(side.ranks.size() + 1);
      end->port = port_on({key.second, share}, figure.vertices[key.first].size);
    }
  }
}

void add_frames(const Style& style, Figure& figure) {
  std::map<VertexId, std::size_t> innermost;
  for (std::size_t index = 0; index < style.clusters.size(); ++index) {
    const Attributes& attributes = style.clusters[index].attributes;
    FigureCluster& cluster = figure.clusters[index];
    cluster.direction = parse_direction(attribute_value(attributes, "direction"));
    cluster.padding = parse_padding(attribute_value(attributes, "padding"));
    cluster.ordered_ports = flag_of(attributes, "orderedports", false);
    for (const VertexId vertex : style.clusters[index].vertices) {
      if (!attribute_value(style.vertex(vertex), "frameside").empty()) innermost[vertex] = index;
    }
  }
  for (const auto& [vertex, index] : innermost) {
    figure.clusters[index].ports.push_back(
        {vertex, parse_side(attribute_value(style.vertex(vertex), "frameside"))});
  }
}

}  // namespace

std::optional<double> parse_aspect(std::string_view text) {
  const bool has_height = io::contains(text, ':');
  const double width = io::parse_decimal(io::take_until(text, ':')).value_or(0);
  const double height = has_height ? io::parse_decimal(text).value_or(0) : 1;
  const double aspect = height > 0 ? width / height : 0;
  return aspect >= 0.01 && aspect <= 100 ? std::optional(aspect) : std::nullopt;
}

void check_structure(Attributes& attributes, ChangedValues& changed) {
  std::erase_if(attributes, [&changed](const Attribute& attribute) {
    const std::string_view wanted = complaint_about(attribute.name, attribute.value);
    if (wanted.empty()) return false;
    changed.try_emplace(attribute.name, attribute.name + '=' + io::quote(attribute.value) +
                                            " is ignored, as it is not " + std::string(wanted));
    return true;
  });
}

void add_structure(const Digraph& graph, const Style& style, Figure& figure) {
  add_shape(style.graph, figure);
  add_ends(graph, style, figure);
  add_frames(style, figure);
}

}  // namespace upward::render
