// A linear program makes the links short. It is solved again with more weight on those that came
// out nearly vertical, which comes close to counting the bends (reweighted L1 minimisation). A last
// solution puts the pins of the bent links back in their even places.

#include "layout/orthogonal/straightening.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <set>
#include <utility>

#include "layout/difference_constraints.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

constexpr int reweighted_rounds = 2;
/// What a point costs: of a link's run, of the drawing's width, of a frame's width, and of a pin's
/// distance from its even place.
constexpr Work run_cost = 32;
constexpr Work width_cost = 32;
constexpr Work frame_width_cost = 48;
constexpr Work uneven_cost = 2;
/// In a balanced drawing: what a point costs of the width, and of a vertex's distance from the
/// middle of its fan; and how much more a chain and a pin that is alone on its side count.
constexpr Work balanced_width_cost = 4;
constexpr Work centering_cost = 300;
constexpr Work chain_factor = 3;
constexpr Work lone_pin_factor = 10;
/// A link that runs this far has half the weight of a vertical one.
constexpr Coordinate half_weight_run = 16;
/// Between a frame and what lies outside it, and between the ends of a flat edge.
constexpr Coordinate outside_frame_gap = 10;
constexpr Coordinate least_line_length = 24;
/// A stretch that ends this near to the start of another seems to go on in it.
constexpr Coordinate confusing_distance = 3;

class Straightener {
 public:
  Straightener(const Model& model, std::span<const PinnedLink> links, const Placement& placement,
               const Pins& pins, Watch& watch)
      : model_(model),
        links_(links),
        arrangement_(placement.arrangement),
        nodes_(arrangement_.nodes),
        pins_(pins),
        watch_(watch),
        node_of_(arrangement_.nodes_of_vertices(model.vertex_count())),
        x_(placement.x) {
    separate_nodes();
    make_start();
    if (model.options().balanced) find_centered_fans();
  }

  /// The x of each node, and then that of each pin.
  std::vector<Coordinate> straighten() && {
    solve([](Coordinate) { return run_cost; }, uneven_cost);
    make_room_for_titles();
    const auto favour_short = [](Coordinate run) {
      return 1 + 8 * run_cost * half_weight_run / (half_weight_run + run);
    };
    for (int round = 0; round < reweighted_rounds; ++round) solve(favour_short, uneven_cost);
    slide_pins_into_line();
    solve([](Coordinate run) { return run == 0 ? 256 * run_cost : uneven_cost; }, 4 * uneven_cost);
    part_confusing_ends();
    return std::move(x_);
  }

 private:
  struct Separation {
    NodeId left;
    NodeId right;
    Coordinate distance;
    Work weight = 0;
  };

  /// A vertex, and the outermost of its neighbours on one side.
  struct CenteredFan {
    NodeId center;
    NodeId first;
    NodeId last;
  };

  [[nodiscard]] Index variable_of(Index pin) const { return count_of(nodes_) + pin; }
  [[nodiscard]] Index lower_variable(const PinnedLink& link) const {
    return link.lower_pin == absent ? link.lower : variable_of(link.lower_pin);
  }
  [[nodiscard]] Index upper_variable(const PinnedLink& link) const {
    return link.upper_pin == absent ? link.upper : variable_of(link.upper_pin);
  }
  [[nodiscard]] Coordinate from(const PinnedLink& link) const { return x_[lower_variable(link)]; }
  [[nodiscard]] Coordinate to(const PinnedLink& link) const { return x_[upper_variable(link)]; }

  /// A dummy, which has no pin, counts too.
  [[nodiscard]] bool is_alone(Index pin) const {
    return pin == absent ||
           (pins_.pins[pin].x == 0 && pins_.pins[pin].gap == 0 && pins_.pins[pin].end_count == 1);
  }

  [[nodiscard]] Coordinate reach(NodeId id, Hand hand) const {
    const Node& node = nodes_[id];
    if (node.kind == NodeKind::vertex) return pins_.around[node.owner].reach[hand];
    if (node.kind != NodeKind::label) return 0;
    const EdgeStyle& style = model_.edge(node.owner);
    const Coordinate half_label = half(style.label.value_or(Size{}).width);
    if (style.label_on_edge) return half_label;
    return hand == left_hand ? 0 : label_gap + 2 * half_label;
  }

  /// Parallel lines need less room than slanting ones.
  [[nodiscard]] Coordinate gap(const Node& left, const Node& right) const {
    if (left.kind == NodeKind::left_border)
      return padding_of(model_.cluster(left.owner), Port::Side::left);
    if (right.kind == NodeKind::right_border)
      return padding_of(model_.cluster(right.owner), Port::Side::right);
    if (left.is_border() || right.is_border())
      return std::max(outside_frame_gap, half(model_.box_gap()));
    if (!left.is_on_edge() && !right.is_on_edge()) return model_.box_gap();
    const Coordinate usual = half(model_.box_gap());
    const bool is_beside_box = !left.is_on_edge() || !right.is_on_edge();
    const Coordinate asked = model_.options().edge_gap.value_or(usual);
    return std::max({Coordinate{2}, asked, is_beside_box ? usual : 0});
  }

  void separate(NodeId left, NodeId right, Coordinate gap, Work weight) {
    separations_.push_back(
        {left, right, reach(left, right_hand) + gap + reach(right, left_hand), weight});
  }

  void separate_nodes() {
    for (const auto [left, right] : find_neighbors(arrangement_))
      separate(left, right, gap(nodes_[left], nodes_[right]), 0);
    for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
      const auto [source, target] = model_.ends(edge);
      const auto [left, right] = std::minmax(node_of_[source], node_of_[target]);
      if (left == right || nodes_[left].first != nodes_[right].first) continue;
      const EdgeStyle& style = model_.edge(edge);
      separate(left, right,
               style.label ? 0 : std::max(least_line_length, model_.box_gap() * style.min_length),
               run_cost * style.weight);
    }
    borders_.resize(model_.clusters().size(), {absent, absent});
    for (NodeId id = 0; id < nodes_.size(); ++id) {
      if (!nodes_[id].is_border()) continue;
      const bool is_right = nodes_[id].kind == NodeKind::right_border;
      borders_[nodes_[id].owner][is_right] = id;
      if (!is_right) continue;
      separate(borders_[nodes_[id].owner][0], id,
               least_frame_size(model_.cluster(nodes_[id].owner)).width, frame_width_cost);
    }
  }

  /// Those whose neighbours are all vertices that have no other link on that side.
  void find_centered_fans() {
    std::vector<std::array<std::vector<NodeId>, 2>> neighbors(nodes_.size());
    for (const PinnedLink& link : links_) {
      neighbors[link.lower][1].push_back(link.upper);
      neighbors[link.upper][0].push_back(link.lower);
    }
    for (NodeId id = 0; id < nodes_.size(); ++id) {
      for (const int side : {1, 0}) {
        const std::vector<NodeId>& fan = neighbors[id][side];
        const auto is_own = [&](NodeId other) {
          return nodes_[other].kind == NodeKind::vertex && neighbors[other][1 - side].size() == 1;
        };
        if (fan.size() < 2 || !std::ranges::all_of(fan, is_own)) continue;
        const auto [first, last] = std::ranges::minmax(fan);
        fans_.push_back({id, first, last});
        break;
      }
    }
  }

  /// Moves nodes to the right until they keep their distances, and puts the pins in even places.
  void make_start() {
    x_.resize(nodes_.size());
    std::ranges::stable_sort(separations_, {}, &Separation::right);
    for (const Separation& pair : separations_)
      x_[pair.right] = std::max(x_[pair.right], x_[pair.left] + pair.distance);
    for (const Pin& pin : pins_.pins) x_.push_back(x_[node_of_[pin.vertex]] + pin.x);
  }

  /// `weigh` gives the cost of a link's run from its present length.
  void solve(auto weigh, Work pin_cost) {
    Work budget = solving_budget(model_.graph());
    watch_.spend_regardless(Watch::steps_between_looks);
    if (budget == 0 || watch_.is_over()) return;
    const Index left_side = count_of(x_);
    const Index right_side = left_side + 1;
    std::vector<Coordinate> start = x_;
    start.resize(right_side + 1, x_.front());
    std::vector<std::array<bool, 2>> is_hidden(nodes_.size());
    for (const Separation& pair : separations_)
      is_hidden[pair.left][right_hand] = is_hidden[pair.right][left_hand] = true;
    for (NodeId id = 0; id < nodes_.size(); ++id) {
      start[left_side] = std::min(start[left_side], x_[id] - reach(id, left_hand));
      start[right_side] = std::max(start[right_side], x_[id] + reach(id, right_hand));
    }
    DifferenceConstraints program(std::move(start),
                                  separations_.size() + links_.size() + 4 * pins_.pins.size());
    const bool is_balanced = model_.options().balanced;
    program.keep_apart(left_side, right_side, 0, is_balanced ? balanced_width_cost : width_cost);
    for (NodeId id = 0; id < nodes_.size(); ++id) {
      if (!is_hidden[id][left_hand]) program.keep_apart(left_side, id, reach(id, left_hand));
      if (!is_hidden[id][right_hand]) program.keep_apart(id, right_side, reach(id, right_hand));
    }
    for (const auto [left, right, distance, weight] : separations_)
      program.keep_apart(left, right, distance, weight);
    for (Index id = 0; id < pins_.pins.size(); ++id) {
      const Pin& pin = pins_.pins[id];
      const NodeId node = node_of_[pin.vertex];
      program.keep_apart(node, variable_of(id), pin.range == 0 ? pin.x : -pin.range);
      program.keep_apart(variable_of(id), node, pin.range == 0 ? -pin.x : -pin.range);
      if (pin.range > 0)
        program.attract(node, variable_of(id), pin.x,
                        pin_cost * (is_balanced && is_alone(id) ? lone_pin_factor : 1));
      if (pin.gap > 0) program.keep_apart(variable_of(id - 1), variable_of(id), pin.gap);
    }
    for (const PinnedLink& link : links_) {
      // A link that has both of its ends to itself continues a line, which should not bend.
      const bool is_chain = is_balanced && is_alone(link.lower_pin) && is_alone(link.upper_pin);
      const Work weight =
          std::max<Work>(1, model_.edge(link.edge).weight) * (is_chain ? chain_factor : 1);
      program.attract(lower_variable(link), upper_variable(link), 0,
                      weight * weigh(std::abs(to(link) - from(link))));
    }
    for (const auto [center, first, last] : fans_) {
      const Coordinate reach = (x_[last] - x_[first]) / 2;
      program.attract(first, center, reach, centering_cost);
      program.attract(center, last, reach, centering_cost);
    }
    x_ = std::move(program).solve(budget);
    x_.resize(left_side);
  }

  /// Widens each frame whose label fits nowhere between the edges that enter on its side.
  void make_room_for_titles() {
    if (borders_.size() == 1) return;
    std::map<std::pair<Layer, bool>, std::map<Coordinate, NodeId>> passing;
    for (const PinnedLink& link : links_) {
      passing[{nodes_[link.lower].last, true}][from(link)] = link.lower;
      passing[{nodes_[link.upper].first, false}][to(link)] = link.upper;
    }
    const std::size_t count = separations_.size();
    for (ClusterId id = 1; id < borders_.size(); ++id) {
      const Cluster& cluster = model_.cluster(id);
      const auto [left, right] = borders_[id];
      if (left == absent || cluster.label.width == 0 || cluster.label_side == Port::Side::left ||
          cluster.label_side == Port::Side::right)
        continue;
      const bool is_top = cluster.label_side == Port::Side::top;
      const auto& lines = passing[{is_top ? nodes_[left].last : nodes_[left].first, is_top}];
      const auto first = lines.upper_bound(x_[left]);
      Coordinate widest = 0;
      Coordinate before = x_[left];
      for (auto line = first; line != lines.end() && line->first < x_[right]; ++line)
        widest = std::max(widest, line->first - std::exchange(before, line->first));
      const Coordinate needed = cluster.label.width + outside_frame_gap;
      if (before == x_[left] || std::max(widest, x_[right] - before) >= needed) continue;
      separations_.push_back({left, first->second, needed + x_[first->second] - first->first});
    }
    if (separations_.size() == count) return;
    make_start();
    solve([](Coordinate) { return run_cost; }, uneven_cost);
  }

  /// False if the pin is fixed, or if it would leave its box or come too near its neighbours.
  bool slide(Index id, Coordinate x) {
    if (id == absent) return false;
    const Pin& pin = pins_.pins[id];
    const Index own = variable_of(id);
    const Coordinate next_gap = id + 1 < pins_.pins.size() ? pins_.pins[id + 1].gap : 0;
    if (pin.range == 0 || pin.end_count > 1 || std::abs(x - x_[node_of_[pin.vertex]]) > pin.range ||
        (pin.gap > 0 && x < x_[own - 1] + pin.gap) || (next_gap > 0 && x > x_[own + 1] - next_gap))
      return false;
    x_[own] = x;
    return true;
  }

  /// This is all that a graph gets which is too large for the linear program.
  void slide_pins_into_line() {
    for (const PinnedLink& link : links_) {
      if (!slide(link.lower_pin, to(link))) slide(link.upper_pin, from(link));
    }
  }

  /// Of two links that cross, one often starts just below the end of the other.
  void part_confusing_ends() {
    std::map<Layer, std::vector<const PinnedLink*>> bent;
    for (const PinnedLink& link : links_) {
      if (from(link) != to(link)) bent[nodes_[link.lower].last].push_back(&link);
    }
    for (const auto& [band, links] : bent) {
      for (const bool is_upper : {true, false}) part_ends(links, is_upper);
    }
  }

  void part_ends(std::span<const PinnedLink* const> links, bool is_upper) {
    // The other ends of the links that run left, and of those that run right.
    std::array<std::set<Coordinate>, 2> others;
    for (const PinnedLink* link : links)
      others[from(*link) < to(*link)].insert(is_upper ? from(*link) : to(*link));
    for (const PinnedLink* link : links) {
      const std::set<Coordinate>& opposite = others[from(*link) > to(*link)];
      const auto is_clear = [&](Coordinate x) {
        const auto next = opposite.lower_bound(x - confusing_distance);
        return next == opposite.end() || *next > x + confusing_distance;
      };
      const Coordinate x = is_upper ? to(*link) : from(*link);
      if (is_clear(x)) continue;
      constexpr Coordinate least = confusing_distance + 1;
      for (const Coordinate step : {track_gap, -track_gap, least, -least}) {
        if (is_clear(x + step) && slide(is_upper ? link->upper_pin : link->lower_pin, x + step))
          break;
      }
    }
  }

  const Model& model_;
  std::span<const PinnedLink> links_;
  const Arrangement& arrangement_;
  const std::vector<Node>& nodes_;
  const Pins& pins_;
  Watch& watch_;
  std::vector<NodeId> node_of_;
  /// Per cluster, its left and its right border.
  std::vector<std::array<NodeId, 2>> borders_;
  std::vector<Separation> separations_;
  std::vector<CenteredFan> fans_;
  std::vector<Coordinate> x_;
};

}  // namespace

void straighten(const Model& model, std::span<const PinnedLink> links, Placement& placement,
                Pins& pins, Watch& watch) {
  std::vector<Coordinate> x = Straightener(model, links, placement, pins, watch).straighten();
  const std::size_t node_count = placement.x.size();
  const std::vector<NodeId> node_of = placement.arrangement.nodes_of_vertices(model.vertex_count());
  for (std::size_t id = 0; id < pins.pins.size(); ++id)
    pins.pins[id].x = x[node_count + id] - x[node_of[pins.pins[id].vertex]];
  x.resize(node_count);
  placement.x = std::move(x);
}

}  // namespace upward::layered
