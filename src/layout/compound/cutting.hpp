// Lets routes start on a frame, at whole points.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "layout/compound/rectangle.hpp"

namespace upward::layered {

class RouteCutter {
 public:
  /// A route that starts inside the frame then starts where it first left it. Routes that were
  /// apart there get different points, and a slanted stretch stays slanted.
  void cut_start(std::vector<Point>& route, const Rectangle& frame);

 private:
  /// For each point that is taken, the next one on its route.
  std::map<std::pair<Coordinate, Coordinate>, Point> taken_;
};

}  // namespace upward::layered
