// Tells which ends of edges lie at the same port.
#pragma once

#include <array>

#include "layout/model.hpp"

namespace upward::layered {

using PortKey = std::array<Coordinate, 5>;

[[nodiscard]] inline PortKey key_of(const std::optional<Port>& port) {
  if (!port) return {-1};
  const auto [center, size] = port->area;
  return {static_cast<Coordinate>(port->side), center.x, center.y, size.width, size.height};
}

}  // namespace upward::layered
