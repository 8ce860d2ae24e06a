#include "layout/orthogonal/vertex_pins.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "layout/orthogonal/seats.hpp"
#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

constexpr Coordinate loop_room = 18;

class VertexPinner {
  using Way = Exit::Way;

 public:
  VertexPinner(const Model& model, VertexId vertex, std::vector<PinEnd> ends, Pins& pins)
      : model_(model),
        vertex_(vertex),
        ends_(std::move(ends)),
        pins_(pins),
        around_(pins.around[vertex]) {}

  void pin(const FlatLines& lines) && {
    join_ends();
    std::ranges::sort(ends_, {}, [](const PinEnd& end) {
      return std::tuple(end.is_loop, end.is_upward, end.order, end.dart);
    });
    around_.size = model_.size(vertex_);
    seats_.resize(ends_.size());
    choose_hands();
    const bool has_ports = std::ranges::any_of(
        ends_, [&](const PinEnd& end) { return !end.is_loop && model_.port(end.dart); });
    for (const bool is_upward : {false, true}) {
      if (has_ports) {
        seat_across(is_upward);
      } else {
        add_sliding_pins(is_upward);
      }
    }
    for (const Hand hand : {left_hand, right_hand}) seat_beside(hand, lines[hand]);
    around_.reach.fill(half(around_.size.width));
    around_.extent.fill(half(around_.size.height));
    for (Index at = 0; has_ports && at < ends_.size(); ++at) {
      if (!ends_[at].is_loop && ends_[at].exit.way == Way::ahead) go_ahead(at);
    }
    for (const Hand hand : {left_hand, right_hand}) go_around(hand);
  }

 private:
  /// The end in the middle of a joint stands for all of it.
  void join_ends() {
    std::map<std::tuple<std::uint32_t, bool, Way, Coordinate, Coordinate, Coordinate>,
             std::vector<PinEnd>>
        joints;
    std::erase_if(ends_, [&](const PinEnd& end) {
      const std::optional<std::uint32_t> joint = model_.joint(end.dart);
      if (!joint || end.is_loop || std::get<0>(end.order) != 0) return false;
      const Exit& exit = end.exit;
      joints[{*joint, end.is_upward, exit.way, exit.left, exit.right, exit.y}].push_back(end);
      return true;
    });
    for (auto& [key, members] : joints) {
      std::ranges::stable_sort(members, {}, &PinEnd::order);
      PinEnd& middle = ends_.emplace_back(members[members.size() / 2]);
      for (const PinEnd& member : members) {
        if (member.dart != middle.dart) middle.joined.push_back(member.dart);
      }
    }
  }

  [[nodiscard]] std::span<PinEnd> ends_toward(bool is_upward) {
    return std::ranges::equal_range(ends_, std::pair(false, is_upward), {}, [](const PinEnd& end) {
      return std::pair(end.is_loop, end.is_upward);
    });
  }

  /// An end that may take either side takes the one on which it passes fewer of the others.
  void choose_hands() {
    for (const bool is_upward : {false, true}) {
      const std::span<PinEnd> ends = ends_toward(is_upward);
      for (Coordinate at = 0; at < std::ssize(ends); ++at) {
        PinEnd& end = ends[at];
        const Coordinate balance = 2 * at + 1 - std::ssize(ends);
        if (balance != 0) end.hand = balance < 0 ? left_hand : right_hand;
        if (end.exit.way == Way::behind && end.exit.left != 0)
          end.hand = end.exit.left < 0 ? left_hand : right_hand;
        if (end.exit.way == Way::left) end.hand = left_hand;
        if (end.exit.way == Way::right) end.hand = right_hand;
      }
    }
  }

  [[nodiscard]] Coordinate room_for_loop(const PinEnd& end) const {
    const EdgeStyle& style = model_.edge(edge_of(end.dart));
    return std::max({loop_room, style.source_lead + 4, style.target_lead + 4});
  }

  Pin& add_pin(const PinEnd& end, Coordinate x) {
    pins_.pin_of[end.dart] = count_of(pins_.pins);
    for (const Dart dart : end.joined) {
      pins_.pin_of[dart] = count_of(pins_.pins);
      pins_.stubs[dart] = pins_.stubs[end.dart];
    }
    return pins_.pins.emplace_back(Pin{vertex_, x, 0, 0, count_of(end.joined) + 1});
  }

  /// They start evenly spread, and keep away from the corners, where a round shape is thin.
  void add_sliding_pins(bool is_upward) {
    const std::span<PinEnd> ends = ends_toward(is_upward);
    const Coordinate count = std::ssize(ends);
    Coordinate& width = around_.size.width;
    if (count > 1) width = std::max(width, 2 * count);
    const Coordinate step = std::max<Coordinate>(2, width / (count + 1));
    const Coordinate span = (count - 1) * step;
    const Coordinate asked_gap = model_.options().edge_gap.value_or(0);
    for (Coordinate at = 0; at < count; ++at) {
      Pin& pin = add_pin(ends[at], at * step - span / 2);
      // The ends of a joint want one point, so a pin that is alone on its side takes the middle.
      const bool is_fixed = count == 1 && model_.joint(ends[at].dart);
      pin.range = is_fixed ? 0 : std::max(half(span), width / 3);
      pin.gap = at == 0 ? 0 : std::min(step, std::max(widest_pin_gap, asked_gap));
    }
  }

  [[nodiscard]] Seat seat_for(Index at, Coordinate wish, Coordinate Size::*length,
                              Work rank) const {
    const std::optional<Port>& port = model_.port(ends_[at].dart);
    const Coordinate to_corner = model_.size(vertex_).*length / 2 - std::abs(wish);
    return {wish, port ? std::clamp<Coordinate>(to_corner, 0, port->area.size.*length / 2) : 0,
            port.has_value(), rank, at};
  }

  void seat(std::vector<Seat> seats, Coordinate Size::*length, const std::set<Coordinate>& taken) {
    take_seats(seats, model_.size(vertex_).*length / 2, taken);
    for (const Seat& seat : seats) {
      seats_[seat.owner] = seat;
      around_.size.*length = std::max(around_.size.*length, 2 * std::abs(seat.at));
    }
  }

  /// The top or the bottom of the box.
  void seat_across(bool is_top) {
    const Work outermost = 2 * std::ssize(ends_);
    std::vector<Seat> seats;
    for (Index at = 0; at < ends_.size(); ++at) {
      const PinEnd& end = ends_[at];
      if (end.is_loop || end.exit.way != (end.is_upward == is_top ? Way::ahead : Way::behind))
        continue;
      const Work rank =
          end.is_upward == is_top ? at : sign_of(end.hand == right_hand) * outermost - at;
      seats.push_back(seat_for(at, end.exit.left, &Size::width, rank));
    }
    seat(std::move(seats), &Size::width, {});
  }

  [[nodiscard]] static bool leaves_by(const PinEnd& end, Hand hand) {
    return end.hand == hand &&
           (end.is_loop || (end.exit.way != Way::ahead && end.exit.way != Way::behind));
  }

  void seat_beside(Hand hand, const std::set<Coordinate>& taken) {
    const Work outermost = 3 * std::ssize(ends_);
    std::vector<Seat> seats;
    for (Index at = 0; at < ends_.size(); ++at) {
      const PinEnd& end = ends_[at];
      if (!leaves_by(end, hand)) continue;
      const Work rank =
          end.is_loop ? sign_of(!is_forward(end.dart)) * at
                      : sign_of(end.is_upward) * (outermost - sign_of(hand == right_hand) * at);
      seats.push_back(seat_for(at, end.exit.y, &Size::height, rank));
    }
    // A loop that has the side to itself opens up, so that the marks at its ends stay apart.
    const auto is_free = [&](const Seat& seat) {
      return ends_[seat.owner].is_loop && !seat.has_port;
    };
    if (seats.size() == 2 && std::ranges::all_of(seats, is_free)) {
      for (Seat& seat : seats) {
        seat.wish = sign_of(!is_forward(ends_[seat.owner].dart)) *
                    std::min(model_.size(vertex_).height / 4, loop_room);
      }
    }
    seat(std::move(seats), &Size::height, taken);
  }

  /// An end whose seat is not at its port first moves there within the box.
  std::vector<Point>& begin_stub(Index at, Point port, Point seat) {
    std::vector<Point>& stub = pins_.stubs[ends_[at].dart];
    const Seat& taken = seats_[at];
    if (taken.has_port && std::abs(taken.at - taken.wish) > taken.slack) stub.push_back(port);
    stub.push_back(seat);
    return stub;
  }

  void go_ahead(Index at) {
    const Exit& exit = ends_[at].exit;
    begin_stub(at, {exit.left, exit.y}, {seats_[at].at, exit.y});
    add_pin(ends_[at], seats_[at].at);
  }

  /// From the box outward: loops, the ends that leave by this side, and those from the far side.
  void go_around(Hand hand) {
    const Coordinate outward = sign_of(hand == right_hand);
    std::vector<std::tuple<int, Coordinate, Index>> lanes;
    for (Index at = 0; at < ends_.size(); ++at) {
      const PinEnd& end = ends_[at];
      if (leaves_by(end, hand)) {
        lanes.emplace_back(!end.is_loop, end.is_loop ? 0 : -sign_of(end.is_upward) * seats_[at].at,
                           at);
      } else if (end.hand == hand && end.exit.way == Way::behind) {
        lanes.emplace_back(2, -outward * seats_[at].at, at);
      }
    }
    std::ranges::sort(lanes);
    const auto step_out = [](Coordinate& reach, Coordinate box, Coordinate first) {
      return reach += reach == half(box) ? first : track_gap;
    };
    for (const auto& [kind, place, at] : lanes) {
      const PinEnd& end = ends_[at];
      const Coordinate seat = seats_[at].at;
      if (!end.is_loop || is_forward(end.dart))
        step_out(around_.reach[hand], around_.size.width,
                 end.is_loop ? room_for_loop(end) : arrow_room);
      const Coordinate x = outward * around_.reach[hand];
      const Point port{hand == left_hand ? end.exit.left : end.exit.right, end.exit.y};
      if (kind < 2) {
        begin_stub(at, port, {port.x, seat}).push_back({x, seat});
      } else {
        const Coordinate y = sign_of(!end.is_upward) * step_out(around_.extent[!end.is_upward],
                                                                around_.size.height, arrow_room);
        std::vector<Point>& stub = begin_stub(at, port, {seat, port.y});
        stub.insert(stub.end(), {{seat, y}, {x, y}});
      }
      if (!end.is_loop) add_pin(end, x);
    }
  }

  const Model& model_;
  VertexId vertex_;
  std::vector<PinEnd> ends_;
  Pins& pins_;
  Surroundings& around_;
  /// One per end.
  std::vector<Seat> seats_;
};

}  // namespace

void pin_vertex(const Model& model, VertexId vertex, std::vector<PinEnd> ends,
                const FlatLines& lines, Pins& pins) {
  VertexPinner(model, vertex, std::move(ends), pins).pin(lines);
}

}  // namespace upward::layered
