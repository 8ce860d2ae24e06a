// The crossings of a finished drawing, for the steps whose routes follow no single order.
#pragma once

#include "layout/model.hpp"

namespace upward::layered {

/// As `UntangledDrawing::crossings`. Edges of one bundle do not cross each other.
[[nodiscard]] std::size_t count_crossings(const Model& model, const UntangledDrawing& drawing);

}  // namespace upward::layered
