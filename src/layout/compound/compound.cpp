#include "layout/compound/compound.hpp"

#include <algorithm>
#include <utility>

#include "layout/compound/cutting.hpp"
#include "layout/compound/level_drawing.hpp"
#include "layout/crossings.hpp"
#include "layout/drawing_parts.hpp"
#include "layout/frames.hpp"

namespace upward::layered {
namespace {

bool is_compound(const UntangleOptions& options) {
  return std::ranges::any_of(options.clusters,
                             [](const Cluster& cluster) {
                               return cluster.direction != Port::Side::any ||
                                      !cluster.ports.empty();
                             }) ||
         std::ranges::any_of(options.edges, [](const EdgeStyle& edge) {
           return edge.source_cluster || edge.target_cluster;
         });
}

class Assembler {
 public:
  Assembler(const Model& model, const Nesting& nesting)
      : model_(model),
        nesting_(nesting),
        whole_(blank_drawing(model)),
        bundles_(whole_),
        centers_(model.clusters().size()) {}

  UntangledDrawing draw(std::span<const Point> goals, const Drawer& drawer) && {
    const ClusterId count = model_.clusters().size();
    Outsides outsides{std::vector<Size>(count), {}};
    for (Dart dart = 0; dart < 2 * model_.edge_count(); ++dart)
      outsides.ports.push_back(nesting_.frame(dart) == whole_graph ? model_.port(dart)
                                                                   : std::nullopt);
    const UntangleOptions settings = settings_of(model_);
    UntangleOptions inner_settings = settings;
    inner_settings.aspect.reset();
    inner_settings.fit.reset();
    std::vector<LevelDrawing> levels(count);
    for (ClusterId id = count; id-- > 0;) {
      if (!nesting_.is_level(id)) continue;
      levels[id] = draw_level(model_, nesting_, id, id == whole_graph ? settings : inner_settings,
                              goals, drawer, outsides);
    }
    for (ClusterId id = 0; id < count; ++id) {
      if (nesting_.is_level(id)) add_level(id, outsides.sizes[id], std::move(levels[id]));
    }
    find_flows(model_.graph(), whole_);
    whole_.route_frames.resize(model_.edge_count());
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) finish_route(edge);
    note_directions();
    whole_.crossings = count_crossings(model_, whole_);
    fit(whole_);
    return std::move(whole_);
  }

 private:
  /// The levels around it have been added.
  void add_level(ClusterId id, Size size, LevelDrawing drawn) {
    const Level& level = nesting_.level(id);
    UntangledDrawing& part = drawn.drawing;
    move_by(part, centers_[id]);
    if (id != whole_graph) {
      const Rectangle frame = Rectangle::around({centers_[id], size});
      draw_frame(model_, id, frame.low, frame.high, whole_);
    }
    for (std::size_t at = 0; at < level.items.size(); ++at) {
      const Item item = level.items[at];
      if (const ClusterId closed = nesting_.cluster_of_item(item); closed != whole_graph) {
        centers_[closed] = part.boxes[at].center;
      } else {
        whole_.boxes[item] = part.boxes[at];
        whole_.outside_labels[item] = part.outside_labels[at];
      }
    }
    for (std::size_t at = 0; at < level.open_clusters.size(); ++at) {
      whole_.frames[level.open_clusters[at] - 1] = part.frames[at];
      whole_.cluster_labels[level.open_clusters[at] - 1] = part.cluster_labels[at];
    }
    bundles_.begin_part();
    for (const LevelProblem::Piece& piece : drawn.pieces) add_piece(piece, part);
  }

  void add_piece(const LevelProblem::Piece& piece, const UntangledDrawing& part) {
    const EdgeId edge = edge_of(piece.dart);
    const std::vector<Point>& points = part.routes[piece.edge];
    std::vector<Point>& route = whole_.routes[edge];
    if (is_forward(piece.dart)) {
      route.insert(route.begin(), points.begin(), points.end());
    } else {
      route.insert(route.end(), points.rbegin(), points.rend());
    }
    if (piece.is_passing) return;
    whole_.edge_labels[edge] = part.edge_labels[piece.edge];
    bundles_.copy(part, piece.edge, edge);
  }

  void finish_route(EdgeId edge) {
    std::vector<Point>& route = whole_.routes[edge];
    RouteFrames& frames = whole_.route_frames[edge];
    for (const Dart dart : {2 * edge, 2 * edge + 1}) {
      if (const ClusterId id = nesting_.frame(dart); id != whole_graph) {
        (is_forward(dart) ? frames.source : frames.target) = id - 1;
        if (!nesting_.is_within(dart))
          cutter_.cut_start(route, Rectangle::around(whole_.frames[id - 1].value_or(Box())));
      }
      std::ranges::reverse(route);
    }
    // The curves of a bundle part at the points that its routes have in common.
    if (whole_.bundles.empty() || !whole_.bundles[edge] || model_.options().orthogonal)
      drop_needless_points(route);
    if (!frames.source && !frames.target) return;
    const Coordinate rise = route.back().y - route.front().y;
    whole_.flows[edge] = frames.source == frames.target ? Flow::loop
                         : rise == 0                    ? Flow::flat
                         : rise > 0                     ? Flow::forward
                                                        : Flow::backward;
  }

  void note_directions() {
    for (ClusterId id = 1; id < model_.clusters().size(); ++id) {
      const Level& level = nesting_.level(id);
      const bool has_direction = model_.cluster(id).direction != Port::Side::any ||
                                 !level.passing.empty() || !level.ports.empty();
      whole_.directions.push_back(has_direction ? level.turn(Port::Side::top) : Port::Side::any);
    }
  }

  const Model& model_;
  const Nesting& nesting_;
  UntangledDrawing whole_;
  BundleNumbers bundles_;
  RouteCutter cutter_;
  /// Of the closed clusters.
  std::vector<Point> centers_;
};

/// Whether two edges of one vertex pass through a frame, in an order that must be chosen blindly.
bool has_blind_choice(const Model& model, const Nesting& nesting) {
  for (ClusterId id = 1; id < model.clusters().size(); ++id) {
    std::vector<Item> items;
    for (const Dart dart : nesting.level(id).passing) items.push_back(nesting.item_at(dart, id));
    std::ranges::sort(items);
    if (std::ranges::adjacent_find(items) != items.end()) return true;
  }
  return false;
}

}  // namespace

UntangledDrawing draw_compound(const Model& model, const Drawer& drawer,
                               std::vector<std::string>& warnings) {
  if (!is_compound(model.options()) || model.vertex_count() == 0) return drawer(model);
  const Nesting nesting(model, warnings);
  std::vector<Point> goals(2 * std::size_t{model.edge_count()});
  UntangledDrawing first = Assembler(model, nesting).draw(goals, drawer);
  if (first.crossings == 0 || !has_blind_choice(model, nesting)) return first;

  for (EdgeId edge = 0; edge < model.edge_count(); ++edge) {
    goals[2 * std::size_t{edge}] = first.routes[edge].back();
    goals[2 * std::size_t{edge} + 1] = first.routes[edge].front();
  }
  UntangledDrawing second = Assembler(model, nesting).draw(goals, drawer);
  return std::move(second.crossings < first.crossings ? second : first);
}

}  // namespace upward::layered
