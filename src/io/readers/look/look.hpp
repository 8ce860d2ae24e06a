// How one vertex, edge or group of a file that is not DOT wants to look, in DOT's terms.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/named/named_graph.hpp"
#include "io/readers/look/dropped_features.hpp"

namespace upward::io {

/// One row of a table that translates a format's words into DOT.
struct Translation {
  /// Synonyms, with blanks between them.
  std::string_view words;
  std::string_view dot;
};

[[nodiscard]] std::optional<std::string_view> translate(std::span<const Translation> table,
                                                        std::string_view word);

/// The setters that return a flag return false, and set nothing, if they do not know the value.
class Look {
 public:
  /// A new `style` joins the old one. Any other attribute replaces the old one.
  void set(std::string_view name, std::string_view value);
  /// Takes settings such as `shape=box style=rounded`.
  void set_all(std::string_view settings);
  /// Sets all that `other` has.
  void merge(const Look& other);
  void remove(std::string_view name);
  /// These three take plain text, in which DOT's escapes mean nothing. `name` is that of a label.
  void set_text(std::string_view name, std::string_view text);
  void set_tooltip(std::string_view text);
  void set_link(std::string_view address);
  /// For a label in Graphviz's HTML.
  void set_html(std::string_view name, std::string html);
  /// Takes `width` or `height`, and a number of points.
  bool set_side(std::string_view name, std::string_view points);
  /// Takes a colour of CSS: `#f80`, `#ff8800`, `rgb(255, 136, 0)` or a name.
  bool set_color(std::string_view name, std::string_view color);
  /// Takes a number of points, which may end in `px` or `pt`.
  bool set_length(std::string_view name, std::string_view length);
  /// Each is the name of a DOT arrow, which may be `none`.
  void set_arrows(std::string_view tail, std::string_view head);
  void set_font_style(bool is_bold, bool is_italic);

  [[nodiscard]] bool empty() const { return attributes_.empty(); }
  [[nodiscard]] bool has(std::string_view name) const {
    return find_attribute(attributes_, name) != nullptr;
  }
  [[nodiscard]] const DotAttributes& attributes() const { return attributes_; }
  [[nodiscard]] DotAttributes release() && { return std::move(attributes_); }

 private:
  DotAttributes attributes_;
};

/// The style of a whole graph. The lists may end early. A vertex whose look does not say otherwise
/// shows its label in a rounded box.
[[nodiscard]] DotStyle complete_style(const NamedGraph& graph, Look of_graph,
                                      std::vector<Look> of_vertices, std::vector<Look> of_edges);

/// For data that a file attaches to a vertex or an edge under a name of its own choice. Common
/// names such as `url` and `color` go into the look. Ids and coordinates are skipped, and any other
/// name is reported as dropped.
void add_vertex_data(std::string_view name, std::string_view value, Look& look,
                     DroppedFeatures& dropped);
void add_edge_data(std::string_view name, std::string_view value, Look& look,
                   DroppedFeatures& dropped);

}  // namespace upward::io
