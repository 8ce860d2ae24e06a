#include "layout/curve.hpp"

namespace upward::layered {

void line_to(Curve& curve, Spot end) {
  const Spot start = curve.back();
  if (length_of(end - start) < 1e-6) return;
  curve.insert(curve.end(), {between(start, end, 1.0 / 3), between(start, end, 2.0 / 3), end});
}

void bend_to(Curve& curve, Spot corner, Spot end) {
  curve.insert(curve.end(),
               {between(curve.back(), corner, 2.0 / 3), between(end, corner, 2.0 / 3), end});
}

}  // namespace upward::layered
