#include "layout/orthogonal/orthogonal.hpp"

#include <algorithm>
#include <utility>

#include "layout/crossings.hpp"
#include "layout/drawing_parts.hpp"
#include "layout/orthogonal/straightening.hpp"
#include "layout/orthogonal/tracks.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

/// Between a track and a layer at which no arrowhead lies.
constexpr Coordinate plain_room = 8;

class OrthogonalRouter {
 public:
  OrthogonalRouter(const Model& model, Placement placement)
      : model_(model),
        placement_(std::move(placement)),
        nodes_(placement_.arrangement.nodes),
        node_of_(placement_.arrangement.nodes_of_vertices(model.vertex_count())),
        rows_(static_cast<std::size_t>(placement_.arrangement.layer_count())),
        ranges_(model.clusters().size()),
        drawing_(blank_drawing(model)) {}

  UntangledDrawing route(Watch& watch) && {
    pin_links();
    straighten(model_, links_, placement_, pins_, watch);
    lay_wires();
    measure_rows();
    for (std::size_t layer = 1; layer < rows_.size(); ++layer) stack(layer);
    draw_nodes();
    draw_links();
    draw_arches();
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) finish_route(edge);
    find_flows(model_.graph(), drawing_);
    drawing_.crossings = count_crossings(model_, drawing_);
    fit(drawing_);
    return std::move(drawing_);
  }

 private:
  /// A layer, and the band above it.
  struct Row {
    Coordinate center = 0;
    /// Without the arches, and with them.
    BelowAndAbove inner{};
    BelowAndAbove outer{};
    bool has_vertex = false;
    std::array<std::vector<Wire>, 2> arches{};
    std::array<std::vector<EdgeId>, 2> arched_edges{};

    std::vector<Wire> wires{};
    Index track_count = 0;
    /// The room that its first and its last track need from the layers.
    BelowAndAbove clearance{plain_room, plain_room};
    /// What the leads of one link need together.
    Coordinate least_gap = 0;
    Coordinate first_track = 0;
  };

  [[nodiscard]] VertexId vertex(Dart dart) const { return origin(model_.graph().edges(), dart); }
  [[nodiscard]] Layer layer(Dart dart) const { return nodes_[node_of_[vertex(dart)]].first; }
  [[nodiscard]] Coordinate x_of(NodeId node, Index pin) const {
    return placement_.x[node] + (pin == absent ? 0 : pins_.pins[pin].x);
  }
  [[nodiscard]] Coordinate x_of(Dart dart) const {
    return x_of(node_of_[vertex(dart)], pins_.pin_of[dart]);
  }

  [[nodiscard]] Coordinate asked_gap() const { return model_.options().edge_gap.value_or(0); }
  /// Tracks may lie closer together than the edges that pass a layer.
  [[nodiscard]] Coordinate track_step() const { return std::max(track_gap, asked_gap() * 3 / 5); }
  [[nodiscard]] Coordinate lead_at(EdgeId edge, NodeId id) const {
    if (nodes_[id].kind != NodeKind::vertex) return 0;
    const EdgeStyle& style = model_.edge(edge);
    return nodes_[id].owner == model_.ends(edge).source ? style.source_lead : style.target_lead;
  }

  void pin_links() {
    const std::vector<Link> links =
        find_links(model_.graph().edges(), model_.vertex_count(), placement_.arrangement);
    pins_ = find_pins(model_, placement_, links);
    for (const Link& link : links) {
      const auto pin_at = [&](NodeId id) {
        if (nodes_[id].kind != NodeKind::vertex) return absent;
        return pins_.pin_of[2 * link.edge + (vertex(2 * link.edge) != nodes_[id].owner)];
      };
      links_.push_back({link, pin_at(link.lower), pin_at(link.upper)});
    }
  }

  void lay_wires() {
    for (const PinnedLink& link : links_) {
      Row& row = rows_[nodes_[link.lower].last];
      const Wire& wire = row.wires.emplace_back(
          Wire{x_of(link.lower, link.lower_pin), x_of(link.upper, link.upper_pin)});
      const BelowAndAbove leads{lead_at(link.edge, link.lower), lead_at(link.edge, link.upper)};
      row.least_gap = std::max(row.least_gap, leads[0] + leads[1]);
      if (wire.from == wire.to) continue;
      const NodeId head = node_of_[model_.ends(link.edge).target];
      for (const int side : {0, 1}) {
        const bool has_head = head == (side == 0 ? link.lower : link.upper);
        row.clearance[side] = std::max(
            {row.clearance[side], leads[side], has_head ? arrow_room : 0, asked_gap() * 3 / 4});
      }
    }
    for (Row& row : rows_) row.track_count = assign_tracks(row.wires);
    for (const bool is_above : {false, true}) {
      for (const EdgeId edge : pins_.arches[is_above]) {
        Row& row = rows_[layer(2 * edge)];
        row.arches[is_above].push_back({x_of(2 * edge), x_of(2 * edge + 1)});
        row.arched_edges[is_above].push_back(edge);
      }
    }
  }

  void measure_rows() {
    for (const Node& node : nodes_) {
      Row& row = rows_[node.first];
      BelowAndAbove own{};
      if (node.kind == NodeKind::vertex) own = pins_.around[node.owner].extent;
      if (node.kind == NodeKind::label)
        own.fill(half(model_.edge(node.owner).label.value_or(Size{}).height));
      if (node.is_border()) ranges_[node.owner] = {node.first, node.last};
      row.has_vertex |= node.kind == NodeKind::vertex;
      row.inner = {std::max(row.inner[0], own[0]), std::max(row.inner[1], own[1])};
    }
    std::vector<BelowAndAbove> extents;
    for (Row& row : rows_) {
      for (const int side : {0, 1}) {
        const Index count = assign_arch_tracks(row.arches[side]);
        row.outer[side] = row.inner[side] + (count == 0 ? 0 : arrow_room + (count - 1) * track_gap);
      }
      extents.push_back(row.outer);
    }
    frame_room_ = measure_frames(model_, ranges_, extents);
  }

  /// Puts the layer above the one before it, with the tracks in the middle between their frames.
  void stack(std::size_t layer) {
    Row& lower = rows_[layer - 1];
    Row& upper = rows_[layer];
    const BelowAndAbove frames{frame_room_.of_layer[layer - 1][1], frame_room_.of_layer[layer][0]};
    // A layer of labels, or of nothing, makes up for narrower gaps.
    Coordinate gap = model_.layer_gap() / (lower.has_vertex && upper.has_vertex ? 1 : 2);
    if (frames[0] + frames[1] > 0)
      gap = std::max({gap - frames[0] - frames[1], gap / 2, 2 * plain_room});
    const Coordinate tracks = lower.track_count == 0 ? 0
                                                     : lower.clearance[0] + lower.clearance[1] +
                                                           (lower.track_count - 1) * track_step();
    gap = std::max({gap, tracks, lower.least_gap - frames[0] - frames[1]});
    const Coordinate bottom = lower.center + lower.outer[1] + frames[0];
    lower.first_track = bottom + lower.clearance[0] + (gap - tracks) / 2;
    upper.center = bottom + gap + frames[1] + upper.outer[0];
  }

  void draw_nodes() {
    std::vector<Coordinate> left_borders(ranges_.size());
    for (NodeId id = 0; id < nodes_.size(); ++id) {
      const auto [kind, owner, first, last] = nodes_[id];
      const Point at{placement_.x[id], rows_[first].center};
      if (kind == NodeKind::vertex) {
        drawing_.boxes[owner] = {at, pins_.around[owner].size};
      } else if (kind == NodeKind::label) {
        const Size size = model_.edge(owner).label.value_or(Size{});
        const Coordinate offset =
            model_.edge(owner).label_on_edge ? 0 : label_gap + half(size.width);
        drawing_.edge_labels[owner] = {at + Point{offset, 0}, size};
      } else if (kind == NodeKind::left_border) {
        left_borders[owner] = at.x;
      } else if (kind == NodeKind::right_border) {
        const auto [below, above] = frame_room_.of_cluster[owner];
        draw_frame(model_, owner, {left_borders[owner], at.y - rows_[first].outer[0] - below},
                   {at.x, rows_[last].center + rows_[last].outer[1] + above}, drawing_);
      }
    }
    for (const auto& [edge, id, box] : pins_.edge_labels)
      drawing_.edge_labels[edge] = {drawing_.boxes[id].center + box.center, box.size};
    for (const auto& [owner, id, box] : pins_.outside_labels)
      drawing_.outside_labels[owner] = {drawing_.boxes[id].center + box.center, box.size};
  }

  /// Only the bends, from the bottom up.
  void draw_links() {
    std::vector<std::size_t> drawn(rows_.size());
    for (const PinnedLink& link : links_) {
      const Layer band = nodes_[link.lower].last;
      const Wire& wire = rows_[band].wires[drawn[band]++];
      const auto run = [&](Coordinate from, Coordinate to, Index track) {
        if (from == to) return;
        const Coordinate y = rows_[band].first_track + track * track_step();
        drawing_.routes[link.edge].insert(drawing_.routes[link.edge].end(), {{from, y}, {to, y}});
      };
      run(wire.from, wire.turn, wire.track);
      run(wire.turn, wire.to, wire.second_track);
    }
  }

  void draw_arches() {
    for (const Row& row : rows_) {
      for (const int side : {0, 1}) {
        for (std::size_t at = 0; at < row.arches[side].size(); ++at) {
          const Wire& arch = row.arches[side][at];
          const Coordinate reach = row.inner[side] + arrow_room + arch.track * track_gap;
          const Coordinate y = row.center + (side == 0 ? -reach : reach);
          drawing_.routes[row.arched_edges[side][at]] = {{arch.from, y}, {arch.to, y}};
        }
      }
    }
  }

  /// Turns the route to run from the source, and adds its stubs.
  void finish_route(EdgeId edge) {
    std::vector<Point>& route = drawing_.routes[edge];
    if (layer(2 * edge) > layer(2 * edge + 1)) std::ranges::reverse(route);
    for (const Dart dart : {2 * edge + 1, 2 * edge}) {
      const Index pin = pins_.pin_of[dart];
      std::vector<Point>& stub = pins_.stubs[dart];
      if (stub.empty()) stub.push_back({pins_.pins[pin].x, 0});
      std::ranges::reverse(stub);
      for (const Point point : stub) route.push_back(drawing_.boxes[vertex(dart)].center + point);
      std::ranges::reverse(route);
      if (pin == absent || pins_.pins[pin].end_count == 1) continue;
      drawing_.bundles.resize(model_.edge_count());
      drawing_.bundles[edge] = pin;
    }
    drop_needless_points(route);
  }

  const Model& model_;
  Placement placement_;
  const std::vector<Node>& nodes_;
  std::vector<NodeId> node_of_;
  Pins pins_;
  std::vector<PinnedLink> links_;
  std::vector<Row> rows_;
  std::vector<LayerRange> ranges_;
  FrameRoom frame_room_;
  UntangledDrawing drawing_;
};

}  // namespace

UntangledDrawing route_orthogonally(const Model& model, Placement placement, Watch& watch) {
  return OrthogonalRouter(model, std::move(placement)).route(watch);
}

}  // namespace upward::layered
