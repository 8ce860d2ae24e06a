#include "verify/routes.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <utility>
#include <vector>

#include "verify/boxes.hpp"
#include "verify/intersections.hpp"
#include "verify/rectangle_index.hpp"

namespace upward::verifier {
namespace {

/// Whether the point lies in the port's area, which is cut off at the box. One point of slack
/// allows for sides that fall between whole numbers.
bool is_at_port(Point point, const Port& port, const Box& box) {
  if (!in_range(port.area, Coordinate{1} << 60)) return false;
  const auto [low, high] = doubled(port.area);
  const Point offset = doubled(Point{point.x - box.center.x, point.y - box.center.y});
  const auto within = [](Coordinate at, Coordinate from, Coordinate to, Coordinate reach) {
    return std::min(from, reach) - 2 <= at && at <= std::max(to, -reach) + 2;
  };
  return within(offset.x, low.x, high.x, box.size.width) &&
         within(offset.y, low.y, high.y, box.size.height);
}

/// How far `inner` keeps from the nearest side of `outer`. It is negative if it reaches outside.
Coordinate inset_of(const Rectangle& inner, const Rectangle& outer) {
  return std::min({inner.low.x - outer.low.x, inner.low.y - outer.low.y,
                   outer.high.x - inner.high.x, outer.high.y - inner.high.y});
}

class RouteChecker {
 public:
  RouteChecker(const UntangledDrawing& drawing, const UntangleOptions& options, const Names& names)
      : graph_(names.graph), drawing_(drawing), options_(options), names_(names) {}

  void check() {
    const auto is_empty_or = [](const auto& list, std::size_t size) {
      return list.empty() || list.size() == size;
    };
    if (!is_empty_or(drawing_.route_frames, graph_.edge_count()) ||
        !is_empty_or(drawing_.bundles, graph_.edge_count()) ||
        !is_empty_or(drawing_.directions, drawing_.frames.size())) {
      throw Flaw{"the drawing has a list of frames, bundles or directions of the wrong length"};
    }
    find_directed_clusters();
    check_cluster_ports();
    for (edge_ = 0; edge_ < graph_.edge_count(); ++edge_) {
      const std::vector<Point>& route = drawing_.routes[edge_];
      const EdgeStyle style = options_.edges.empty() ? EdgeStyle() : options_.edges[edge_];
      require(std::ranges::all_of(route, [](Point point) { return in_range(point, exact_limit); }),
              " is out of range");
      require(route.size() >= 2, " does not join its ends");
      check_ends(style);
      require(!style.label || (edge_ < drawing_.edge_labels.size() && drawing_.edge_labels[edge_]),
              " has no box for its label");
      require(!options_.orthogonal || std::ranges::adjacent_find(route, is_slanted) == route.end(),
              " has a slanted stretch");
      if (frames() == RouteFrames()) check_flow(style);
      check_bundle();
    }
  }

 private:
  /// A frame, or else a vertex.
  using End = std::pair<std::optional<std::size_t>, VertexId>;

  static bool is_slanted(Point from, Point to) { return from.x != to.x && from.y != to.y; }

  void require(bool holds, const char* otherwise) const {
    if (!holds) throw Flaw{"edge " + names_.edge(edge_) + otherwise};
  }
  [[nodiscard]] RouteFrames frames() const {
    return drawing_.route_frames.empty() ? RouteFrames() : drawing_.route_frames[edge_];
  }
  [[nodiscard]] std::optional<Rectangle> frame(std::size_t index) const {
    const std::optional<Box> box =
        index < drawing_.frames.size() ? drawing_.frames[index] : std::nullopt;
    return box ? std::optional(doubled(*box)) : std::nullopt;
  }

  void find_directed_clusters() {
    directed_.resize(graph_.vertex_count());
    if (drawing_.directions.empty()) return;
    std::vector<Rectangle> boxes;
    boxes.reserve(drawing_.boxes.size());
    for (const Box& box : drawing_.boxes) boxes.push_back(doubled(box));
    const RectangleIndex near_boxes(boxes);
    for (std::size_t index = 0; index < drawing_.directions.size(); ++index) {
      const std::optional<Rectangle> own = frame(index);
      if (!own || drawing_.directions[index] == Port::Side::any) continue;
      for (const std::size_t vertex : near_boxes.near(*own)) {
        std::optional<std::size_t>& inner = directed_[vertex];
        if (own->encloses(boxes[vertex]) && (!inner || frame(*inner).value_or(*own).encloses(*own)))
          inner = index;
      }
    }
  }

  /// A vertex that stands on the frame of its cluster is a port, whose edges may come from any
  /// side.
  [[nodiscard]] bool stands_on(VertexId vertex, std::size_t cluster) const {
    return inset_of(doubled(drawing_.boxes[vertex]), frame(cluster).value_or(Rectangle())) == 0;
  }

  void check_cluster_ports() const {
    for (std::size_t index = 0; index < options_.clusters.size(); ++index) {
      for (const auto [vertex, side] : options_.clusters[index].ports) {
        if (vertex >= graph_.vertex_count() || !stands_on(vertex, index)) continue;
        const Rectangle box = doubled(drawing_.boxes[vertex]);
        const Rectangle own = frame(index).value_or(Rectangle());
        const std::array touches{true, box.low.x == own.low.x, box.high.x == own.high.x,
                                 box.low.y == own.low.y, box.high.y == own.high.y};
        if (!touches[static_cast<std::size_t>(side)])
          throw Flaw{"port " + names_.vertex(vertex) + " is on the wrong side of its frame"};
      }
    }
  }

  void check_ends(const EdgeStyle& style) const {
    const auto [source, target] = graph_.edges()[edge_];
    const std::vector<Point>& route = drawing_.routes[edge_];
    check_end(route.front(), {frames().source, source}, style.source_cluster);
    check_end(route.back(), {frames().target, target}, style.target_cluster);
    require(!style.source_port || frames().source ||
                is_at_port(route.front(), *style.source_port, drawing_.boxes[source]),
            " does not start at its port");
    require(!style.target_port || frames().target ||
                is_at_port(route.back(), *style.target_port, drawing_.boxes[target]),
            " does not end at its port");
  }

  /// A cluster that does not hold the vertex cannot be `asked` for.
  void check_end(Point point, End end, std::optional<std::size_t> asked) const {
    const Rectangle box = doubled(drawing_.boxes[end.second]);
    const std::optional<Rectangle> asked_frame = asked ? frame(*asked) : std::nullopt;
    require(end.first == asked || !asked_frame || !asked_frame->encloses(box),
            " does not end at the frame that it should");
    if (!end.first) return require(box.holds(doubled(point)), " does not join its ends");
    const std::optional<Rectangle> own = frame(*end.first);
    require(own && std::abs(inset_of({doubled(point), doubled(point)}, *own)) <= 1,
            " does not meet the frame of its cluster");
  }

  void check_flow(const EdgeStyle& style) const {
    const auto [source, target] = graph_.edges()[edge_];
    const Point from = drawing_.boxes[source].center;
    const Point to = drawing_.boxes[target].center;
    const Flow by_height = to.y > from.y   ? Flow::forward
                           : to.y < from.y ? Flow::backward
                                           : Flow::flat;
    require(drawing_.flows[edge_] == (source == target ? Flow::loop : by_height),
            " does not have the flow that its ends give it");

    const std::optional<std::size_t> cluster = directed_[source];
    if (style.source_port || style.target_port || cluster != directed_[target]) return;
    if (cluster && (stands_on(source, *cluster) || stands_on(target, *cluster))) return;
    const Port::Side direction = cluster ? drawing_.directions[*cluster] : Port::Side::top;
    const auto along =
        direction == Port::Side::left || direction == Port::Side::right ? &Point::x : &Point::y;
    const auto turns_back = [&](Coordinate one, Coordinate next) {
      return one == next ? !options_.orthogonal : (next > one) != (to.*along > from.*along);
    };
    const std::vector<Point>& route = drawing_.routes[edge_];
    require(from.*along == to.*along ||
                std::ranges::adjacent_find(route, turns_back, along) == route.end(),
            " turns back");
  }

  /// Without a common end, a reader could follow a bundle between vertices that have no edge.
  void check_bundle() {
    const auto bundle = drawing_.bundles.empty() ? std::nullopt : drawing_.bundles[edge_];
    if (!bundle) return;
    const auto [source, target] = graph_.edges()[edge_];
    const std::vector<End> own{{frames().source, frames().source ? 0 : source},
                               {frames().target, frames().target ? 0 : target}};
    std::vector<End>& common = common_ends_.try_emplace(*bundle, own).first->second;
    std::erase_if(common, [&](const End& end) { return end != own[0] && end != own[1]; });
    require(!common.empty(), " has no end in common with the rest of its bundle");
  }

  const Digraph& graph_;
  const UntangledDrawing& drawing_;
  const UntangleOptions& options_;
  const Names& names_;
  /// Per vertex, the innermost cluster around it that has a direction.
  std::vector<std::optional<std::size_t>> directed_;
  std::map<std::uint32_t, std::vector<End>> common_ends_;
  /// The one being checked.
  EdgeId edge_ = 0;
};

}  // namespace

void check_routes(const UntangledDrawing& drawing, const UntangleOptions& options,
                  const Names& names) {
  RouteChecker(drawing, options, names).check();
}

}  // namespace upward::verifier
