#include "layout/frames.hpp"

#include <algorithm>

namespace upward::layered {
namespace {

Coordinate margin_of(const Cluster& cluster, Port::Side side) {
  if (!cluster.padding) return cluster.margin;
  if (side == Port::Side::left) return cluster.padding->left;
  if (side == Port::Side::right) return cluster.padding->right;
  return side == Port::Side::top ? cluster.padding->top : cluster.padding->bottom;
}

}  // namespace

Coordinate padding_of(const Cluster& cluster, Port::Side side) {
  const Port::Side labelled =
      cluster.label_side == Port::Side::any ? Port::Side::bottom : cluster.label_side;
  const bool is_beside = side == Port::Side::left || side == Port::Side::right;
  const Coordinate label = side != labelled ? 0
                           : is_beside      ? cluster.label.width
                                            : cluster.label.height;
  return std::max<Coordinate>(margin_of(cluster, side), 2) + label;
}

Size least_frame_size(const Cluster& cluster) {
  return {cluster.label.width + margin_of(cluster, Port::Side::left) +
              margin_of(cluster, Port::Side::right),
          cluster.label.height + margin_of(cluster, Port::Side::bottom) +
              margin_of(cluster, Port::Side::top)};
}

// A frame's padding is counted from the layer, so it includes that of the frames inside it.
FrameRoom measure_frames(const Model& model, std::span<const LayerRange> ranges,
                         std::span<const BelowAndAbove> extents) {
  FrameRoom room{std::vector<BelowAndAbove>(extents.size()),
                 std::vector<BelowAndAbove>(ranges.size())};
  std::vector<Coordinate> least_height(extents.size() + 1);
  for (std::size_t layer = 0; layer < extents.size(); ++layer)
    least_height[layer + 1] = least_height[layer] + extents[layer][0] + extents[layer][1];
  for (ClusterId id = count_of(ranges) - 1; id > 0; --id) {
    const auto [first, last] = ranges[id];
    if (ranges[id].empty()) continue;
    const Cluster& cluster = model.cluster(id);
    BelowAndAbove& padding = room.of_cluster[id];
    padding[0] += padding_of(cluster, Port::Side::bottom);
    padding[1] += padding_of(cluster, Port::Side::top);
    const Coordinate height = padding[0] + least_height[last + 1] - least_height[first] +
                              padding[1] + (last - first) * (model.layer_gap() / 2);
    const Coordinate lack = least_frame_size(cluster).height - height;
    const ClusterId parent = model.clusters().parent(id);
    for (const int side : {0, 1}) {
      if (lack > 0) padding[side] += half(lack);
      const Layer layer = side == 0 ? first : last;
      room.of_layer[layer][side] = std::max(room.of_layer[layer][side], padding[side]);
      if (layer == (side == 0 ? ranges[parent].first : ranges[parent].last))
        room.of_cluster[parent][side] = std::max(room.of_cluster[parent][side], padding[side]);
    }
  }
  return room;
}

// A box has a whole centre, so a frame of odd size loses a point of its padding.
void draw_frame(const Model& model, ClusterId id, Point low, Point high,
                UntangledDrawing& drawing) {
  const Point reach{(high.x - low.x) / 2, (high.y - low.y) / 2};
  const Box frame{low + reach, {2 * reach.x, 2 * reach.y}};
  drawing.frames[id - 1] = frame;
  const Cluster& cluster = model.cluster(id);
  if (cluster.label == Size{}) return;
  const Coordinate margin = margin_of(cluster, cluster.label_side) / 2;
  const Point inset{std::max<Coordinate>(0, reach.x - margin - half(cluster.label.width)),
                    std::max<Coordinate>(0, reach.y - margin - half(cluster.label.height))};
  const Point offset = cluster.label_side == Port::Side::left    ? Point{-inset.x, 0}
                       : cluster.label_side == Port::Side::right ? Point{inset.x, 0}
                       : cluster.label_side == Port::Side::top   ? Point{0, inset.y}
                                                                 : Point{0, -inset.y};
  drawing.cluster_labels[id - 1] = {frame.center + offset, cluster.label};
}

}  // namespace upward::layered
