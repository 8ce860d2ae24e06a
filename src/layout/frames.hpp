// The room that the frames of clusters take, which placement and both routers must agree on.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "layout/model.hpp"

namespace upward::layered {

/// The room between a cluster's frame and what it holds, on one side, with that of its label.
[[nodiscard]] Coordinate padding_of(const Cluster& cluster, Port::Side side);

/// The size of a frame that holds nothing but the label.
[[nodiscard]] Size least_frame_size(const Cluster& cluster);

/// A length below a layer, and one above it.
using BelowAndAbove = std::array<Coordinate, 2>;

/// How far frames reach past the contents of their first and last layers.
struct FrameRoom {
  std::vector<BelowAndAbove> of_layer;
  std::vector<BelowAndAbove> of_cluster;
};

/// From the layers of each cluster, and from how far each layer reaches from its centre.
[[nodiscard]] FrameRoom measure_frames(const Model& model, std::span<const LayerRange> ranges,
                                       std::span<const BelowAndAbove> extents);

/// Sets the cluster's frame between these corners, and the room for its label.
void draw_frame(const Model& model, ClusterId id, Point low, Point high, UntangledDrawing& drawing);

}  // namespace upward::layered
