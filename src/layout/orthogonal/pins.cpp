// Decides which way each edge runs, and puts the labels beside the vertices.

#include "layout/orthogonal/pins.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "layout/orthogonal/vertex_pins.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

class PinFinder {
  using Way = Exit::Way;

 public:
  PinFinder(const Model& model, const Placement& placement)
      : model_(model),
        placement_(placement),
        nodes_(placement.arrangement.nodes),
        node_of_(placement.arrangement.nodes_of_vertices(model.vertex_count())),
        ends_(model.vertex_count()),
        has_loop_(model.vertex_count()) {
    pins_.around.resize(model.vertex_count());
    pins_.pin_of.assign(2 * std::size_t{model.edge_count()}, absent);
    pins_.stubs.resize(pins_.pin_of.size());
  }

  Pins find(std::span<const Link> links) && {
    std::ranges::for_each(links, [&](const Link& link) { add_link(link); });
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      if (model_.is_loop(edge)) add_loop(edge);
    }
    add_flat_edges();
    for (VertexId id = 0; id < model_.vertex_count(); ++id) {
      const auto lines = lines_.find(id);
      pin_vertex(model_, id, std::move(ends_[id]),
                 lines == lines_.end() ? FlatLines() : lines->second, pins_);
    }
    add_labels();
    return std::move(pins_);
  }

 private:
  /// It goes beside the vertex: above `bottom`, or else level with the centre.
  struct Label {
    EdgeId edge;
    VertexId vertex;
    Hand hand;
    std::optional<Coordinate> bottom;
  };

  [[nodiscard]] VertexId vertex(Dart dart) const { return origin(model_.graph().edges(), dart); }

  [[nodiscard]] bool has_label_on(VertexId id, Hand hand) const {
    const VertexStyle& style = model_.vertex(id);
    return style.outside_label && style.label_on_right == (hand == right_hand);
  }

  void add_link(const Link& link) {
    for (const bool is_upward : {false, true}) {
      const NodeId own = is_upward ? link.lower : link.upper;
      const NodeId next = is_upward ? link.upper : link.lower;
      if (nodes_[own].kind != NodeKind::vertex) continue;
      const Dart dart = 2 * link.edge + (model_.ends(link.edge).source != nodes_[own].owner);
      const Coordinate far_port = nodes_[next].kind == NodeKind::vertex
                                      ? find_exit(model_, twin(dart), !is_upward).order()
                                      : 0;
      ends_[vertex(dart)].push_back(
          {dart,
           is_upward,
           {0, next, far_port, placement_.arrangement.edge_order[link.edge]},
           find_exit(model_, dart, is_upward),
           placement_.x[next] < placement_.x[own] ? left_hand : right_hand});
    }
  }

  /// A loop lies beside its box if its ports allow that.
  void add_loop(EdgeId edge) {
    has_loop_[vertex(2 * edge)] = true;
    for (const Hand hand : {right_hand, left_hand}) {
      const std::array starts{find_flat_exit(model_, 2 * edge, hand == right_hand),
                              find_flat_exit(model_, 2 * edge + 1, hand == right_hand)};
      if (!starts[0] || !starts[1]) continue;
      for (const Dart end : {0U, 1U}) {
        const auto [x, y] = starts[end].value_or(Point());
        ends_[vertex(2 * edge)].push_back(
            {2 * edge + end, false, {}, {Way::sideways, y, x, x}, hand, true});
      }
      labels_.push_back({edge, vertex(2 * edge), hand, std::nullopt});
      return;
    }
    add_arch(2 * edge + (find_exit(model_, 2 * edge, true).order() >
                         find_exit(model_, 2 * edge + 1, true).order()));
  }

  void add_arch(Dart left) {
    const auto count_behind = [&](bool is_upward) {
      return (find_exit(model_, left, is_upward).way == Way::behind) +
             (find_exit(model_, twin(left), is_upward).way == Way::behind);
    };
    const bool is_upward = count_behind(true) <= count_behind(false);
    const EdgeId edge = edge_of(left);
    pins_.arches[is_upward].push_back(edge);
    for (const Dart dart : {left, twin(left)}) {
      const int heading = model_.is_loop(edge) || dart == left ? 1 : -1;
      const Work nesting = dart == left ? -Work{edge} - 1 : edge;
      ends_[vertex(dart)].push_back({dart,
                                     is_upward,
                                     {heading, -Work{node_of_[vertex(twin(dart))]}, 0, nesting},
                                     find_exit(model_, dart, is_upward),
                                     heading < 0 ? left_hand : right_hand});
    }
    labels_.push_back({edge, vertex(left), right_hand, half(model_.size(vertex(left)).height)});
  }

  void add_flat_edges() {
    std::vector<VertexId> next_vertex(model_.vertex_count(), absent);
    std::vector<VertexId> last(static_cast<std::size_t>(placement_.arrangement.layer_count()),
                               absent);
    for (const Node& node : nodes_) {
      if (node.kind != NodeKind::vertex && node.kind != NodeKind::label) continue;
      const VertexId id = node.kind == NodeKind::vertex ? node.owner : absent;
      const VertexId before = std::exchange(last[node.first], id);
      if (before != absent) next_vertex[before] = id;
    }
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      const NodeId source = node_of_[vertex(2 * edge)];
      const NodeId target = node_of_[vertex(2 * edge + 1)];
      if (source == target || nodes_[source].first != nodes_[target].first) continue;
      const Dart left = 2 * edge + (source > target);
      if (next_vertex[vertex(left)] != vertex(twin(left)) || !add_line(left)) add_arch(left);
    }
  }

  /// False if no level line joins the two ends. Further lines lie below the first and its label.
  bool add_line(Dart left) {
    const Dart right = twin(left);
    const std::optional<Point> from = find_flat_exit(model_, left, true);
    const std::optional<Point> to = find_flat_exit(model_, right, false);
    if (!from || !to || has_loop_[vertex(left)] || has_loop_[vertex(right)] ||
        has_label_on(vertex(left), right_hand) || has_label_on(vertex(right), left_hand))
      return false;
    std::set<Coordinate>& taken = lines_[vertex(left)][right_hand];
    const bool has_port = model_.has_port(edge_of(left));
    if (!taken.empty() && (has_port || model_.edge(edge_of(left)).label)) return false;
    const Coordinate y = !taken.empty()      ? *taken.begin() - widest_pin_gap
                         : model_.port(left) ? from->y
                                             : to->y;
    const auto fits = [&](Dart dart, Point start) {
      return model_.port(dart) ? start.y == y : 3 * std::abs(y) <= model_.size(vertex(dart)).height;
    };
    if (!fits(left, *from) || !fits(right, *to)) return false;
    taken.insert(y);
    lines_[vertex(right)][left_hand].insert(y);
    pins_.stubs[left] = {{from->x, y}};
    pins_.stubs[right] = {{to->x, y}};
    labels_.push_back({edge_of(left), vertex(left), right_hand, y});
    return true;
  }

  /// `inner` is the reach of what the box must clear.
  Box take_room(VertexId id, Hand hand, Size size, Coordinate inner, Coordinate y) {
    Surroundings& around = pins_.around[id];
    const Coordinate offset = inner + label_gap + half(size.width);
    around.reach[hand] = std::max(around.reach[hand], offset + half(size.width));
    around.extent = {std::max(around.extent[0], half(size.height) - y),
                     std::max(around.extent[1], half(size.height) + y)};
    return {{sign_of(hand == right_hand) * offset, y}, size};
  }

  /// From the box outward, in the order of the loops.
  void add_labels() {
    for (const auto& [edge, id, hand, bottom] : labels_) {
      const std::optional<Size>& size = model_.edge(edge).label;
      if (!size) continue;
      const Coordinate y = bottom ? *bottom + label_gap + half(size->height) : 0;
      const Coordinate inner = pins_.around[id].reach[hand] + (bottom ? track_gap : 0);
      pins_.edge_labels.push_back({edge, id, take_room(id, hand, *size, inner, y)});
    }
    for (VertexId id = 0; id < model_.vertex_count(); ++id) {
      const std::optional<Size>& size = model_.vertex(id).outside_label;
      if (!size) continue;
      const Hand hand = model_.vertex(id).label_on_right ? right_hand : left_hand;
      pins_.outside_labels.push_back(
          {id, id, take_room(id, hand, *size, pins_.around[id].reach[hand], 0)});
    }
  }

  const Model& model_;
  const Placement& placement_;
  const std::vector<Node>& nodes_;
  // Per vertex.
  std::vector<NodeId> node_of_;
  std::vector<std::vector<PinEnd>> ends_;
  std::vector<bool> has_loop_;
  std::map<VertexId, FlatLines> lines_;
  std::vector<Label> labels_;
  Pins pins_;
};

}  // namespace

Pins find_pins(const Model& model, const Placement& placement, std::span<const Link> links) {
  return PinFinder(model, placement).find(links);
}

}  // namespace upward::layered
