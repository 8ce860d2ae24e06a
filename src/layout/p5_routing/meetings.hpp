// The crossings that no order predicts: those of stubs and of flat edges. They are found by
// geometry.
#pragma once

#include <span>

#include "layout/model.hpp"

namespace upward::layered {

struct Segment {
  Point from;
  Point to;
  EdgeId edge;
  /// It belongs to a stub or to a flat edge.
  bool is_irregular;
};

/// The points at which an irregular segment meets a segment of another edge, outside the boxes that
/// both edges end in. A point counts once for each pair of edges.
[[nodiscard]] Work count_meetings(const Model& model, std::span<const Box> boxes,
                                  std::vector<Segment> segments);

}  // namespace upward::layered
