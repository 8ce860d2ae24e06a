// How large a picture's text stays when the picture is shrunk to fit a page.
#pragma once

#include <algorithm>
#include <optional>

#include "layout/basics.hpp"

namespace upward::layered {

/// The factor by which a picture must shrink, at least 1. It must fit `fit`, and the better of a
/// screen and an upright page. A picture may grow for free in the direction that does not decide.
inline double shrinkage(double width, double height, const std::optional<Size>& fit) {
  constexpr Size screen{960, 480};
  constexpr Size upright_page{500, 880};
  const auto on = [&](Size page) {
    return std::max(width / real(page.width), height / real(page.height));
  };
  return std::max({1.0, fit ? on(*fit) : 1, std::min(on(screen), on(upright_page))});
}

}  // namespace upward::layered
