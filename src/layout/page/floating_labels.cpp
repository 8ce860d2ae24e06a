#include "layout/page/floating_labels.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "layout/page/occupancy.hpp"

namespace upward::layered {
namespace {

/// How far along its edge a label may move from the end.
constexpr std::size_t most_steps = 20;

/// Points along the curve, from its start, up to `most` of them.
std::vector<Spot> samples_of(const Curve& curve, std::size_t most) {
  std::vector<Spot> samples{curve.front()};
  for (std::size_t piece = 0; piece < piece_count(curve) && samples.size() < most; ++piece) {
    const std::size_t count = count_samples(curve, piece);
    for (std::size_t step = 1; step <= count && samples.size() < most; ++step) {
      samples.push_back(point_on(
          curve,
          static_cast<double>(piece) + static_cast<double>(step) / static_cast<double>(count)));
    }
  }
  return samples;
}

struct FloatingLabel {
  std::optional<Spot>* place;
  Size size;
  /// The best come first.
  std::vector<Spot> candidates;
};

/// Spots on both sides of a line that starts at the end of an edge.
std::vector<Spot> spots_beside(const std::vector<Spot>& line, Size size) {
  constexpr double clearance = 4;
  const Spot half = extent_of(size) * 0.5;
  std::vector<Spot> spots;
  for (std::size_t index = 1; index < line.size(); ++index) {
    const Spot step = line[index] - line[index - 1];
    if (length_of(step) < 1e-6) continue;
    const Spot along = step * (1 / length_of(step));
    const Spot across{-along.y, along.x};
    const auto reach = [half](Spot way) {
      return std::abs(way.x) * half.x + std::abs(way.y) * half.y;
    };
    const Spot start = line[index - 1] + along * std::min(half.x, half.y);
    for (const double side : {1, -1})
      spots.push_back(start + across * (side * (reach(across) + clearance)));
  }
  if (spots.empty()) spots.push_back(line.front() + half);
  return spots;
}

/// The spot at `offset` from the start of the line, with x along it.
Spot spot_as_asked(const std::vector<Spot>& line, Spot offset) {
  const Spot way = line[std::min<std::size_t>(3, line.size() - 1)] - line.front();
  const Spot along = way * (1 / std::max(1e-6, length_of(way)));
  return line.front() + along * offset.x + Spot{-along.y, along.x} * offset.y;
}

FloatingLabel end_label(EdgeOnPage& edge, EndOnPage& end, Size size, std::optional<Spot> offset) {
  Curve curve = edge.curve;
  if (&end == &edge.head) std::ranges::reverse(curve);
  if (end.tip) {
    Curve shaft{*end.tip};
    line_to(shaft, curve.front());
    curve.insert(curve.begin(), shaft.begin(), shaft.end() - 1);
  }
  std::vector<Spot> line = samples_of(curve, 2 * most_steps);
  // Past the middle of its edge, a label would seem to belong to the other end.
  line.resize(std::min(line.size(), line.size() / 2 + 1));
  FloatingLabel label{&end.label, size, spots_beside(line, size)};
  if (offset) label.candidates.insert(label.candidates.begin(), spot_as_asked(line, *offset));
  return label;
}

FloatingLabel cluster_label(ClusterOnPage& cluster, Spot preferred, const Title& title) {
  constexpr double clearance = 3;
  constexpr double most_slides = 40;
  FloatingLabel label{&cluster.title, title.size, {preferred}};
  if (title.alignment != Title::Alignment::free) return label;
  const Bounds frame = Bounds::of(cluster.frame);
  const double reach = extent_of(title.size).x / 2 + clearance;
  const double step = std::max(2 * sample_step, (frame.high.x - frame.low.x) / most_slides);
  for (int slides = 1; slides < most_slides; ++slides) {
    for (const double x : {preferred.x - slides * step, preferred.x + slides * step}) {
      if (x - reach < frame.low.x || x + reach > frame.high.x) continue;
      label.candidates.push_back({x, preferred.y});
    }
  }
  // The layout may have widened the frame just enough for one of its corners.
  const double inset = reach + clearance;
  if (2 * inset < frame.high.x - frame.low.x) {
    label.candidates.push_back({frame.low.x + inset, preferred.y});
    label.candidates.push_back({frame.high.x - inset, preferred.y});
  }
  return label;
}

void add_page(const Figure& figure, const Page& page, Occupancy& occupancy) {
  const auto add_label = [&occupancy](std::optional<Spot> center, std::optional<Size> size) {
    if (center && size) occupancy.add(Bounds::around(*center, *size));
  };
  for (VertexId vertex = 0; vertex < page.vertices.size(); ++vertex) {
    occupancy.add(Bounds::of(page.vertices[vertex].box));
    add_label(page.vertices[vertex].outside_label, figure.vertices[vertex].outside_label);
  }
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    const EdgeOnPage& edge = page.edges[id];
    add_label(edge.label, figure.edges[id].label);
    add_label(edge.second_label, figure.edges[id].second_label);
    occupancy.add(edge.curve);
    constexpr Size arrowhead{8, 8};
    if (edge.tail.tip) add_label(between(*edge.tail.tip, edge.curve.front(), 0.6), arrowhead);
    if (edge.head.tip) add_label(between(*edge.head.tip, edge.curve.back(), 0.6), arrowhead);
  }
}

}  // namespace

std::vector<Bounds> place_floating_labels(const Figure& figure, Page& page) {
  std::vector<FloatingLabel> labels;
  for (std::size_t index = 0; index < page.clusters.size(); ++index) {
    const std::optional<Spot> preferred = page.clusters[index].title;
    const std::optional<Title>& title = figure.clusters[index].title;
    if (!preferred || !title) continue;
    labels.push_back(cluster_label(page.clusters[index], *preferred, *title));
  }
  for (EdgeId id = 0; id < page.edges.size(); ++id) {
    const FigureEdge& edge = figure.edges[id];
    if (edge.tail.label)
      labels.push_back(
          end_label(page.edges[id], page.edges[id].tail, *edge.tail.label, edge.tail.label_offset));
    if (edge.head.label)
      labels.push_back(
          end_label(page.edges[id], page.edges[id].head, *edge.head.label, edge.head.label_offset));
  }
  if (labels.empty()) return {};

  Occupancy occupancy;
  for (const FloatingLabel& label : labels) {
    for (const Spot spot : label.candidates) occupancy.watch(Bounds::around(spot, label.size));
  }
  add_page(figure, page, occupancy);

  // A later candidate must cover this many square points less.
  constexpr double cost_of_moving = 1;
  std::vector<Bounds> placed;
  for (const FloatingLabel& label : labels) {
    Spot best;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t index = 0; index < label.candidates.size(); ++index) {
      const double cost =
          cost_of_moving * static_cast<double>(index) +
          occupancy.area_covered_by(Bounds::around(label.candidates[index], label.size));
      if (cost >= least) continue;
      least = cost;
      best = label.candidates[index];
    }
    *label.place = best;
    occupancy.add(placed.emplace_back(Bounds::around(best, label.size)));
  }
  return placed;
}

}  // namespace upward::layered
