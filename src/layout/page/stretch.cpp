#include "layout/page/stretch.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "layout/basics.hpp"
#include "layout/page/geometry.hpp"
#include "layout/page/page_maker.hpp"

namespace upward::layered {
namespace {

constexpr Coordinate tightest_gap = 4;
constexpr double widest_gap = 100'000;
/// A larger `Figure::fit` counts as one of this size, so that coordinates keep their precision.
constexpr double largest_room = 1e6;

/// The size that the page should have.
Spot stretched_size(const Figure& figure, Spot size) {
  using Kind = Stretch::Kind;
  const Kind kind = figure.stretch.kind;
  if (kind != Kind::ratio && !figure.fit) return size;
  const Spot fit = figure.fit.value_or(Spot());
  const Spot room = fit * std::min(1.0, largest_room / std::max({fit.x, fit.y, 1.0}));
  if (kind == Kind::compress) return {std::min(size.x, room.x), std::min(size.y, room.y)};
  if (kind == Kind::expand) return size * std::max(1.0, std::min(room.x / size.x, room.y / size.y));
  if (kind == Kind::fill && room.x >= size.x && room.y >= size.y) return room;
  const double ratio =
      std::clamp(kind == Kind::ratio ? figure.stretch.ratio : room.y / room.x, 0.01, 100.0);
  return {std::max(size.x, size.y / ratio), std::max(size.y, size.x * ratio)};
}

/// Finds the gap that gives a length, by the secant method.
class GapSearch {
 public:
  GapSearch(Coordinate gap, double length, double goal) : gap_(gap), length_(length), goal_(goal) {}

  /// It starts as if the gaps were all of the length, which never goes too far.
  [[nodiscard]] Coordinate next() const {
    if (slope_ == 0 || std::abs(goal_ - length_) <= 0.01 * goal_) return gap_;
    const double slope = slope_ > 0 ? slope_ : length_ / real(std::max<Coordinate>(gap_, 1));
    const double gap = std::floor(real(gap_) + (goal_ - length_) / slope);
    return std::llround(
        std::clamp(gap, real(std::min(gap_, tightest_gap)), std::max(real(gap_), widest_gap)));
  }

  void note(Coordinate gap, double length) {
    if (gap != gap_) slope_ = std::max(0.0, (length - length_) / real(gap - gap_));
    gap_ = gap;
    length_ = length;
  }

 private:
  Coordinate gap_;
  double length_;
  double goal_;
  /// Negative until it is known.
  double slope_ = -1;
};

}  // namespace

PageResult stretched_page(const Figure& figure,
                          const std::function<PageResult(const Figure&)>& lay_out) {
  PageResult result = lay_out(figure);
  if (result.page.vertices.empty()) return result;
  const auto along_flow = [&](Spot size) {
    return is_sideways(figure.direction) ? Spot{size.y, size.x} : size;
  };
  const auto size_of = [](const Page& page) { return extent_of(page.size) + page_margin * 2; };
  const Spot goal = along_flow(stretched_size(figure, size_of(result.page)));
  Spot size = along_flow(size_of(result.page));
  GapSearch across(figure.box_gap, size.x, goal.x);
  GapSearch along(figure.layer_gap, size.y, goal.y);
  Figure changed = figure;
  const bool compresses = figure.stretch.kind == Stretch::Kind::compress;
  for (int round = 0; round < most_stretchings; ++round) {
    // The gaps between layers must hold arrowheads.
    const std::pair gaps(across.next(), compresses ? changed.layer_gap : along.next());
    if (gaps == std::pair(changed.box_gap, changed.layer_gap)) break;
    std::tie(changed.box_gap, changed.layer_gap) = gaps;
    result = lay_out(changed);
    size = along_flow(size_of(result.page));
    across.note(changed.box_gap, size.x);
    along.note(changed.layer_gap, size.y);
  }
  if (compresses) return result;
  const Spot lack = stretched_size(figure, size_of(result.page)) - size_of(result.page);
  add_blank(figure, {std::llround(lack.x), std::llround(lack.y)}, result.page);
  return result;
}

}  // namespace upward::layered
