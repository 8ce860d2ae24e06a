// The kind of angle that a block has at one of its vertices on its outer face. It decides where the
// block can be attached by that vertex.
#pragma once

#include <cstdint>

#include "graph/ids.hpp"
#include "planarity/shapes/shape.hpp"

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
  [[nodiscard]] constexpr bool is_met_by(int outer_weight, EdgeDirection beside) const {
    if (kind == Kind::loose) return outer_weight > 0;
    return outer_weight % 2 == 0 && (beside == EdgeDirection::out) == (kind == Kind::tight_out);
  }
};

}  // namespace upward
