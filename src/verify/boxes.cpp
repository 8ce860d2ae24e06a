#include "verify/boxes.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

namespace upward::verifier {

// The rectangles on the sweep line are apart, so a new one can only touch the last that starts left
// of its right side.
std::optional<std::pair<std::size_t, std::size_t>> find_overlap(
    std::span<const Rectangle> rectangles) {
  enum class Step { start, end };
  std::vector<std::tuple<Coordinate, Step, std::size_t>> events;
  for (std::size_t index = 0; index < rectangles.size(); ++index) {
    events.emplace_back(rectangles[index].low.y, Step::start, index);
    events.emplace_back(rectangles[index].high.y, Step::end, index);
  }
  std::sort(events.begin(), events.end());
  std::map<Coordinate, std::size_t> by_left_side;
  for (const auto& [y, step, index] : events) {
    const Rectangle& rectangle = rectangles[index];
    if (step == Step::end) {
      by_left_side.erase(rectangle.low.x);
      continue;
    }
    const auto after = by_left_side.upper_bound(rectangle.high.x);
    if (after != by_left_side.begin()) {
      const std::size_t other = std::prev(after)->second;
      if (rectangles[other].high.x >= rectangle.low.x) return std::pair(other, index);
    }
    by_left_side.emplace_hint(after, rectangle.low.x, index);
  }
  return std::nullopt;
}

}  // namespace upward::verifier
