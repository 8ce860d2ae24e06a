// Between two layers lies a channel, free of boxes, with a rail near its bottom and one near its
// top. An edge bends only where it crosses a rail, at its port. Edges that keep their order on both
// rails cannot meet, and a port within its window leads to its vertex without touching another box.
// So ports are first set as near to the straight line as order and windows allow, and then each
// bend is dropped whose straight line obeys both too.

#include "layout/routing.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

#include "graph/groups.hpp"

namespace upward::layered {
namespace {

/// Ports of one vertex are this far apart, if it is wide enough.
constexpr Coordinate port_gap = 7;
/// Parallel edges bow this far apart.
constexpr Coordinate parallel_gap = 14;
/// A channel grows to keep its flattest edge at this slope, up to a multiple of the layer gap.
constexpr Coordinate flattest_slope = 12;
constexpr Coordinate tallest_channel = 3;
constexpr Coordinate far_away = Coordinate{1} << 60;

enum Side : std::uint8_t { lower, upper };
constexpr std::array sides{lower, upper};
constexpr Side opposite(Side side) { return side == lower ? upper : lower; }

/// Where an edge crosses a rail.
struct Port {
  Item item = absent;
  /// The window.
  Coordinate least = 0;
  Coordinate most = 0;
  /// A whole number as long as the edge bends here.
  double x = 0;
  bool bends = true;
};

/// The part of an edge in a channel where it starts or ends.
struct Passage {
  EdgeId edge = absent;
  std::array<Port, 2> ports;
  /// How far to the side of the straight line it should run.
  Coordinate bow = 0;
};

struct Spot {
  double x;
  double y;
};

double x_between(Spot one, Spot other, double y) {
  return one.x + (other.x - one.x) * (y - one.y) / (other.y - one.y);
}

/// Appends a point, in the place of the last one if that would be no bend.
void extend(std::vector<Point>& route, Point point) {
  if (route.size() >= 2 && route.back().x == point.x && route[route.size() - 2].x == point.x) {
    route.pop_back();
  }
  route.push_back(point);
}

class Router {
 public:
  Router(const Placement& placement, Coordinate layer_gap)
      : in_(placement),
        layers_(placement.arrangement.layers),
        layer_gap_(layer_gap),
        half_heights_(placement.arrangement.layer_count()),
        beside_(layers_.size(), {absent, absent}) {
    for (VertexId vertex = 0; vertex < layers_.size(); ++vertex) {
      Coordinate& height = half_heights_[layers_[vertex]];
      height = std::max(height, half(in_.sizes[vertex].height));
    }
    for (const auto [left, right] : in_.neighbors) {
      if (in_.spacing.is_vertex(left)) beside_[left].right = right;
      if (in_.spacing.is_vertex(right)) beside_[right].left = left;
    }
    sort_into_channels();
  }

  Drawing route() && {
    drawing_.routes.resize(in_.graph.edge_count());
    std::vector<Coordinate> centers(half_heights_.size(), half_heights_[0]);
    for (Index layer = 0; layer + 1 < centers.size(); ++layer) {
      passages_.clear();
      for (const EdgeId edge : channels_[layer]) passages_.push_back(passage_of(edge, layer));
      bands_ = {half_heights_[layer], half_heights_[layer + 1]};
      centers[layer + 1] = centers[layer] + bands_[lower] + channel_height() + bands_[upper];
      centers_ = {centers[layer], centers[layer + 1]};
      route_channel();
    }
    drawing_.boxes.reserve(layers_.size());
    for (VertexId vertex = 0; vertex < layers_.size(); ++vertex) {
      drawing_.boxes.push_back({{in_.x[vertex], centers[layers_[vertex]]}, in_.sizes[vertex]});
      widen(in_.x[vertex] + in_.spacing.reach(vertex).right);
    }
    drawing_.size.height = centers.back() + half_heights_.back();
    return std::move(drawing_);
  }

 private:
  void widen(Coordinate x) { drawing_.size.width = std::max(drawing_.size.width, x); }

  void sort_into_channels() {
    channels_.assign(half_heights_.size(), [&](const auto& put) {
      for (const Item item : in_.arrangement.order) {
        if (in_.spacing.is_vertex(item)) continue;
        const EdgeId id = item - count_of(layers_);
        const Edge& edge = in_.graph.edges()[id];
        put(static_cast<Index>(layers_[edge.source]), id);
        if (in_.arrangement.has_column(edge)) put(static_cast<Index>(layers_[edge.target] - 1), id);
      }
    });
  }

  [[nodiscard]] Passage passage_of(EdgeId id, Coordinate layer) const {
    const Edge& edge = in_.graph.edges()[id];
    const auto column = static_cast<Item>(layers_.size() + id);
    return {id,
            {Port{layers_[edge.source] == layer ? edge.source : column},
             Port{layers_[edge.target] == layer + 1 ? edge.target : column}}};
  }

  [[nodiscard]] Coordinate channel_height() const {
    Coordinate run = 0;
    for (const Passage& passage : passages_) {
      const auto& [from, to] = passage.ports;
      run = std::max(run, std::abs(in_.x[from.item] - in_.x[to.item]));
    }
    return std::clamp(run / flattest_slope, layer_gap_, tallest_channel * layer_gap_);
  }

  /// Columns and captions are passed vertically, so they leave their ports no choice.
  [[nodiscard]] bool is_upright(Item item) const { return item >= in_.first_caption; }

  [[nodiscard]] Coordinate rail_offset(Side side) const {
    return bands_[side] + std::max<Coordinate>(1, layer_gap_ / 6);
  }
  [[nodiscard]] Coordinate rail(Side side) const {
    return centers_[side] + (side == lower ? 1 : -1) * rail_offset(side);
  }

  /// How far a port may lie toward a neighbour at `distance`, which reaches `reach` this way.
  [[nodiscard]] Coordinate leeway(Item neighbor, Coordinate distance, Coordinate reach,
                                  Side side) const {
    const Coordinate free = distance - reach - half(in_.spacing.box_gap / 2);
    if (is_upright(neighbor) || bands_[side] == 0) return free;
    const double past_corner = real(free) * real(rail_offset(side)) / real(bands_[side]);
    return std::max(free, static_cast<Coordinate>(std::min(real(distance - 1), past_corner - 1)));
  }

  void open_window(Port& port, Side side) const {
    const Coordinate x = in_.x[port.item];
    port.least = port.most = x;
    port.x = real(x);
    if (is_upright(port.item)) return;
    const auto [left, right] = beside_[port.item];
    port.least =
        left == absent ? 0 : x - leeway(left, x - in_.x[left], in_.spacing.reach(left).right, side);
    port.most = right == absent
                    ? far_away
                    : x + leeway(right, in_.x[right] - x, in_.spacing.reach(right).left, side);
  }

  /// Calls `visit` with each longest run of passages that `alike` holds together.
  void for_each_run(auto alike, auto visit) {
    for (auto begin = passages_.begin(), end = begin; begin != passages_.end(); begin = end) {
      end = std::find_if_not(begin, passages_.end(),
                             [&](const Passage& passage) { return alike(*begin, passage); });
      visit(std::span(begin, end));
    }
  }

  void bow_parallel_edges() {
    for_each_run(
        [](const Passage& one, const Passage& other) {
          return one.ports[lower].item == other.ports[lower].item &&
                 one.ports[upper].item == other.ports[upper].item;
        },
        [](std::span<Passage> run) {
          Coordinate step = 1 - std::ssize(run);
          for (Passage& passage : run) {
            passage.bow = step * parallel_gap / 2;
            step += 2;
          }
        });
  }

  /// The nearest point on this side that the passage is bound to run through.
  [[nodiscard]] Spot anchor(const Passage& passage, Side side, bool at_port) const {
    const Port& port = passage.ports[side];
    if (at_port || is_upright(port.item)) return {port.x, real(rail(side))};
    return {real(in_.x[port.item]), real(centers_[side])};
  }

  /// Sets the ports of one rail near to `wish(passage)`: the mean of pushing those that are too
  /// close to the right, and of pushing them to the left.
  void set_ports(Side side, auto wish) {
    slots_.clear();
    for_each_run(
        [&](const Passage& one, const Passage& other) {
          return one.ports[side].item == other.ports[side].item;
        },
        [&](std::span<Passage> run) {
          const Reach reach = in_.spacing.reach(run[0].ports[side].item);
          const Coordinate gap =
              std::clamp<Coordinate>(2 * reach.left / std::ssize(run), 1, port_gap);
          for (const Passage& passage : run) {
            const Port& port = passage.ports[side];
            const bool first = &passage == run.data();
            slots_.push_back({first ? std::min(port_gap, half(in_.spacing.box_gap)) : gap,
                              port.least, port.most, std::llround(wish(passage)), 0});
          }
        });
    const std::size_t count = slots_.size();
    for (std::size_t i = 1; i < count; ++i) {
      slots_[i].least = std::max(slots_[i].least, slots_[i - 1].least + slots_[i].gap);
      const std::size_t j = count - i;
      slots_[j - 1].most = std::min(slots_[j - 1].most, slots_[j].most - slots_[j].gap);
    }
    for (Slot& slot : slots_) {
      slot.pushed_left = slot.pushed_right = std::clamp(slot.pushed_left, slot.least, slot.most);
    }
    for (std::size_t i = 1; i < count; ++i) {
      slots_[i].pushed_right =
          std::max(slots_[i].pushed_right, slots_[i - 1].pushed_right + slots_[i].gap);
      const std::size_t j = count - i;
      slots_[j - 1].pushed_left =
          std::min(slots_[j - 1].pushed_left, slots_[j].pushed_left - slots_[j].gap);
    }
    for (std::size_t i = 0; i < count; ++i) {
      passages_[i].ports[side].x = real((slots_[i].pushed_left + slots_[i].pushed_right) / 2);
    }
  }

  void aim_ports(Side side, bool at_other_port) {
    set_ports(side, [&](const Passage& passage) {
      const Spot other = anchor(passage, opposite(side), at_other_port && passage.bow == 0);
      return x_between(anchor(passage, side, false), other, real(rail(side))) + real(passage.bow);
    });
  }

  [[nodiscard]] bool may_cross_at(std::size_t index, Side side, double x) const {
    // Far more than the rounding error of `x`.
    const double margin = 0.01 + std::abs(x) * 0x1p-40;
    const Port& port = passages_[index].ports[side];
    return x >= real(port.least) && x <= real(port.most) &&
           (index == 0 || passages_[index - 1].ports[side].x + margin < x) &&
           (index + 1 == passages_.size() || x + margin < passages_[index + 1].ports[side].x);
  }

  /// Keeps only the given bends, if the straighter line is allowed.
  bool try_bends(std::size_t index, std::array<bool, 2> bends) {
    Passage& passage = passages_[index];
    const Spot from = anchor(passage, lower, bends[lower]);
    const Spot to = anchor(passage, upper, bends[upper]);
    std::array<Port, 2> ports = passage.ports;
    for (const Side side : sides) {
      if (bends[side] || is_upright(ports[side].item)) continue;
      ports[side].x = x_between(from, to, real(rail(side)));
      ports[side].bends = false;
      if (!may_cross_at(index, side, ports[side].x)) return false;
    }
    passage.ports = ports;
    return true;
  }

  void straighten(std::size_t index) {
    const Passage& passage = passages_[index];
    if (passage.bow != 0 || try_bends(index, {false, false})) return;
    if (!passage.ports[lower].bends || !passage.ports[upper].bends) return;
    if (is_upright(passage.ports[lower].item) || !try_bends(index, {false, true})) {
      try_bends(index, {true, false});
    }
  }

  void route_channel() {
    for (Passage& passage : passages_) {
      for (const Side side : sides) open_window(passage.ports[side], side);
    }
    bow_parallel_edges();
    aim_ports(upper, false);
    aim_ports(lower, true);
    aim_ports(upper, true);
    for (std::size_t index = 0; index < passages_.size(); ++index) straighten(index);
    for (std::size_t index = passages_.size(); index-- > 0;) straighten(index);
    for (const Passage& passage : passages_) record(passage);
  }

  void record(const Passage& passage) {
    std::vector<Point>& route = drawing_.routes[passage.edge];
    const auto add_center = [&](Side side) {
      const Item item = passage.ports[side].item;
      if (in_.spacing.is_vertex(item)) extend(route, {in_.x[item], centers_[side]});
    };
    route.reserve(4);
    add_center(lower);
    for (const Side side : sides) {
      const Port& port = passage.ports[side];
      if (!port.bends) continue;
      extend(route, {static_cast<Coordinate>(port.x), rail(side)});
      widen(route.back().x);
    }
    add_center(upper);
  }

  struct Slot {
    /// The least distance from the port before.
    Coordinate gap;
    Coordinate least;
    Coordinate most;
    Coordinate pushed_left;
    Coordinate pushed_right;
  };

  const Placement& in_;
  const Layers& layers_;
  Coordinate layer_gap_;
  /// Per layer.
  std::vector<Coordinate> half_heights_;
  /// Per vertex, the items to its left and right.
  std::vector<Neighbors> beside_;
  /// The edges of each channel's passages, from left to right.
  Groups<EdgeId> channels_;
  Drawing drawing_;

  // The channel at hand.
  std::array<Coordinate, 2> bands_{};
  std::array<Coordinate, 2> centers_{};
  std::vector<Passage> passages_;
  std::vector<Slot> slots_;
};

}  // namespace

Drawing route(const Placement& placement, Coordinate layer_gap) {
  return Router(placement, layer_gap).route();
}

}  // namespace upward::layered
