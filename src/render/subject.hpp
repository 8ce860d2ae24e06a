// A graph with its look settled, on its way to becoming a picture.
#pragma once

#include <string>
#include <vector>

#include "render/figure.hpp"
#include "render/graphviz.hpp"
#include "render/picture.hpp"

namespace upward::render {

class Subject {
 public:
  /// `graph` must outlive this.
  Subject(const io::NamedGraph& graph, const PictureOptions& options);

  [[nodiscard]] const Measures& measures() const { return measures_; }
  [[nodiscard]] Direction direction() const { return direction_; }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  /// The graph in DOT's terms, at the figure's positions. An edge with an empty curve gets none.
  [[nodiscard]] Sheet sheet(const Figure& figure) const;

  /// The picture of a figure of this graph, which is a yes.
  [[nodiscard]] Picture finish(const Figure& figure) &&;
  /// The picture of `sheet(figure)`, changed at will.
  [[nodiscard]] Picture finish(const Figure& figure, Sheet sheet) &&;

 private:
  [[nodiscard]] Sheet sheet_of(io::DotStyle style) const;
  [[nodiscard]] std::string write(Scene scene) const;

  const io::NamedGraph& graph_;
  Format format_;
  Direction direction_ = Direction::up;
  /// Unset for the plain look.
  std::optional<io::DotStyle> style_;
  Measures measures_;
  std::vector<std::string> warnings_;
};

}  // namespace upward::render
