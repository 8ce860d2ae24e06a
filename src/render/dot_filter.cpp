#include "render/dot_filter.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>
#include <stdexcept>

#include "render/spelling.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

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

}  // namespace

bool lists(std::string_view list, const std::string& name) {
  return !io::contains(name, ' ') && io::contains(list, ' ' + name + ' ');
}

std::string_view value_of(const DotAttributes& attributes, std::string_view name) {
  const DotAttribute* const found = io::find_attribute(attributes, name);
  return found == nullptr ? std::string_view() : found->value;
}

double number_in(std::string_view text, double otherwise) {
  text = io::trim(text);
  io::take_prefix(text, "+");
  double number = std::nan("");
  std::from_chars(text.data(), text.data() + text.size(), number);
  return std::isnan(number) ? otherwise : std::clamp(number, 0.0, largest_number);
}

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

}  // namespace upward::render
