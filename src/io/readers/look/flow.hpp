// The direction of a drawing that has coordinates, but does not say which way it runs.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "upward/graph.hpp"

namespace upward::io {

/// y grows downward.
struct Place {
  double x = 0;
  double y = 0;
};

/// DOT's word for the way in which most edges run, if there is one. `places` may end early.
[[nodiscard]] std::optional<std::string_view> rankdir_of_places(
    std::span<const std::optional<Place>> places, std::span<const Edge> edges);

}  // namespace upward::io
