// Random steps from one upward embedding to another.
#pragma once

#include <optional>

#include "layout/basics.hpp"
#include "layout/p3_order/planar/rotation.hpp"

namespace upward::layered {

/// Changes `rotation`, whose faces are `faces`, and returns its new faces. If the step leads to no
/// upward embedding, it returns nothing and leaves `rotation` spoilt.
[[nodiscard]] std::optional<Faces> take_random_step(Rotation& rotation, const Faces& faces,
                                                    Random& random);

}  // namespace upward::layered
