// What is in a picture so far, in a grid, so that a label or a curve can look at what is near it.
#pragma once

#include <span>
#include <vector>

#include "layout/basics.hpp"
#include "layout/page/geometry.hpp"

namespace upward::layered {

/// Points on the curve, joined by lines that stray from it by less than half a point.
[[nodiscard]] std::vector<Spot> flattened(const Curve& curve);

class Scene {
 public:
  struct Item {
    enum class Kind : std::uint8_t { edge, frame, box, label, gone };

    Kind kind;
    /// The edge, or the vertex of a box; `absent` for anything else.
    Index owner;
    /// The two ends of a line, or the low and the high corner of a box or a label.
    Spot from;
    Spot to;

    [[nodiscard]] bool is_line() const { return kind <= Kind::frame; }
    /// 0 if it meets the rectangle.
    [[nodiscard]] double distance_to(const Bounds& bounds) const;
  };
  /// The items that one call has added.
  struct Handle {
    Index first = 0;
    Index end = 0;
  };

  /// Things may lie outside `bounds`, but are then slower to find.
  Scene(const Bounds& bounds, std::span<const Curve> curves);

  Handle add(Item::Kind kind, Index owner, const Bounds& bounds);
  Handle add(EdgeId edge, const Curve& curve);
  void remove(Handle handle);

  /// Those that meet the rectangle, and some more. The list holds until the next call.
  [[nodiscard]] std::span<const Item> near(const Bounds& bounds);

  /// So much has been looked at that callers should settle for what they have.
  [[nodiscard]] bool is_exhausted() const { return work_left_ < 0; }

 private:
  void add(const Item& item);
  [[nodiscard]] Index column_at(double x) const;
  [[nodiscard]] Index row_at(double y) const;

  Spot origin_;
  double cell_size_;
  Index columns_;
  Index rows_;
  std::vector<std::vector<Index>> cells_;
  std::vector<Item> items_;
  /// Per item, the last call of `near` that has listed it.
  std::vector<Index> seen_;
  Index calls_ = 0;
  std::vector<Item> found_;
  Work work_left_;
};

/// Whether the two lines cross. An end on the other line counts as on its left, so that a polyline
/// crosses just once at its corner.
[[nodiscard]] bool lines_cross(Spot from, Spot to, Spot other_from, Spot other_to);

}  // namespace upward::layered
