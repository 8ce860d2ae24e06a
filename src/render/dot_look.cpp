#include "render/dot_look.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <set>
#include <stdexcept>

#include "io/escape.hpp"
#include "io/text/ascii.hpp"
#include "render/spelling.hpp"

namespace upward::render {
namespace {

using io::DotAttribute;
using io::DotAttributes;

// Lists of names, each between blanks.
constexpr std::string_view of_everything =
    " label fontname fontsize fontcolor colorscheme nojustify ";
constexpr std::string_view of_graphs =
    " bgcolor gradientangle labelloc labeljust rankdir nodesep ranksep ";
constexpr std::string_view of_vertices =
    " xlabel shape style color fillcolor gradientangle penwidth width height fixedsize margin"
    " peripheries sides skew distortion orientation regular labelloc ";
constexpr std::string_view of_edges =
    " xlabel style color fillcolor penwidth dir arrowhead arrowtail arrowsize headlabel taillabel"
    " labelfontname labelfontsize labelfontcolor labelangle labeldistance decorate ";
/// These say nothing about the picture, or are the results of an earlier layout.
constexpr std::string_view not_missed = " charset comment key bb pos lp lwidth lheight rects ";
/// Graphviz takes time or memory in proportion to these.
constexpr std::string_view bounded =
    " sides peripheries fontsize labelfontsize penwidth arrowsize width height ";
constexpr double largest_number = 1000;
constexpr std::ptrdiff_t most_record_braces = 2000;

constexpr double most_spanned = 100'000;
constexpr double points_per_inch = 72;

bool lists(std::string_view list, const std::string& name) {
  return !io::contains(name, ' ') && io::contains(list, ' ' + name + ' ');
}

std::string_view value_of(const DotAttributes& attributes, std::string_view name) {
  const DotAttribute* const found = io::find_attribute(attributes, name);
  return found == nullptr ? std::string_view() : found->value;
}

/// The number that the text starts with, as Graphviz reads it.
double number_in(std::string_view text, double otherwise) {
  text = io::trim(text);
  io::take_prefix(text, "+");
  double number = std::nan("");
  std::from_chars(text.data(), text.data() + text.size(), number);
  return std::isnan(number) ? otherwise : std::clamp(number, 0.0, largest_number);
}

/// Puts a blank in the place of each `<IMG>` tag.
bool remove_images(std::string& html) {
  const std::string lower = io::lower_case(html);
  std::string kept;
  std::size_t done = 0;
  for (std::size_t tag = 0; (tag = lower.find("<img", done)) != io::not_found;) {
    kept.append(html, done, tag - done) += ' ';
    done = std::min(lower.find('>', tag), lower.size() - 1) + 1;
  }
  html = kept.append(html, done);
  return done > 0;
}

/// Graphviz keeps a record of every place in a table that a cell spans.
void check_spans(std::string_view html) {
  const std::string lower = io::lower_case(html);
  double places = 0;
  for (std::string_view rest = lower; !rest.empty();) {
    const std::string_view tag = io::take_until(rest, '<');
    const auto span = [tag](std::string_view name) {
      std::string_view value = tag.substr(std::min(tag.find(name), tag.size()));
      io::take_while(value, [](char byte) { return byte != '"' && byte != '\''; });
      // An entity could spell any number.
      if (io::contains(value.substr(0, value.find_first_of("\"'", 1)), '&')) return most_spanned;
      return value.empty() ? 1 : std::max(1.0, number_in(value.substr(1), 1));
    };
    places += span("colspan") * span("rowspan") - 1;
    if (std::max(span("colspan"), span("rowspan")) >= largest_number || places > most_spanned) {
      throw std::runtime_error("the cells of a label's table span too many rows and columns");
    }
  }
}

class Filter {
 public:
  DotAttributes keep(const DotAttributes& attributes, std::string_view of_its_kind) {
    DotAttributes kept;
    for (const auto& [name, value, is_html] : attributes) {
      if (name == "shape" && io::is_one_of(value, {"epsf", "custom"})) {
        kept.push_back({name, "box"});
      } else if (lists(of_everything, name) || lists(of_its_kind, name)) {
        kept.push_back(tamed({name, visible(value), is_html}));
      } else if (!lists(not_missed, name) && !name.starts_with('_')) {
        ignored_.insert(name);
      }
    }
    if (io::contains(value_of(kept, "shape"), "record") &&
        std::ranges::count(value_of(kept, "label"), '{') > most_record_braces) {
      throw std::runtime_error("a record's label has more than " +
                               std::to_string(most_record_braces) + " braces");
    }
    return kept;
  }

  [[nodiscard]] const std::set<std::string>& ignored() const { return ignored_; }

 private:
  DotAttribute tamed(DotAttribute attribute) {
    if (attribute.is_html) check_spans(attribute.value);
    if (attribute.is_html && remove_images(attribute.value)) ignored_.insert("image");
    if (lists(bounded, attribute.name)) {
      const double number = number_in(attribute.value, -1);
      attribute = {attribute.name, {}};
      if (number >= 0) append_decimal(attribute.value, number);
    }
    return attribute;
  }

  std::set<std::string> ignored_;
};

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

io::DotStyle kept_style(const io::DotStyle& style, std::vector<std::string>& warnings) {
  Filter filter;
  io::DotStyle kept;
  kept.graph = filter.keep(style.graph, of_graphs);
  for (const auto& vertex : style.vertices)
    kept.vertices.push_back(filter.keep(vertex, of_vertices));
  for (const auto& edge : style.edges) kept.edges.push_back(filter.keep(edge, of_edges));

  if (style.has_clusters) warnings.emplace_back("clusters are ignored");
  if (style.has_rank_constraints) warnings.emplace_back("rank constraints are ignored");
  std::string names;
  for (const std::string& name : filter.ignored()) {
    io::append_printable(names += names.empty() ? "" : ", ", name);
  }
  if (!names.empty()) warnings.push_back("these attributes are ignored: " + names);
  return kept;
}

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
