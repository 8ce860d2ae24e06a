// The part of the search for a good embedding that takes linear time.
#pragma once

#include "layout/p3_order/planar/rotation.hpp"

namespace upward::layered {

enum class BridgePolicy {
  keep_faces,  ///< only sort the bridges that share an angle or a face
  seek_room,   ///< also move them to the outer face, or else to the largest
};

/// Moves what hangs by a single edge around the vertex that it hangs from, into the input's order.
/// The angle `outer` is on the outer face, and its edge stays there. Keeps `faces` up to date.
/// False if there is no bridge, and so no change.
bool sort_bridges(Rotation& rotation, Faces& faces, Dart outer, BridgePolicy policy);

}  // namespace upward::layered
