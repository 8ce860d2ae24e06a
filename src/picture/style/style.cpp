// docs/pictures.md has these lists of attributes as a table.
#include "picture/style/style.hpp"

#include <algorithm>
#include <set>

#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/limits.hpp"
#include "picture/style/links.hpp"
#include "picture/style/structure.hpp"
#include "picture/style/subgraphs.hpp"

namespace upward::render {
namespace {

/// The attributes that we honour on one kind of object. Each name stands between blanks.
struct Honoured {
  /// Graphviz paints these.
  std::string_view look;
  /// These change only the layout.
  std::string_view spacing;
  /// `draw` ignores these.
  std::string_view constraints;
};

constexpr std::string_view look_of_all =
    " label fontname fontsize fontcolor colorscheme nojustify URL href target tooltip id class ";
constexpr Honoured of_graphs{
    " bgcolor gradientangle labelloc labeljust ", " rankdir nodesep ranksep size splines edges ",
    " ordering compound newrank clusterrank concentrate aspect ratio pack packmode "};
constexpr Honoured of_clusters{
    " bgcolor gradientangle labelloc labeljust style color fillcolor pencolor penwidth"
    " peripheries ",
    " margin padding direction orderedports ", ""};
constexpr Honoured of_vertices{
    " xlabel shape style color fillcolor gradientangle penwidth width height fixedsize margin"
    " peripheries sides skew distortion orientation regular labelloc ",
    " xlabelside ", " ordering group frameside "};
constexpr Honoured of_edges{
    " xlabel style color fillcolor penwidth dir arrowhead arrowtail arrowsize headlabel taillabel"
    " labelfontname labelfontsize labelfontcolor labelangle labeldistance decorate edgeURL"
    " edgehref edgetarget edgetooltip labelURL labelhref labeltarget labeltooltip headURL headhref"
    " headtarget headtooltip tailURL tailhref tailtarget tailtooltip ",
    " headclip tailclip ",
    " weight minlen constraint tailport headport ltail lhead samehead sametail tailside headside "};

/// These say nothing about the picture, are read elsewhere, or are results of an earlier layout.
constexpr std::string_view not_missed =
    " charset comment key cluster rank forcelabels bb pos lp xlp head_lp tail_lp lwidth lheight"
    " rects ";

std::string joined(const auto& names) {
  std::string text;
  for (const std::string& name : names)
    io::append_printable(text += text.empty() ? "" : ", ", name);
  return text;
}

PageDirection direction_of(const io::NamedGraph& graph, Method method) {
  const std::string_view name = graph.style ? attribute_value(graph.style->graph, "rankdir") : "";
  if (name == "BT") return PageDirection::up;
  if (name == "TB" || name == "TD") return PageDirection::down;
  if (name == "RL") return PageDirection::left;
  if (name == "LR") return PageDirection::right;
  const bool tool_draws_down =
      graph.format == io::Format::dot || graph.format == io::Format::mermaid;
  return method == Method::untangle && tool_draws_down ? PageDirection::down : PageDirection::up;
}

class StyleReader {
 public:
  StyleReader(const io::NamedGraph& graph, const io::DotStyle& asked, Method method)
      : graph_(graph), asked_(asked), method_(method) {}

  Style read(StyleLosses& losses) && {
    const std::string_view title = graph_.title;
    style_.graph = keep(asked_.graph, of_graphs, {title});
    const std::string_view splines = attribute_value(style_.graph, "splines");
    if (method_ == Method::draw && splines == "ortho") {
      left_to_untangle_.insert("splines");
      remove_attributes(style_.graph, " splines ");
    } else if (!io::is_one_of(splines, {"", "true", "yes", "spline", "false", "no", "line",
                                        "polyline", "ortho"})) {
      ignored_.insert("splines");
    }
    const std::string_view rankdir = attribute_value(style_.graph, "rankdir");
    if (!rankdir.empty() && !lists(" TB TD BT LR RL ", rankdir)) {
      changed_["rankdir"] =
          "rankdir=" + io::quote(rankdir) + " is ignored, as it is not TB, BT, LR or RL";
    }
    for (VertexId vertex = 0; vertex < asked_.vertices.size(); ++vertex) {
      style_.vertices.push_back(
          keep(asked_.vertices[vertex], of_vertices, {title, graph_.names[vertex]}));
    }
    for (EdgeId edge = 0; edge < asked_.edges.size(); ++edge) {
      const auto [source, target] = graph_.digraph.edges()[edge];
      style_.edges.push_back(
          keep(asked_.edges[edge], of_edges, {title, graph_.names[source], graph_.names[target]}));
    }
    if (method_ == Method::untangle) {
      read_constraints(losses.warnings);
    } else {
      point_to_untangle(losses.warnings);
    }
    for (auto& [name, warning] : changed_) losses.warnings.push_back(std::move(warning));
    if (had_unsafe_link_) losses.warnings.emplace_back(unsafe_link_warning);
    losses.ignored.assign(ignored_.begin(), ignored_.end());
    return std::move(style_);
  }

 private:
  /// The plain look can label edges and clusters. A DOT file that does so expects Graphviz's look.
  [[nodiscard]] bool is_plain_label(std::string_view label, bool is_html,
                                    const Honoured& owner) const {
    if (&owner != &of_edges && &owner != &of_clusters) return label == "\\N";
    return graph_.format != io::Format::dot && !is_html;
  }

  Attributes keep(const Attributes& attributes, const Honoured& honoured,
                  const EscapeNames& names) {
    Attributes kept;
    for (const auto& [name, value, is_html] : attributes) {
      if (lists(look_of_all, name) || lists(honoured.look, name)) {
        style_.has_look |= name != "label" || !is_plain_label(value, is_html, honoured);
      } else if (lists(honoured.constraints, name)) {
        if (method_ == Method::draw) {
          left_to_untangle_.insert(name);
          continue;
        }
        style_.has_look |= name.ends_with("port");
      } else if (!lists(honoured.spacing, name)) {
        const bool names_our_layout = name == "layout" && io::is_one_of(value, {"dot", "upward"});
        if (!lists(not_missed, name) && !name.starts_with('_') && !names_our_layout)
          ignored_.insert(name);
        continue;
      }
      kept.push_back({name, visible(value), is_html});
    }
    check_structure(kept, changed_);
    if (bring_within_limits(kept, changed_)) ignored_.insert("image");
    had_unsafe_link_ |= remove_unsafe_links(kept, names);
    return kept;
  }

  void read_constraints(std::vector<std::string>& warnings) {
    read_subgraphs(graph_, asked_, style_, warnings);
    for (ClusterStyle& cluster : style_.clusters) {
      // A cluster inherits all of the graph's attributes, also those that only the graph can use.
      std::erase_if(cluster.attributes, [this](const Attribute& attribute) {
        return lists(of_graphs.constraints, attribute.name) ||
               (lists(of_graphs.spacing, attribute.name) &&
                std::ranges::count(asked_.graph, attribute) > 0);
      });
      cluster.attributes = keep(cluster.attributes, of_clusters, {cluster.name});
      bound_margin(cluster.attributes, changed_);
      // Attributes of the graph that only serve its clusters have done so.
      for (const Attribute& attribute : cluster.attributes) {
        if (std::ranges::count(asked_.graph, attribute) > 0) ignored_.erase(attribute.name);
      }
      style_.has_look |= graph_.format == io::Format::dot;
    }
    read_frame_ends(graph_, style_, warnings);
  }

  void point_to_untangle(std::vector<std::string>& warnings) const {
    const auto warn = [&warnings](const std::string& loss) {
      warnings.push_back(loss + "; 'upward untangle' honours them");
    };
    const auto& subgraphs = asked_.subgraphs;
    if (std::ranges::any_of(subgraphs, &io::DotSubgraph::is_cluster)) {
      warn(graph_.format == io::Format::dot       ? "clusters are ignored"
           : graph_.format == io::Format::mermaid ? "subgraphs are ignored"
                                                  : "groups are ignored");
    }
    if (std::ranges::any_of(subgraphs, [](const io::DotSubgraph& subgraph) {
          return !attribute_value(subgraph.attributes, "rank").empty();
        })) {
      warn("rank constraints are ignored");
    }
    if (!left_to_untangle_.empty()) {
      warn(ignored_warning({left_to_untangle_.begin(), left_to_untangle_.end()}));
    }
  }

  const io::NamedGraph& graph_;
  const io::DotStyle& asked_;
  Method method_;
  Style style_;
  std::set<std::string> ignored_;
  std::set<std::string> left_to_untangle_;
  ChangedValues changed_;
  bool had_unsafe_link_ = false;
};

const Attributes& item_or_none(const std::vector<Attributes>& lists, std::size_t index) {
  // It is never destroyed, as a daemon thread of Python may still read it at exit.
  static const Attributes& none = *new Attributes;
  return lists.empty() ? none : lists[index];
}

}  // namespace

const Attributes& Style::vertex(VertexId id) const { return item_or_none(vertices, id); }
const Attributes& Style::edge(EdgeId id) const { return item_or_none(edges, id); }

Style read_style(const io::NamedGraph& graph, Method method, std::optional<PageDirection> direction,
                 StyleLosses& losses) {
  Style style = graph.style ? StyleReader(graph, *graph.style, method).read(losses) : Style();
  style.direction = direction.value_or(direction_of(graph, method));
  return style;
}

std::string ignored_warning(const std::vector<std::string>& names) {
  return "these attributes are ignored: " + joined(names);
}

}  // namespace upward::render
