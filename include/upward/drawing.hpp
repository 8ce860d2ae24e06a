// A picture as plain geometry: whole points (1/72 inch), with y growing upward.
#pragma once

#include <cstdint>
#include <vector>

namespace upward {

using Coordinate = std::int64_t;

struct Point {
  Coordinate x = 0;
  Coordinate y = 0;

  friend bool operator==(const Point&, const Point&) = default;
};

struct Size {
  Coordinate width = 0;
  Coordinate height = 0;

  friend bool operator==(const Size&, const Size&) = default;
};

struct Box {
  Point center;
  Size size;

  friend bool operator==(const Box&, const Box&) = default;
};

struct Drawing {
  /// One box per vertex.
  std::vector<Box> boxes;
  /// One polyline per edge, from the centre of its source to the centre of its target.
  std::vector<std::vector<Point>> routes;
  /// `layout` puts everything between the origin and this corner. `verify` does not read it.
  Size size;

  friend bool operator==(const Drawing&, const Drawing&) = default;
};

}  // namespace upward
