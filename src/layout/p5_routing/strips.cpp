#include "layout/p5_routing/strips.hpp"

#include <algorithm>
#include <cstdlib>

#include "layout/frames.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

/// A band grows to keep its flattest link at this slope, up to a multiple of the layer gap. That
/// keeps the links of a wide fan apart, and lets them cross at a clear angle.
constexpr Coordinate flattest_slope = 18;
constexpr Coordinate tallest_band = 3;
/// The least room between a frame and the next layer.
constexpr Coordinate frame_clearance = 16;

class HeightFinder {
 public:
  HeightFinder(const Model& model, const Placement& placement)
      : model_(model),
        placement_(placement),
        strips_(static_cast<std::size_t>(placement.arrangement.layer_count())),
        holds_labels_(strips_.size()),
        ranges_(model.clusters().size()) {}

  Heights find(std::span<const Link> links) && {
    measure_strips();
    std::vector<BelowAndAbove> extents(strips_.size());
    std::ranges::transform(strips_, extents.begin(), &Strip::extent);
    frame_room_ = measure_frames(model_, ranges_, extents);
    std::vector<Coordinate> runs(strips_.size());
    for (const Link& link : links) {
      Coordinate& run = runs[placement_.arrangement.nodes[link.lower].last];
      run = std::max(run, std::abs(placement_.x[link.lower] - placement_.x[link.upper]));
    }
    for (std::size_t layer = 1; layer < strips_.size(); ++layer) stack(layer, runs[layer - 1]);

    std::vector<std::array<Coordinate, 2>> frames(ranges_.size());
    for (ClusterId id = 1; id < frames.size(); ++id) {
      if (ranges_[id].empty()) continue;
      const Strip& first = strips_[ranges_[id].first];
      const Strip& last = strips_[ranges_[id].last];
      frames[id] = {first.center - first.extent[0] - frame_room_.of_cluster[id][0],
                    last.center + last.extent[1] + frame_room_.of_cluster[id][1]};
    }
    return {std::move(strips_), std::move(frames)};
  }

 private:
  void measure_strips() {
    Layers layers(model_.vertex_count());
    for (const Node& node : placement_.arrangement.nodes) {
      Strip& strip = strips_[node.first];
      std::array<Coordinate, 2> own{};
      if (node.kind == NodeKind::vertex) {
        own = {placement_.halos.of_vertex[node.owner].below,
               placement_.halos.of_vertex[node.owner].above};
        layers[node.owner] = node.first;
      } else if (node.kind == NodeKind::label) {
        own.fill(half(model_.edge(node.owner).label.value_or(Size{}).height));
        holds_labels_[node.first] = true;
      } else if (node.is_border()) {
        ranges_[node.owner] = {node.first, node.last};
      }
      strip.extent =
          strip.halos = {std::max(strip.halos[0], own[0]), std::max(strip.halos[1], own[1])};
    }
    for (const FlatEdge& flat : placement_.halos.flat_edges) {
      Strip& strip = strips_[layers[model_.ends(flat.edge).source]];
      strip.extent[1] = std::max(strip.extent[1], strip.halos[1] + flat.track * track_gap);
    }
  }

  /// Puts the layer above the one before it. The widest link between them runs `run` sideways.
  void stack(std::size_t layer, Coordinate run) {
    Strip& lower = strips_[layer - 1];
    Strip& upper = strips_[layer];
    Coordinate gap = model_.layer_gap();
    // A layer of labels makes up for narrower gaps.
    if (holds_labels_[layer - 1] || holds_labels_[layer]) gap -= gap / 3;
    gap = std::clamp(run / flattest_slope, gap, tallest_band * gap);
    const Coordinate rail_gap = std::max<Coordinate>(1, gap / 5);
    if (const Coordinate frames =
            frame_room_.of_layer[layer - 1][1] + frame_room_.of_layer[layer][0];
        frames > 0) {
      gap = std::max(gap, frames + std::max(frame_clearance, gap / 2));
    }
    upper.center = lower.center + lower.extent[1] + gap + upper.extent[0];
    lower.rails[1] = lower.center + lower.extent[1] + (holds_labels_[layer - 1] ? 1 : rail_gap);
    upper.rails[0] = upper.center - upper.extent[0] - (holds_labels_[layer] ? 1 : rail_gap);
    UPWARD_ASSERT(lower.rails[1] < upper.rails[0]);
  }

  const Model& model_;
  const Placement& placement_;
  std::vector<Strip> strips_;
  // Per layer.
  std::vector<bool> holds_labels_;
  // Per cluster.
  std::vector<LayerRange> ranges_;
  FrameRoom frame_room_;
};

}  // namespace

Heights find_heights(const Model& model, const Placement& placement, std::span<const Link> links) {
  return HeightFinder(model, placement).find(links);
}

}  // namespace upward::layered
