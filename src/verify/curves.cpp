#include "verify/curves.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "verify/boxes.hpp"
#include "verify/intersections.hpp"
#include "verify/names.hpp"
#include "verify/rectangle_index.hpp"

namespace upward::verifier {
namespace {

/// Curves are rounded, and so are the outlines at which they are cut.
constexpr double end_tolerance = 2;
constexpr double box_tolerance = 1;
/// Halving a piece this often makes any piece in range smaller than the tolerance.
constexpr int deepest_halving = 56;

using Cubic = std::array<Spot, 4>;

struct Extent {
  Spot low;
  Spot high;
};

Extent extent_of(const Box& box, double margin) {
  const Spot center{static_cast<double>(box.center.x), static_cast<double>(box.center.y)};
  const Spot reach{static_cast<double>(box.size.width) / 2 + margin,
                   static_cast<double>(box.size.height) / 2 + margin};
  return {center - reach, center + reach};
}

Extent extent_of(const Cubic& piece) {
  const auto [left, right] = std::ranges::minmax(piece, {}, &Spot::x);
  const auto [bottom, top] = std::ranges::minmax(piece, {}, &Spot::y);
  return {{left.x, bottom.y}, {right.x, top.y}};
}

/// How far the spot lies outside, along the worse axis. It is negative inside.
double excess(const Extent& extent, Spot spot) {
  return std::max({extent.low.x - spot.x, spot.x - extent.high.x, extent.low.y - spot.y,
                   spot.y - extent.high.y});
}

/// A piece lies within the bounds of its four points, which close in on it as it is halved.
bool enters(const Cubic& piece, const Extent& box, int depth) {
  const auto [low, high] = extent_of(piece);
  if (high.x <= box.low.x || box.high.x <= low.x || high.y <= box.low.y || box.high.y <= low.y)
    return false;
  if (excess(box, piece[0]) < 0) return true;
  if (depth == 0 || std::max(high.x - low.x, high.y - low.y) < box_tolerance / 4) return false;
  const auto middle = [](Spot one, Spot other) { return (one + other) * 0.5; };
  const Spot first = middle(piece[0], piece[1]);
  const Spot last = middle(piece[2], piece[3]);
  const Spot before = middle(first, middle(piece[1], piece[2]));
  const Spot after = middle(middle(piece[1], piece[2]), last);
  const Spot half = middle(before, after);
  return enters({piece[0], first, before, half}, box, depth - 1) ||
         enters({half, after, last, piece[3]}, box, depth - 1);
}

bool is_at_end(const UntangledDrawing& drawing, Spot spot, VertexId vertex,
               const std::optional<std::size_t>& cluster, double arrow) {
  const Box box = cluster ? drawing.frames[*cluster].value_or(Box()) : drawing.boxes[vertex];
  const double outside = excess(extent_of(box, 0), spot);
  return (cluster ? std::abs(outside) : outside) <= arrow + end_tolerance;
}

}  // namespace

std::string curve_flaw(const Digraph& graph, const UntangledDrawing& drawing,
                       std::span<const PaintedEdge> edges, const VerifyOptions& options) {
  const Names names{graph, options};
  std::vector<Rectangle> boxes;
  boxes.reserve(drawing.boxes.size());
  for (const Box& box : drawing.boxes) boxes.push_back(doubled(box));
  const RectangleIndex index(boxes);
  const RouteFrames no_frames;
  // A line with two heads starts behind the arrowhead of the opposite edge.
  std::map<std::optional<std::uint32_t>, double> longest_heads;
  for (EdgeId edge = 0; edge < drawing.bundles.size(); ++edge) {
    double& longest = longest_heads[drawing.bundles[edge]];
    if (drawing.bundles[edge]) longest = std::max(longest, edges[edge].target_arrow);
  }
  for (EdgeId edge = 0; edge < edges.size(); ++edge) {
    const auto& [painted, source_arrow, target_arrow] = edges[edge];
    if (!painted) continue;
    const Curve& curve = *painted;
    const auto flaw = [&](const std::string& text) {
      return "the curve of edge " + names.edge(edge) + text;
    };
    if (curve.size() < 4 || curve.size() % 3 != 1) return flaw(" does not have 3k + 1 points");
    if (!std::ranges::all_of(curve, [](Spot spot) {
          return std::abs(spot.x) + std::abs(spot.y) <= static_cast<double>(exact_limit);
        }))
      return flaw(" is out of range");
    const auto [source, target] = graph.edges()[edge];
    const RouteFrames& frames =
        drawing.route_frames.empty() ? no_frames : drawing.route_frames[edge];
    const double shared_head = drawing.bundles.empty() ? 0 : longest_heads[drawing.bundles[edge]];
    if (!is_at_end(drawing, curve.front(), source, frames.source,
                   std::max(source_arrow, shared_head)) ||
        !is_at_end(drawing, curve.back(), target, frames.target, target_arrow))
      return flaw(" does not join its ends");
    for (std::size_t at = 0; at + 3 < curve.size(); at += 3) {
      const Cubic piece{curve[at], curve[at + 1], curve[at + 2], curve[at + 3]};
      const auto [low, high] = extent_of(piece);
      for (const std::size_t other :
           index.near({{std::llround(2 * low.x), std::llround(2 * low.y)},
                       {std::llround(2 * high.x), std::llround(2 * high.y)}})) {
        if ((other == source && !frames.source) || (other == target && !frames.target)) continue;
        if (enters(piece, extent_of(drawing.boxes[other], -box_tolerance), deepest_halving))
          return flaw(" runs through vertex " + names.vertex(static_cast<VertexId>(other)));
      }
    }
  }
  return {};
}

}  // namespace upward::verifier
