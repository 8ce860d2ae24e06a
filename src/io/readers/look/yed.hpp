// yEd's words for shapes, lines and arrows, which are the same in its GraphML and in its GML.
#pragma once

#include <string>
#include <string_view>

#include "io/readers/look/look.hpp"

namespace upward::io {

/// What yEd says about one node or edge. Whatever it does not say is empty.
struct YedGraphics {
  /// Such as `ellipse`, or a configuration such as `com.yworks.flowchart.decision`.
  std::string_view shape;
  std::string_view fill;
  std::string_view line_color;
  std::string_view line_type;
  std::string_view line_width;
  std::string_view text_color;
  std::string_view font_size;
  std::string_view font_style;
  std::string_view source_arrow;
  std::string_view target_arrow;
  std::string_view width;
  std::string_view height;
};

void add_yed_graphics(const YedGraphics& graphics, Look& look, DroppedFeatures& dropped);

/// A label's plain text. yEd takes a label that starts with `<html>` as HTML.
[[nodiscard]] std::string yed_label_text(std::string_view label);

}  // namespace upward::io
