// The pairs of steps around the five phases, in their order. Each does nothing unless it is asked.
#pragma once

#include <string>
#include <vector>

#include "layout/part.hpp"

namespace upward::layered {

/// `phases` gets the model itself, or parts of it, which are other graphs.
[[nodiscard]] UntangledDrawing draw_in_steps(const Model& model, const Drawer& phases,
                                             std::vector<std::string>& warnings);

}  // namespace upward::layered
