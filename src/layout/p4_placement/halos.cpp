// From the box outward, the right side of a halo holds hooks, loops with their labels, and the
// labels of flat edges. The left side holds hooks and the outside label.

#include "layout/p4_placement/halos.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>
#include <tuple>

#include "layout/p4_placement/port_loops.hpp"
#include "layout/ports.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

constexpr Coordinate loop_width = 21;
constexpr Coordinate loop_half_height = 10;
constexpr Coordinate loop_gap = 9;
/// Between straight flat edges that join the same two vertices, if those are high enough.
constexpr Coordinate flat_edge_gap = 10;
/// A layer with more arches gives each a track of its own, instead of comparing them all.
constexpr std::size_t most_compared_arches = 2'000;

class HaloFinder {
 public:
  HaloFinder(const Model& model, const Arrangement& arrangement)
      : model_(model),
        arrangement_(arrangement),
        node_of_(arrangement.nodes_of_vertices(model.vertex_count())),
        counts_(model.vertex_count()) {
    halos_.of_vertex.resize(model.vertex_count());
  }

  Halos find() && {
    for (Dart dart = 0; dart < 2 * model_.edge_count(); ++dart) {
      if (model_.port(dart)) halo(vertex(dart)).has_ports = true;
    }
    sort_edges();
    if (!halos_.flat_edges.empty()) {
      choose_arches();
      assign_tracks();
    }
    for (VertexId id = 0; id < model_.vertex_count(); ++id) measure_core(id);
    for (const EdgeId edge : loops_) {
      halo(vertex(2 * edge)).has_ports ? add_port_loop(edge) : add_loop(edge);
    }
    for (const auto& [edge, hand] : port_loop_labels_) {
      const VertexId id = vertex(2 * edge);
      halos_.edge_labels.push_back(
          {edge, id, take_room(id, hand, model_.edge(edge).label.value_or(Size()), 0)});
    }
    std::ranges::for_each(halos_.flat_edges, [&](const FlatEdge& flat) { add_label(flat); });
    for (VertexId id = 0; id < model_.vertex_count(); ++id) {
      const std::optional<Size>& label = model_.vertex(id).outside_label;
      const Hand hand = model_.vertex(id).label_on_right ? right_hand : left_hand;
      if (label) halos_.outside_labels.push_back({id, id, take_room(id, hand, *label, 0)});
    }
    return std::move(halos_);
  }

 private:
  /// Of one vertex. The first index is 0 for below and 1 for above, or else a `Hand`.
  struct Counts {
    std::array<Index, 2> ends{};
    std::array<Index, 2> hooks_behind{};
    std::array<Index, 2> hooks_beside{};
    bool has_loop = false;
    Coordinate rings = 0;
    bool has_flat_label = false;
  };

  [[nodiscard]] VertexId vertex(Dart dart) const { return origin(model_.graph().edges(), dart); }
  [[nodiscard]] Layer layer(VertexId id) const { return arrangement_.nodes[node_of_[id]].first; }
  Halo& halo(VertexId id) { return halos_.of_vertex[id]; }

  void count_end(Dart dart, bool is_upward) {
    using Way = Exit::Way;
    Counts& counts = counts_[vertex(dart)];
    ++counts.ends[is_upward];
    const Way way = find_exit(model_, dart, is_upward).way;
    if (way == Way::ahead) return;
    counts.hooks_beside[left_hand] += way != Way::right;
    counts.hooks_beside[right_hand] += way != Way::left;
    counts.hooks_behind[!is_upward] += way == Way::behind;
  }

  void sort_edges() {
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      const auto [source, target] = model_.ends(edge);
      if (layer(source) != layer(target)) {
        count_end(2 * edge, layer(source) < layer(target));
        count_end(2 * edge + 1, layer(source) > layer(target));
      } else if (source == target) {
        loops_.push_back(edge);
        counts_[source].has_loop = true;
      } else {
        const Dart left = 2 * edge + (node_of_[source] > node_of_[target]);
        halos_.flat_edges.push_back({edge, left, 0});
        counts_[vertex(left)].has_flat_label |= model_.edge(edge).label.has_value();
      }
    }
  }

  void make_arch(FlatEdge& flat) {
    flat.track = 1;
    count_end(flat.left_dart, true);
    count_end(twin(flat.left_dart), true);
    halo(vertex(flat.left_dart)).has_arch[right_hand] = true;
    halo(vertex(twin(flat.left_dart))).has_arch[left_hand] = true;
  }

  /// A flat edge is straight if its ends are the next vertices to each other, and nothing of theirs
  /// is in the way.
  void choose_arches() {
    std::vector<VertexId> next_vertex(model_.vertex_count(), absent);
    std::vector<VertexId> last_of_layer(static_cast<std::size_t>(arrangement_.layer_count()),
                                        absent);
    for (const Node& node : arrangement_.nodes) {
      if (node.kind != NodeKind::vertex) continue;
      const VertexId last = std::exchange(last_of_layer[node.first], node.owner);
      if (last != absent) next_vertex[last] = node.owner;
    }
    std::set<std::tuple<VertexId, Coordinate, Coordinate>> lines;
    std::map<VertexId, std::vector<FlatEdge*>> parallel;
    for (FlatEdge& flat : halos_.flat_edges) {
      const VertexId left = vertex(flat.left_dart);
      const VertexId right = vertex(twin(flat.left_dart));
      const std::optional<Point> from = find_flat_exit(model_, flat.left_dart, true);
      const std::optional<Point> to = find_flat_exit(model_, twin(flat.left_dart), false);
      const bool is_free = next_vertex[left] == right && from && to && !counts_[left].has_loop &&
                           !(counts_[right].has_loop && halo(right).has_ports) &&
                           !model_.vertex(right).outside_label &&
                           !model_.vertex(left).label_on_right;
      if (is_free && !counts_[left].has_flat_label && !halo(left).has_ports &&
          !halo(right).has_ports) {
        parallel[left].push_back(&flat);
      } else if (!is_free || !lines.emplace(left, from->y, to->y).second) {
        make_arch(flat);
      }
    }
    for (const auto& [left, flats] : parallel) spread(flats, left, next_vertex[left]);
    // A new arch may add a hook, which is in the way of another line.
    for (bool changed = true; changed;) {
      changed = false;
      for (FlatEdge& flat : halos_.flat_edges) {
        if (flat.track > 0 || !model_.has_port(flat.edge) || may_slant(flat)) continue;
        make_arch(flat);
        changed = true;
      }
    }
  }

  /// Straight edges between the same two vertices run side by side, as far as those are high
  /// enough.
  void spread(std::span<FlatEdge* const> flats, VertexId left, VertexId right) {
    const Coordinate room = std::min(model_.size(left).height, model_.size(right).height) * 7 / 10;
    const Coordinate count = std::min<Coordinate>(std::ssize(flats), 1 + room / 2);
    const Coordinate gap = count > 1 ? std::min(flat_edge_gap, room / (count - 1)) / 2 : 0;
    for (Coordinate at = 0; at < count; ++at) flats[at]->lift = (2 * at + 1 - count) * gap;
    for (FlatEdge* const flat : flats.subspan(count)) make_arch(*flat);
    if (count == 1) return;
    halo(left).side_height[right_hand] = halo(right).side_height[left_hand] = (count - 1) * gap + 1;
  }

  /// A line that is not level could run through a label, or along another edge of its ends.
  [[nodiscard]] bool may_slant(const FlatEdge& flat) {
    const Dart left = flat.left_dart;
    const Dart right = twin(left);
    const auto starts_among_ports = [&](Dart dart) {
      return !model_.port(dart) && halo(vertex(dart)).has_ports;
    };
    const auto height = [&](Dart dart) {
      return find_flat_exit(model_, dart, dart == left).value_or(Point{}).y;
    };
    return (height(left) == 0 && height(right) == 0) ||
           (!counts_[vertex(left)].has_flat_label && !starts_among_ports(left) &&
            !starts_among_ports(right) && counts_[vertex(left)].hooks_beside[right_hand] == 0 &&
            counts_[vertex(right)].hooks_beside[left_hand] == 0);
  }

  /// Short arches come first, and each takes the track above those that it overlaps.
  void assign_tracks() {
    const auto ends = [&](const FlatEdge& flat) {
      // Arches that meet at a vertex with ports may overlap there.
      const VertexId left = vertex(flat.left_dart);
      const VertexId right = vertex(twin(flat.left_dart));
      return std::pair(4 * Work{node_of_[left]} + (halo(left).has_ports ? -1 : 1),
                       4 * Work{node_of_[right]} + (halo(right).has_ports ? 1 : -1));
    };
    std::vector<FlatEdge>& flats = halos_.flat_edges;
    std::ranges::stable_sort(flats, {}, [&](const FlatEdge& flat) {
      return std::tuple(flat.track == 0, layer(vertex(flat.left_dart)),
                        ends(flat).second - ends(flat).first);
    });
    for (std::size_t first = 0, next = 0; next < flats.size() && flats[next].track > 0; ++next) {
      if (layer(vertex(flats[first].left_dart)) != layer(vertex(flats[next].left_dart)))
        first = next;
      if (next - first > most_compared_arches) {
        flats[next].track = static_cast<Index>(next - first + 1);
        continue;
      }
      const auto [left, right] = ends(flats[next]);
      for (const FlatEdge& other : std::span(flats).subspan(first, next - first)) {
        if (ends(other).first > right || ends(other).second < left) continue;
        flats[next].track = std::max(flats[next].track, other.track + 1);
      }
    }
  }

  void measure_core(VertexId id) {
    Halo& room = halo(id);
    const Counts& counts = counts_[id];
    const Size size = model_.size(id);
    // Each edge needs a whole x-coordinate of its own, strictly inside.
    room.core = std::max(half(size.width), half(std::max(counts.ends[0], counts.ends[1])) + 1);
    for (const Hand hand : {left_hand, right_hand}) {
      const Coordinate hooks = counts.hooks_beside[hand];
      room.reach[hand] = room.core + (hooks == 0 ? 0 : first_hook_gap + (hooks - 1) * track_gap);
    }
    const auto height = [&](Coordinate hooks) {
      if (!room.has_ports) return half(size.height);
      return half(size.height) + track_gap +
             (hooks == 0 ? 0 : first_hook_gap + (hooks - 1) * track_gap);
    };
    room.below = height(counts.hooks_behind[0]);
    room.above = height(counts.hooks_behind[1]);
  }

  void grow(Halo& room, Hand hand, Coordinate bottom, Coordinate top) {
    room.side_height[hand] = std::max({room.side_height[hand], 1 - bottom, top + 1});
    room.below = std::max(room.below, -bottom);
    room.above = std::max(room.above, top);
  }

  Box take_room(VertexId id, Hand hand, Size size, Coordinate y) {
    Halo& room = halo(id);
    const Coordinate offset = room.reach[hand] + label_gap + half(size.width);
    room.reach[hand] = offset + half(size.width);
    grow(room, hand, y - half(size.height), y + half(size.height));
    return {{hand == left_hand ? -offset : offset, y}, size};
  }

  /// Each loop runs around the loops and labels before it.
  void add_loop(EdgeId edge) {
    const VertexId id = model_.ends(edge).source;
    Halo& room = halo(id);
    const Coordinate inner = room.side_height[right_hand];
    const Coordinate y = inner == 0 ? loop_half_height : inner + loop_gap;
    const Coordinate near = room.core + 1;
    const Coordinate far = room.reach[right_hand] += inner == 0 ? loop_width : loop_width * 3 / 4;
    halos_.loops.push_back(
        {edge, id, {{0, 0}, {near, -y}, {far, -y}, {far, y}, {near, y}, {0, 0}}});
    grow(room, right_hand, -y, y);
    if (const std::optional<Size>& label = model_.edge(edge).label) {
      halos_.edge_labels.push_back({edge, id, take_room(id, right_hand, *label, 0)});
    }
  }

  /// Each ring runs outside the hooks and the rings before it, and their labels outside them all.
  void add_port_loop(EdgeId edge) {
    const VertexId id = model_.ends(edge).source;
    Halo& room = halo(id);
    Counts& counts = counts_[id];
    const LoopWay way = choose_loop_way(model_, edge, counts.ends[0], counts.ends[1]);
    const std::optional<Size>& label = model_.edge(edge).label;
    const std::array<Coordinate*, 4> reaches{&room.reach[left_hand], &room.below,
                                             &room.reach[right_hand], &room.above};
    std::array<Coordinate, 4> ring{};
    for (const BoxSide side : way.sides) {
      const bool is_beside = side == left_side || side == right_side;
      ring[side] = *reaches[side] += is_beside ? loop_width : loop_width - track_gap;
      if (!is_beside) *reaches[side] += std::max(track_gap, label.value_or(Size()).height);
    }
    const Point limits{room.core, half(model_.size(id).height) + track_gap - 1};
    halos_.loops.push_back({edge, id, trace_loop(way, ring, 4 + 5 * counts.rings++, limits)});
    for (const Point point : halos_.loops.back().shape) {
      room.reach = {std::max(room.reach[left_hand], -point.x),
                    std::max(room.reach[right_hand], point.x)};
      room.below = std::max(room.below, 1 - point.y);
      room.above = std::max(room.above, point.y + 1);
    }
    const bool is_left = ring[left_side] > 0 && ring[right_side] == 0;
    if (label) port_loop_labels_.emplace_back(edge, is_left ? left_hand : right_hand);
  }

  /// The label of a straight line lies below it, and that of an arch above that line.
  void add_label(const FlatEdge& flat) {
    const std::optional<Size>& label = model_.edge(flat.edge).label;
    if (!label) return;
    const VertexId id = vertex(flat.left_dart);
    const Coordinate clear = half(label->height) + label_gap;
    const Coordinate y = flat.track == 0 ? -clear : std::max(clear, half(model_.size(id).height));
    // Room for an arrowhead.
    if (halo(id).side_height[right_hand] == 0) halo(id).reach[right_hand] += 8;
    halos_.edge_labels.push_back({flat.edge, id, take_room(id, right_hand, *label, y)});
  }

  const Model& model_;
  const Arrangement& arrangement_;
  std::vector<NodeId> node_of_;
  std::vector<Counts> counts_;
  std::vector<EdgeId> loops_;
  std::vector<std::pair<EdgeId, Hand>> port_loop_labels_;
  Halos halos_;
};

}  // namespace

Halos find_halos(const Model& model, const Arrangement& arrangement) {
  return HaloFinder(model, arrangement).find();
}

}  // namespace upward::layered
