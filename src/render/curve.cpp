#include "render/curve.hpp"

#include <algorithm>
#include <array>

namespace upward::render {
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

void line_to(Curve& curve, Spot end) {
  const Spot start = curve.back();
  if (length_of(end - start) < 1e-6) return;
  curve.insert(curve.end(), {between(start, end, 1.0 / 3), between(start, end, 2.0 / 3), end});
}

void bend_to(Curve& curve, Spot corner, Spot end) {
  curve.insert(curve.end(),
               {between(curve.back(), corner, 2.0 / 3), between(end, corner, 2.0 / 3), end});
}

Spot point_on(const Curve& curve, double time) { return piece_up_to(curve, time).back(); }

void cut_end(Curve& curve, const std::function<bool(Spot)>& region) {
  constexpr int halvings = 24;
  double outside = 0;
  auto inside = static_cast<double>(piece_count(curve));
  for (int step = 0; step < halvings; ++step) {
    const double middle = (outside + inside) / 2;
    (region(point_on(curve, middle)) ? inside : outside) = middle;
  }
  const auto last_piece = piece_up_to(curve, inside);
  curve.resize(3 * piece_at(curve, inside) + 1);
  curve.insert(curve.end(), last_piece.begin(), last_piece.end());
}

}  // namespace upward::render
