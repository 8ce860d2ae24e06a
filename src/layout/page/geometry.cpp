#include "layout/page/geometry.hpp"

#include <array>

namespace upward::layered {
namespace {

std::size_t piece_at(const Curve& curve, double time) {
  return std::min(static_cast<std::size_t>(time), piece_count(curve) - 1);
}

/// De Casteljau's construction: the last three points of the piece at `time`, if it ended there.
std::array<Spot, 3> piece_up_to(const Curve& curve, double time) {
  const std::size_t piece = piece_at(curve, time);
  const double share = time - static_cast<double>(piece);
  const Spot* points = &curve[3 * piece];
  const Spot first = between(points[0], points[1], share);
  const Spot middle = between(points[1], points[2], share);
  const Spot second = between(first, middle, share);
  return {first, second,
          between(second, between(middle, between(points[2], points[3], share), share), share)};
}

}  // namespace

double length_within(const Bounds& bounds, Spot from, Spot to) {
  double enters = 0;
  double leaves = 1;
  for (const auto axis : {&Spot::x, &Spot::y}) {
    const double step = to.*axis - from.*axis;
    const double low = bounds.low.*axis - from.*axis;
    const double high = bounds.high.*axis - from.*axis;
    if (step == 0 && (low > 0 || high < 0)) return 0;
    if (step == 0) continue;
    enters = std::max(enters, std::min(low / step, high / step));
    leaves = std::min(leaves, std::max(low / step, high / step));
  }
  return std::max(0.0, leaves - enters) * length_of(to - from);
}

Spot point_on(const Curve& curve, double time) { return piece_up_to(curve, time).back(); }

void halve_last_piece(Curve& curve) {
  const auto first = piece_up_to(curve, static_cast<double>(piece_count(curve)) - 0.5);
  const auto second = piece_up_to({curve.rbegin(), curve.rbegin() + 4}, 0.5);
  const Spot end = curve.back();
  curve.resize(curve.size() - 3);
  curve.insert(curve.end(), {first[0], first[1], first[2], second[1], second[0], end});
}

// Steps back from the end until it is outside, and then halves the last step.
void cut_end(Curve& curve, const std::function<bool(Spot)>& region) {
  constexpr double step = 0.25;
  constexpr double precision = 0.05;
  if (!region(curve.back())) return;
  auto outside = static_cast<double>(piece_count(curve));
  do {
    if (outside == 0) return;
    outside -= step;
  } while (region(point_on(curve, outside)));

  double inside = outside + step;
  for (double gap = length_of(point_on(curve, inside) - point_on(curve, outside)); gap > precision;
       gap /= 2) {
    const double middle = (outside + inside) / 2;
    (region(point_on(curve, middle)) ? inside : outside) = middle;
  }
  const double time = (outside + inside) / 2;
  const auto last_piece = piece_up_to(curve, time);
  curve.resize(3 * piece_at(curve, time) + 1);
  curve.insert(curve.end(), last_piece.begin(), last_piece.end());
}

}  // namespace upward::layered
