#include "layout/p5_routing/strips.hpp"

#include <algorithm>
#include <cstdlib>

#include "layout/frames.hpp"
#include "layout/page_fit.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

/// A band grows to keep its flattest link at this slope, up to a multiple of the layer gap. That
/// keeps the links of a wide fan apart, and lets them cross at a clear angle.
constexpr Coordinate flattest_slope = 18;
constexpr Coordinate tallest_band = 3;
/// Where the picture has height to spare, bands grow further: toward these slopes for their
/// flattest link and for their mean one, and up to this multiple of the layer gap.
constexpr double roomy_flattest_slope = 6.5;
constexpr double roomy_mean_slope = 1.7;
constexpr double tallest_roomy_band = 6;
/// The text may shrink by this factor for it.
constexpr double affordable_height = 1.05;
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
    const std::vector<Band> bands = measure_bands(links);
    double share = 0;
    const double tallest = stack_all(bands, 1);
    if (const double spare = tallest - stack_all(bands, 0); spare > 0)
      share = affordable_share(real(strips_.back().center + 2 * strips_.back().extent[1]), spare);
    stack_all(bands, share);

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
  /// How far the links of a band run sideways.
  struct Band {
    Coordinate longest_run = 0;
    double all_runs = 0;
    double links = 0;
  };

  [[nodiscard]] std::vector<Band> measure_bands(std::span<const Link> links) const {
    std::vector<Band> bands(strips_.size());
    for (const Link& link : links) {
      Band& band = bands[placement_.arrangement.nodes[link.lower].last];
      const Coordinate run = std::abs(placement_.x[link.lower] - placement_.x[link.upper]);
      band = {std::max(band.longest_run, run), band.all_runs + real(run), band.links + 1};
    }
    return bands;
  }

  /// How much of the `spare` height can be added, and leave the text nearly as large.
  [[nodiscard]] double affordable_share(double height, double spare) const {
    const double width = real(std::ranges::max(placement_.x));
    const std::optional<Size>& fit = model_.options().fit;
    const double most = affordable_height * shrinkage(width, height, fit);
    int eighths = 8;
    while (eighths > 0 && shrinkage(width, height + spare * eighths / 8, fit) > most) --eighths;
    return eighths / 8.0;
  }

  /// Each band gets that share of the further height that it would like. Returns the height.
  double stack_all(std::span<const Band> bands, double share) {
    for (std::size_t layer = 1; layer < strips_.size(); ++layer)
      stack(layer, bands[layer - 1], share);
    return real(strips_.back().center);
  }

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
      strip.extent[1] = std::max(strip.extent[1], strip.halos[1] + arch_height(flat.track));
    }
  }

  /// Puts the layer above the one before it.
  void stack(std::size_t layer, Band band, double share) {
    Strip& lower = strips_[layer - 1];
    Strip& upper = strips_[layer];
    Coordinate gap = model_.layer_gap();
    // A layer of labels makes up for narrower gaps.
    if (holds_labels_[layer - 1] || holds_labels_[layer]) gap -= gap * 4 / 9;
    const double wanted = std::min(tallest_roomy_band * real(gap),
                                   std::max(real(band.longest_run) / roomy_flattest_slope,
                                            band.all_runs / (band.links + 2) / roomy_mean_slope));
    gap = std::clamp(band.longest_run / flattest_slope, gap, tallest_band * gap);
    gap += static_cast<Coordinate>(share * std::max(0.0, wanted - real(gap)));
    const Coordinate rail_gap = std::max<Coordinate>(1, std::min(gap, 3 * model_.layer_gap()) / 5);
    if (const Coordinate frames =
            frame_room_.of_layer[layer - 1][1] + frame_room_.of_layer[layer][0];
        frames > 0) {
      gap = std::max(gap, frames + std::max(frame_clearance, gap / 2));
    }
    upper.center = lower.center + lower.extent[1] + gap + upper.extent[0];
    // Rails lie beyond the frames, so that no edge cuts a corner of one.
    const auto rail = [&](std::size_t at, int side) {
      return strips_[at].extent[side] +
             std::max(holds_labels_[at] ? 1 : rail_gap, frame_room_.of_layer[at][side] + 1);
    };
    lower.rails[1] = lower.center + rail(layer - 1, 1);
    upper.rails[0] = upper.center - rail(layer, 0);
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
