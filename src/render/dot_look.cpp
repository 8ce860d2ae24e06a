#include "render/dot_look.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "render/dot_filter.hpp"
#include "text/ascii.hpp"

namespace upward::render {
namespace {

using io::DotAttribute;
using io::DotAttributes;

constexpr double points_per_inch = 72;

/// An arrowhead is up to four shapes in a row, or none.
double arrow_length(std::string_view name, double scale) {
  if (name == "none") return 0;
  struct Part {
    std::string_view name;
    double length;
  };
  constexpr std::array parts{
      Part{"normal", 10}, Part{"inv", 10}, Part{"vee", 10},     Part{"crow", 10}, Part{"box", 10},
      Part{"curve", 10},  Part{"dot", 8},  Part{"diamond", 12}, Part{"tee", 5},   Part{"none", 5}};
  double length = 0;
  for (std::size_t at = 0; at < name.size(); ++at) {
    for (const Part& part : parts) length += name.substr(at).starts_with(part.name) * part.length;
  }
  return scale * (length == 0 || name == "invempty" ? 10 : std::min(length, 48.0));
}

Arrows arrows_of(const DotAttributes& edge) {
  const std::string_view way = value_of(edge, "dir");
  const double scale = number_in(value_of(edge, "arrowsize"), 1);
  return {way == "back" || way == "both" ? arrow_length(value_of(edge, "arrowtail"), scale) : 0,
          way != "back" && way != "none" ? arrow_length(value_of(edge, "arrowhead"), scale) : 0};
}

/// What such a vertex draws, such as the cells of a table, is no outline.
bool is_frameless(const DotAttributes& vertex) {
  return io::is_one_of(value_of(vertex, "shape"), {"none", "plain", "plaintext"});
}

Size size_around(Spot extent) {
  const auto whole = [](double length) {
    if (!(length <= LayoutStyle::max_length)) throw std::runtime_error("a label is too large");
    return static_cast<Coordinate>(std::ceil(length - 0.05));
  };
  return {whole(extent.x), whole(extent.y)};
}

}  // namespace

bool sets_a_look(const io::DotStyle& kept) {
  const auto is_set = [](const DotAttributes& attributes) {
    return std::ranges::any_of(attributes, [](const DotAttribute& attribute) {
      return !lists(" rankdir nodesep ranksep ", attribute.name) &&
             attribute != DotAttribute{"label", "\\N"};
    });
  };
  return is_set(kept.graph) || std::ranges::any_of(kept.vertices, is_set) ||
         std::ranges::any_of(kept.edges, is_set);
}

std::optional<Direction> direction_of(const io::DotStyle& kept) {
  const std::string_view name = value_of(kept.graph, "rankdir");
  if (name == "BT") return Direction::up;
  if (name == "TB") return Direction::down;
  if (name == "RL") return Direction::left;
  if (name == "LR") return Direction::right;
  return std::nullopt;
}

void read_gaps(const io::DotStyle& kept, Measures& measures) {
  const auto read = [&](std::string_view name, Coordinate& gap, Coordinate least) {
    const double inches = number_in(value_of(kept.graph, name), -1);
    if (inches >= 0) gap = std::max<Coordinate>(least, std::llround(inches * points_per_inch));
  };
  // Edges need some room, even where the file leaves none.
  read("nodesep", measures.box_gap, 8);
  read("ranksep", measures.layer_gap, 24);
}

Measures measure_sheet(Sheet sheet, std::vector<std::string>& warnings) {
  Measures measures;
  std::vector<EdgeId> labeled;
  std::vector<Edge> ends;
  std::vector<DotAttributes> attributes;
  for (EdgeId edge = 0; edge < sheet.edges.size(); ++edge) {
    measures.edges.push_back({arrows_of(sheet.style.edges[edge]), std::nullopt});
    if (value_of(sheet.style.edges[edge], "label").empty()) continue;
    labeled.push_back(edge);
    ends.push_back(sheet.edges[edge]);
    attributes.push_back(std::move(sheet.style.edges[edge]));
  }
  sheet.edges = std::move(ends);
  sheet.style.edges = std::move(attributes);

  // Everything lies at the origin, where labels that Graphviz places itself would find no room.
  const auto pin = [](DotAttributes& object, const char* position) {
    std::erase_if(object, [](const DotAttribute& attribute) {
      return lists(" xlabel headlabel taillabel ", attribute.name);
    });
    object.insert(object.end(), {{"pos", position}, {"lp", "0,0"}});
  };
  for (DotAttributes& vertex : sheet.style.vertices) pin(vertex, "0,0");
  for (DotAttributes& edge : sheet.style.edges) pin(edge, "0,0 0,1 0,2 0,3");
  set_attribute(sheet.style.graph, "label", "");

  Typeset set = typeset(sheet, warnings);
  for (std::size_t index = 0; index < labeled.size(); ++index) {
    const std::optional<Spot>& extent = set.edge_label_sizes[index];
    if (extent) measures.edges[labeled[index]].label = size_around(*extent);
  }
  const auto groups = std::span(set.scene.groups).last(sheet.names.size());
  for (VertexId vertex = 0; vertex < groups.size(); ++vertex) {
    measures.vertices.push_back({size_around(set.vertex_sizes[vertex]), {}});
    if (is_frameless(sheet.style.vertices[vertex])) continue;
    for (Mark& mark : groups[vertex].marks) {
      Shape* const shape = std::get_if<Shape>(&mark);
      if (shape != nullptr && shape->kind != Shape::Kind::polyline) {
        measures.vertices.back().shapes.push_back(std::move(*shape));
      }
    }
  }
  return measures;
}

}  // namespace upward::render
