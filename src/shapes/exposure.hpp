// How a block shows one of its vertices to the outer face, which decides where it can be attached.
#pragma once

#include <cstdint>

#include "graph/ids.hpp"
#include "shapes/shape.hpp"

namespace upward {

struct Exposure {
  enum class Kind : std::uint8_t {
    loose,      ///< the outer angle is flat or large
    tight_out,  ///< it lies between two outgoing edges; asked for only where `loose` is impossible
    tight_in,   ///< likewise, between two incoming edges
  };

  VertexId vertex = absent;
  Kind kind = Kind::loose;

  /// Whether an outer angle of this weight will do, beside an edge of this direction.
  [[nodiscard]] constexpr bool is_met_by(int outer_weight, Direction beside) const {
    if (kind == Kind::loose) return outer_weight > 0;
    return outer_weight % 2 == 0 && (beside == Direction::out) == (kind == Kind::tight_out);
  }
};

}  // namespace upward
