// A sweep from the bottom up, like that of Bentley and Ottmann, but it stops only at the heights at
// which lines end. These are whole numbers, so no crossing point has to be computed.
//
// The sweep keeps the lines that it cuts in their order from left to right. At each stop it sorts
// them again by swapping neighbours, and every swap is one crossing. A queue holds, for each pair
// of neighbours that approach each other, a height below which they surely do not swap.

#include "verify/intersections.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <queue>
#include <set>
#include <tuple>
#include <utility>

namespace upward::verifier {

// Euclid's algorithm compares the continued fractions, so that nothing overflows.
int compare(Fraction one, Fraction other) {
  const auto take_whole_part = [](Fraction& fraction) {
    const Product quotient = fraction.numerator / fraction.denominator;
    fraction.numerator -= quotient * fraction.denominator;
    if (fraction.numerator >= 0) return quotient;
    fraction.numerator += fraction.denominator;
    return quotient - 1;
  };
  while (true) {
    const Product difference = take_whole_part(one) - take_whole_part(other);
    if (difference != 0) return difference < 0 ? -1 : 1;
    if (one.numerator == 0 || other.numerator == 0) {
      return int{one.numerator != 0} - int{other.numerator != 0};
    }
    one = std::exchange(other, {one.denominator, one.numerator});
    std::swap(one.numerator, one.denominator);
  }
}

Line::Line(Point one, Point other) : low(one), high(other) {
  if (std::pair(high.y, high.x) < std::pair(low.y, low.x)) std::swap(low, high);
}

Product cross_product(const Line& one, const Line& other) {
  return Product{one.run()} * other.rise() - Product{one.rise()} * other.run();
}

Fraction meeting_share(const Line& one, const Line& other) {
  const Product numerator = Product{other.low.x - one.low.x} * other.rise() -
                            Product{other.low.y - one.low.y} * other.run();
  const Product denominator = cross_product(one, other);
  return denominator > 0 ? Fraction{numerator, denominator} : Fraction{-numerator, -denominator};
}

namespace {

class MeetingSweep {
 public:
  MeetingSweep(std::span<const Line> lines, MeetingListener& listener)
      : lines_(lines), listener_(listener), order_(Order{this}), places_(lines.size()) {
    std::ranges::fill(places_, order_.end());
  }

  void run() {
    // A line's upper end has no index, as the line is found there anyway.
    std::vector<std::tuple<Coordinate, Coordinate, std::size_t>> ends;
    ends.reserve(2 * lines_.size());
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      ends.emplace_back(lines_[line].low.y, lines_[line].low.x, line);
      ends.emplace_back(lines_[line].high.y, lines_[line].high.x, lines_.size());
    }
    std::sort(ends.begin(), ends.end());
    for (auto end = ends.begin(); end != ends.end();) {
      const Point point{std::get<1>(*end), std::get<0>(*end)};
      rise_to(point.y);
      here_.clear();
      for (; end != ends.end() && Point{std::get<1>(*end), std::get<0>(*end)} == point; ++end) {
        if (std::get<2>(*end) < lines_.size()) here_.push_back(std::get<2>(*end));
      }
      visit(point);
    }
  }

 private:
  /// A place in the order. A swap exchanges the lines of two places.
  struct Slot {
    mutable std::size_t line;
  };

  /// Only used for the current point and the lines that leave it.
  struct Order {
    using is_transparent = void;
    const MeetingSweep* sweep;

    bool operator()(Slot slot, Point point) const { return sweep->side(slot.line, point) < 0; }
    bool operator()(Slot one, Slot other) const {
      const Product first = sweep->side(one.line, sweep->point_);
      const Product second = sweep->side(other.line, sweep->point_);
      return first != 0 || second != 0 ? first < 0 || second > 0
                                       : sweep->leaves_first(one.line, other.line);
    }
  };
  using Place = std::set<Slot, Order>::iterator;

  /// Negative if the line passes left of the point, and 0 if through it.
  [[nodiscard]] Product side(std::size_t index, Point point) const {
    const Line& line = lines_[index];
    return Product{line.run()} * (point.y - line.low.y) -
           Product{line.rise()} * (point.x - line.low.x);
  }

  /// The order of lines that leave one point: from left to right, and then the longest first.
  [[nodiscard]] bool leaves_first(std::size_t one, std::size_t other) const {
    const Product turn = cross_product(lines_[one], lines_[other]);
    if (turn != 0) return turn < 0;
    return std::tuple(lines_[other].high.y, lines_[other].high.x, one) <
           std::tuple(lines_[one].high.y, lines_[one].high.x, other);
  }

  /// Notes when to look again at the line in `right` and its left neighbour.
  void watch(Place right, Coordinate earliest) {
    if (right == order_.begin() || right == order_.end()) return;
    const std::size_t left = std::prev(right)->line;
    const Line& line = lines_[left];
    if (cross_product(line, lines_[right->line]) <= 0) return;
    const Fraction share = meeting_share(line, lines_[right->line]);
    if (share.numerator >= share.denominator) return;
    // The estimate errs on the low side, by far more than rounding can add.
    const double rise = static_cast<double>(share.numerator) /
                        static_cast<double>(share.denominator) * static_cast<double>(line.rise()) *
                        (1 - 1e-12);
    const Coordinate height = line.low.y + static_cast<Coordinate>(std::max(0.0, rise));
    due_.emplace(std::max(height, earliest), left, right->line);
  }

  void rise_to(Coordinate y) {
    while (!due_.empty() && std::get<0>(due_.top()) <= y) {
      const auto [height, left, right] = due_.top();
      due_.pop();
      if (places_[left] == order_.end() || places_[right] == order_.end() ||
          std::next(places_[left]) != places_[right]) {
        continue;
      }
      const Line& line = lines_[left];
      if (compare(meeting_share(line, lines_[right]), {y - line.low.y, line.rise()}) >= 0) {
        watch(places_[right], y + 1);
        continue;
      }
      listener_.cross(left, right);
      std::swap(places_[left]->line, places_[right]->line);
      std::swap(places_[left], places_[right]);
      watch(places_[right], y);
      watch(std::next(places_[left]), y);
    }
  }

  /// `here_` holds the lines that start at the point.
  void visit(Point point) {
    auto place = order_.lower_bound(point);
    for (auto passed = place; !flat_.empty() && passed != order_.begin();) {
      if (side((--passed)->line, point_) <= 0) break;
      for (const std::size_t flat : flat_) listener_.cross(flat, passed->line);
    }
    point_ = point;
    for (; place != order_.end() && side(place->line, point) == 0; place = order_.erase(place)) {
      here_.push_back(place->line);
      places_[place->line] = order_.end();
    }
    here_.insert(here_.end(), flat_.begin(), flat_.end());
    if (here_.size() > 1) listener_.meet_at_end(point, here_);

    std::erase_if(here_, [&](std::size_t line) { return lines_[line].high == point; });
    std::ranges::sort(here_, std::bind_front(&MeetingSweep::leaves_first, this));
    report_bundles();
    flat_.clear();
    for (const std::size_t line : here_) {
      if (lines_[line].rise() == 0) {
        flat_.push_back(line);
      } else {
        watch(places_[line] = order_.insert(place, {line}), point.y + 1);
      }
    }
    watch(place, point.y + 1);
  }

  void report_bundles() {
    for (auto begin = here_.begin(), end = begin; begin != here_.end(); begin = end) {
      while (end != here_.end() && cross_product(lines_[*begin], lines_[*end]) == 0) ++end;
      if (end - begin > 1) listener_.run_together(point_, {begin, end});
    }
  }

  std::span<const Line> lines_;
  MeetingListener& listener_;
  Point point_;
  std::set<Slot, Order> order_;
  /// For each line; the end of `order_` if the sweep does not cut it.
  std::vector<Place> places_;
  using Due = std::tuple<Coordinate, std::size_t, std::size_t>;
  std::priority_queue<Due, std::vector<Due>, std::greater<>> due_;
  /// The horizontal lines that go on to the right of `point_`.
  std::vector<std::size_t> flat_;
  std::vector<std::size_t> here_;
};

}  // namespace

void find_meetings(std::span<const Line> lines, MeetingListener& listener) {
  MeetingSweep(lines, listener).run();
}

}  // namespace upward::verifier
