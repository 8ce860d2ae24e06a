// Readers judge by ratios: ten more crossings spoil a clean picture, and hardly show in a tangled
// one. So the score is a weighted sum of logarithms.

#include "layout/p3_order/score.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "layout/p3_order/wished_order.hpp"
#include "layout/page_fit.hpp"

namespace upward::layered {
namespace {

/// Placement takes out some of the slant that packed layers have, and adds to their width.
constexpr double sideways_share = 0.5;
constexpr double placed_width = 1.1;
/// An arc that swings out past its ends runs twice as far, and reads worse than that.
constexpr double overshoot_weight = 7;

/// To five digits, and without the C library, whose results differ between platforms.
double natural_log(double value) {
  int exponent = 0;
  const double fraction = std::frexp(value, &exponent);
  const double ratio = (fraction - 1) / (fraction + 1);
  const double square = ratio * ratio;
  return exponent * 0.6931471805599453 +
         2 * ratio *
             (1 + square * (1.0 / 3 + square * (1.0 / 5 + square * (1.0 / 7 + square / 9))));
}

/// The weighted sum of the arcs' lengths, in layers and to the power of 1.5: one arc that circles
/// the picture is worse than many that are a little longer.
double measure_length(const LevelGraph& graph, const Arrangement& arrangement, const Layers& layers,
                      std::span<const double> places) {
  // The x-coordinates that each arc reaches are enough to tell how far it runs sideways.
  struct Extent {
    double left = 1e30;
    double right = -1e30;
  };
  std::vector<Extent> extents(graph.arc_count());
  std::vector<double> x(graph.vertex_count);
  for (NodeId id = 0; id < places.size(); ++id) {
    const Node& node = arrangement.nodes[id];
    if (node.kind == NodeKind::vertex) x[node.owner] = places[id];
    if (!node.is_on_edge()) continue;
    Extent& extent = extents[node.owner];
    extent = {std::min(extent.left, places[id]), std::max(extent.right, places[id])};
  }
  // To pass one vertex is no swing.
  const double passing = 0.7 * graph.mean_width();
  double length = 0;
  for (ArcId id = 0; id < graph.arc_count(); ++id) {
    const Arc& arc = graph.arcs[id];
    const auto [left, right] = std::minmax(x[arc.lower], x[arc.upper]);
    const double overshoot = std::max(0.0, left - passing - extents[id].left) +
                             std::max(0.0, extents[id].right - passing - right);
    const double run =
        sideways_share * (right - left + overshoot_weight * overshoot) / real(graph.layer_height);
    const double rise = real(layers[arc.upper] - layers[arc.lower]);
    const double own = std::sqrt(run * run + rise * rise);
    length += std::max(real(arc.weight), 0.3) * own * std::sqrt(own);
  }
  return length;
}

}  // namespace

RoughPlaces::RoughPlaces(const LevelGraph& graph, const Arrangement& arrangement)
    : x(arrangement.nodes.size()) {
  const std::vector<Node>& nodes = arrangement.nodes;
  const auto room = [&](NodeId id) {
    return nodes[id].kind == NodeKind::vertex ? graph.widths[nodes[id].owner] : graph.dummy_width;
  };
  const std::vector<Neighbors> neighbors = find_neighbors(arrangement);
  std::vector<Coordinate> to_left(nodes.size());
  std::vector<Coordinate> to_right(nodes.size());
  for (const auto [left, right] : neighbors)
    to_left[right] = std::max(to_left[right], to_left[left] + room(left));
  std::for_each(neighbors.rbegin(), neighbors.rend(), [&](Neighbors pair) {
    to_right[pair.left] = std::max(to_right[pair.left], to_right[pair.right] + room(pair.right));
  });
  for (NodeId id = 0; id < nodes.size(); ++id) {
    width = std::max(width, real(to_left[id] + room(id) + to_right[id]));
    x[id] = real(to_left[id] - to_right[id]) / 2;
  }
}

double score(const Task& task, const Arrangement& arrangement, Work tangles) {
  const LevelGraph& graph = task.graph;
  const Tuning& tuning = task.tuning;
  const Layers layers = arrangement.layers(graph.vertex_count);
  if (LevelGraph::count_torn(graph.rank_groups, layers) > 0)
    return std::numeric_limits<double>::infinity();
  const RoughPlaces places(graph, arrangement);
  const double rows = real(arrangement.layer_count());
  const double crossings = real(std::max<Work>(tangles, 0)) / crossing_cost;
  // A few faults matter less in a large picture.
  const double floor = 1 + graph.arc_count() / 20.0;
  const double disorder = measure_disorder(graph, arrangement);
  // The other components stand beside this one.
  const double width = placed_width * places.width / std::sqrt(task.share);
  return (task.only_crossings_count ? 100 * crossings : 0) +
         tuning.crossing_weight * natural_log(crossings + 2 * floor) +
         tuning.tangle_weight * natural_log(crossings + graph.arc_count() + 30) +
         tuning.thicket_weight * natural_log(crossings + 30.0 * graph.arc_count() + 1) +
         tuning.length_weight *
             natural_log(measure_length(graph, arrangement, layers, places.x) + floor) +
         tuning.row_weight * natural_log(rows + floor) +
         tuning.shrink_weight *
             natural_log(shrinkage(width, rows * real(graph.layer_height), graph.fit)) +
         tuning.torn_peers_weight *
             natural_log(LevelGraph::count_torn(graph.peers, layers) + floor) +
         tuning.stage_weight * natural_log(real(graph.count_dummies(layers)) + floor) +
         tuning.disorder_weight * (graph.earlier.empty()
                                       ? std::min(disorder, graph.is_handed() ? 1 : 1 - disorder)
                                       : 20 * disorder);
}

double score(const Task& task, const Order& order) {
  return score(task, arrangement_of(task.graph, order.rows), order.tangles);
}

}  // namespace upward::layered
