// From a graph as read to the bytes of a picture. Front ends need no other header. The steps are:
//
// 1. `Style`: what the file asks for and we honour (src/picture/style).
// 2. `Figure`: how large its shapes and labels are (src/picture/graphviz), and what the style asks.
// 3. `Page`: where the core puts them (src/layout).
// 4. `DisplayList`: shapes and text, from which a file is written (src/picture/writers).
//
// Many threads may each work on a picture of their own. A failure of Graphviz throws
// `std::runtime_error`.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/named/named_graph.hpp"
#include "picture/style/style.hpp"
#include "upward/page.hpp"

namespace upward::render {

class TypesetGraph;

enum class PictureFormat { svg, png, pdf, dot, graphml, tikz };

/// Without Graphviz, there is only the plain look, and no PNG or PDF.
[[nodiscard]] bool has_graphviz();

/// From an enumerator's name. Any other word throws `std::invalid_argument`.
[[nodiscard]] PictureFormat format_named(std::string_view name);
[[nodiscard]] PageDirection direction_named(std::string_view name);
[[nodiscard]] EdgeShape edge_shape_named(std::string_view name);

struct PictureOptions {
  /// By default, the file decides.
  std::optional<PageDirection> direction{};
  /// These edges are dashed and red.
  std::vector<EdgeId> marked{};
  /// By default, the file decides.
  std::optional<EdgeShape> edge_shape{};
  /// These take the place of the sizes that the text would give.
  std::vector<std::pair<VertexId, Size>> box_sizes{};
  std::vector<std::pair<EdgeId, Size>> label_sizes{};
  /// By default, the file decides.
  std::optional<Coordinate> box_gap{};
  std::optional<Coordinate> layer_gap{};
  std::optional<double> aspect{};
};

/// One graph on its way through the steps. Every format is written from the same drawing.
class Picture {
 public:
  /// Takes the first two steps. `graph` must outlive this.
  Picture(const io::NamedGraph& graph, Method method, PictureOptions options = {});
  Picture(const Picture&) = delete;
  Picture& operator=(const Picture&) = delete;
  ~Picture();

  // Call the one of these two that is the picture's method.

  /// As `layout_page`. There is a drawing only for a yes.
  [[nodiscard]] Result draw(const Options& options);
  /// As `untangle_page`, but in the places of `search.like`, y grows along the flow.
  [[nodiscard]] Verdict untangle(SearchOptions search);

  /// A whole file that shows the drawing.
  [[nodiscard]] std::string write(PictureFormat format);
  /// The same for a page that was made in another way.
  [[nodiscard]] std::string write(const Page& page, PictureFormat format);

  [[nodiscard]] const Style& style() const { return style_; }
  [[nodiscard]] const Figure& figure() const { return figure_; }
  [[nodiscard]] const Page& page() const { return page_; }
  [[nodiscard]] const UntangledDrawing& drawing() const { return drawing_; }
  /// As `UntangleResult::lower_bound`.
  [[nodiscard]] std::optional<std::size_t> lower_bound() const { return lower_bound_; }
  /// What the picture leaves out of the input, so far. Each is one line, safe on a terminal.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  /// The style with the whole look in DOT's terms, and the graph that Graphviz makes of it.
  const Style& dot_style();
  TypesetGraph& typeset();

  const io::NamedGraph& graph_;
  std::vector<EdgeId> marked_;
  std::vector<std::string> warnings_;
  Style style_;
  /// For a picture in the plain look, once a format needs Graphviz.
  std::optional<Style> plain_dot_style_;
  std::unique_ptr<TypesetGraph> typeset_;
  Figure figure_;
  UntangledDrawing drawing_;
  std::optional<std::size_t> lower_bound_;
  Page page_;
};

}  // namespace upward::render
