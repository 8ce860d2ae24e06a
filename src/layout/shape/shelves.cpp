// Each rectangle drops to the lowest place in a strip, and the leftmost of those. Of several widths
// of the strip, the one wins whose result needs the smallest page of the wished shape.

#include "layout/shape/shelves.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

namespace upward::layered {
namespace {

constexpr int strip_widths = 24;

struct Packing {
  std::vector<Point> corners;
  Size size;
};

/// The top of what has been packed, as steps from left to right.
class Contour {
 public:
  explicit Contour(Coordinate width) : width_(width) {}

  Point drop(Size size) {
    Point best{0, std::numeric_limits<Coordinate>::max()};
    for (auto first = steps_.begin(); first != steps_.end(); ++first) {
      const Coordinate right = first->first + size.width;
      if (right > width_) break;
      Coordinate y = 0;
      for (auto step = first; step != steps_.end() && step->first < right && y < best.y; ++step)
        y = std::max(y, step->second);
      if (y < best.y) best = {first->first, y};
    }
    const Coordinate right = best.x + size.width;
    const auto after = steps_.emplace(right, std::prev(steps_.upper_bound(right))->second).first;
    steps_.erase(steps_.find(best.x), after);
    const Coordinate top = best.y + size.height;
    if (after == steps_.begin() || std::prev(after)->second != top) steps_.emplace(best.x, top);
    return best;
  }

 private:
  Coordinate width_;
  /// The height from each x on.
  std::map<Coordinate, Coordinate> steps_{{0, 0}};
};

Packing pack_into_strip(std::span<const Size> sizes, std::span<const Index> order,
                        Coordinate width) {
  Packing packing{std::vector<Point>(sizes.size()), {}};
  Contour contour(width);
  for (const Index id : order) {
    const Point corner = packing.corners[id] = contour.drop(sizes[id]);
    packing.size = {std::max(packing.size.width, corner.x + sizes[id].width),
                    std::max(packing.size.height, corner.y + sizes[id].height)};
  }
  return packing;
}

}  // namespace

std::vector<Point> pack_rectangles(std::span<const Size> sizes, Coordinate gap, double aspect) {
  std::vector<Size> padded;
  double area = 0;
  Coordinate widest = 0;
  Coordinate tallest = 0;
  for (const Size size : sizes) {
    const auto [width, height] = padded.emplace_back(Size{size.width + gap, size.height + gap});
    area += real(width) * real(height);
    widest = std::max(widest, width);
    tallest = std::max(tallest, height);
  }
  std::vector<Index> order(sizes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Index id) { return -sizes[id].height; });

  const auto page_width = [aspect](const Packing& packing) {
    return std::max(real(packing.size.width), aspect * real(packing.size.height));
  };
  const double ideal = std::max(std::sqrt(area * aspect), aspect * real(tallest));
  Packing best;
  for (int step = 0; step < strip_widths; ++step) {
    const Coordinate width = std::llround(ideal * (0.8 + 0.8 * step / strip_widths));
    Packing packing = pack_into_strip(padded, order, std::max(widest, width));
    if (step == 0 || page_width(packing) < page_width(best)) best = std::move(packing);
  }
  return std::move(best.corners);
}

}  // namespace upward::layered
