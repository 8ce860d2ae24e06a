// Verifies the frames of clusters.
#pragma once

#include <span>
#include <string>

#include "upward/untangle.hpp"
#include "verify/names.hpp"

namespace upward::verifier {

/// Empty if each frame holds the vertices of its cluster and touches no other, and any two frames
/// are nested or apart. The boxes of the vertices must be in range.
[[nodiscard]] std::string frame_flaw(const UntangledDrawing& drawing,
                                     std::span<const Cluster> clusters, const Names& names);

}  // namespace upward::verifier
