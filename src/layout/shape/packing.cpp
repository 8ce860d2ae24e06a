#include "layout/shape/packing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/disjoint_sets.hpp"
#include "layout/drawing_parts.hpp"
#include "layout/shape/shelves.hpp"

namespace upward::layered {
namespace {

/// One of the parts to pack, with the ids that its edges and clusters have in the whole.
struct Tile {
  Part part;
  std::vector<EdgeId> edges{};
  std::vector<std::size_t> clusters{};
  UntangledDrawing drawing{};
};

class TileCutter {
 public:
  explicit TileCutter(const Model& model)
      : model_(model),
        sets_(std::size_t{model.vertex_count()} + model.clusters().size()),
        tile_of_(std::size_t{model.vertex_count()} + model.clusters().size(), absent),
        local_(tile_of_.size()) {}

  std::vector<Tile> cut() && {
    join();
    UntangleOptions settings = settings_of(model_);
    settings.aspect.reset();
    for (VertexId id = 0; id < model_.vertex_count(); ++id) {
      Index& index = tile_of_[sets_.find(id)];
      if (index == absent) {
        index = count_of(tiles_);
        tiles_.push_back({{settings}});
      }
      local_[id] = tiles_[index].part.add_vertex(id, model_.size(id), model_.vertex(id),
                                                 earlier_place(model_, id));
    }
    add_clusters();
    add_edges();
    for (RankGroup group : model_.options().ranks) {
      if (group.vertices.empty()) continue;
      Tile& own = tile(group.vertices.front());
      for (VertexId& member : group.vertices) member = local_[member];
      own.part.options.ranks.push_back(std::move(group));
    }
    return std::move(tiles_);
  }

 private:
  /// The sets hold the vertices, and then the clusters.
  [[nodiscard]] Index member_for(ClusterId id) const { return model_.vertex_count() + id; }
  Tile& tile(Index member) { return tiles_[tile_of_[sets_.find(member)]]; }

  void join() {
    const auto join_cluster = [&](Index member, ClusterId id) {
      if (id != whole_graph) sets_.join(member, member_for(id));
    };
    for (VertexId id = 0; id < model_.vertex_count(); ++id)
      join_cluster(id, model_.cluster_of()[id]);
    for (ClusterId id = 1; id < model_.clusters().size(); ++id) {
      join_cluster(member_for(id), model_.clusters().parent(id));
      for (const ClusterPort& port : model_.cluster(id).ports) join_cluster(port.vertex, id);
    }
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      const auto [source, target] = model_.ends(edge);
      sets_.join(source, target);
      for (const auto index :
           {model_.edge(edge).source_cluster, model_.edge(edge).target_cluster}) {
        if (index) join_cluster(source, static_cast<ClusterId>(*index + 1));
      }
    }
    for (const RankGroup& group : model_.options().ranks) {
      for (const VertexId member : group.vertices) sets_.join(group.vertices.front(), member);
    }
  }

  void add_clusters() {
    for (ClusterId id = 1; id < model_.clusters().size(); ++id) {
      if (tile_of_[sets_.find(member_for(id))] == absent) continue;
      Tile& own = tile(member_for(id));
      local_[member_for(id)] = count_of(own.clusters);
      own.clusters.push_back(id - 1);
      Cluster& cluster = own.part.options.clusters.emplace_back(model_.cluster(id));
      cluster.vertices.clear();
      localize(cluster.parent);
      for (ClusterPort& port : cluster.ports) port.vertex = local_[port.vertex];
    }
    for (VertexId id = 0; id < model_.vertex_count(); ++id) {
      if (const ClusterId own = model_.cluster_of()[id]; own != whole_graph)
        tile(id).part.options.clusters[local_[member_for(own)]].vertices.push_back(local_[id]);
    }
  }

  void localize(std::optional<std::size_t>& index) const {
    if (index) index = local_[member_for(static_cast<ClusterId>(*index + 1))];
  }

  void add_edges() {
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      const auto [source, target] = model_.ends(edge);
      EdgeStyle style = model_.edge(edge);
      localize(style.source_cluster);
      localize(style.target_cluster);
      tile(source).part.add_edge({local_[source], local_[target]}, style);
      tile(source).edges.push_back(edge);
    }
  }

  const Model& model_;
  DisjointSets sets_;
  /// By the representative of a set.
  std::vector<Index> tile_of_;
  /// The id of each vertex and cluster within its tile.
  std::vector<Index> local_;
  std::vector<Tile> tiles_;
};

/// Only a tile that is wider than all of them together should be is drawn narrower.
void draw_tiles(const Model& model, std::span<Tile> tiles, const Drawer& drawer) {
  double area = 0;
  for (Tile& tile : tiles) {
    tile.drawing = tile.part.draw(model, drawer);
    area += real(tile.drawing.size.width + model.box_gap()) *
            real(tile.drawing.size.height + model.layer_gap());
  }
  const std::optional<double> aspect = model.options().aspect;
  for (Tile& tile : tiles) {
    if (!aspect || real(tile.drawing.size.width) <= 1.5 * std::sqrt(area * *aspect)) continue;
    tile.part.options.aspect = aspect;
    tile.drawing = tile.part.draw(model, drawer);
  }
}

void add_tile(Tile& tile, UntangledDrawing& whole, BundleNumbers& bundles) {
  UntangledDrawing& part = tile.drawing;
  const auto copy = [&](auto list, const auto& ids, std::size_t count) {
    if (!(part.*list).empty()) (whole.*list).resize(count);
    for (std::size_t at = 0; at < (part.*list).size(); ++at)
      (whole.*list)[ids[at]] = std::move((part.*list)[at]);
  };
  for (RouteFrames& frames : part.route_frames) {
    if (frames.source) frames.source = tile.clusters[*frames.source];
    if (frames.target) frames.target = tile.clusters[*frames.target];
  }
  copy(&UntangledDrawing::boxes, tile.part.originals, whole.boxes.size());
  copy(&UntangledDrawing::outside_labels, tile.part.originals, whole.boxes.size());
  copy(&UntangledDrawing::routes, tile.edges, whole.routes.size());
  copy(&UntangledDrawing::flows, tile.edges, whole.routes.size());
  copy(&UntangledDrawing::edge_labels, tile.edges, whole.routes.size());
  copy(&UntangledDrawing::route_frames, tile.edges, whole.routes.size());
  copy(&UntangledDrawing::frames, tile.clusters, whole.frames.size());
  copy(&UntangledDrawing::cluster_labels, tile.clusters, whole.frames.size());
  copy(&UntangledDrawing::directions, tile.clusters, whole.frames.size());
  bundles.begin_part();
  for (EdgeId edge = 0; edge < tile.edges.size(); ++edge)
    bundles.copy(part, edge, tile.edges[edge]);
  whole.crossings += part.crossings;
}

}  // namespace

UntangledDrawing draw_packed(const Model& model, const Drawer& drawer) {
  const UntangleOptions& options = model.options();
  if (!options.pack && !options.aspect) return drawer(model);
  std::vector<Tile> tiles = TileCutter(model).cut();
  if (tiles.size() <= 1) return drawer(model);
  draw_tiles(model, tiles, drawer);

  std::vector<Size> sizes;
  sizes.reserve(tiles.size());
  for (const Tile& tile : tiles) sizes.push_back(tile.drawing.size);
  const Coordinate gap =
      options.pack.value_or(std::max(model.box_gap(), model.layer_gap() * 2 / 3));
  const std::vector<Point> corners =
      pack_rectangles(sizes, std::max<Coordinate>(gap, 2), options.aspect.value_or(1));
  UntangledDrawing whole = blank_drawing(model);
  BundleNumbers bundles(whole);
  for (std::size_t at = 0; at < tiles.size(); ++at) {
    move_by(tiles[at].drawing, corners[at]);
    add_tile(tiles[at], whole, bundles);
  }
  fit(whole);
  return whole;
}

}  // namespace upward::layered
