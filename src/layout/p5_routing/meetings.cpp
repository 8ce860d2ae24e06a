#include "layout/p5_routing/meetings.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <tuple>

#include "verify/intersections.hpp"

namespace upward::layered {
namespace {

/// Twice the signed area of the triangle. It is exact up to 2^53, and beyond that has the right
/// sign: where floating point could be wrong about that, integers that wrap around are exact.
double area(Point first, Point second, Point third) {
  const std::array sides{second.x - first.x, third.y - first.y, second.y - first.y,
                         third.x - first.x};
  const double rough = real(sides[0]) * real(sides[1]) - real(sides[2]) * real(sides[3]);
  if (std::abs(rough) > 0x1p62) return rough;
  const auto wrapped = [&](int side) { return static_cast<std::uint64_t>(sides[side]); };
  return real(static_cast<Coordinate>(wrapped(0) * wrapped(1) - wrapped(2) * wrapped(3)));
}

bool spans(const Segment& segment, Point point) {
  const auto within = [](Coordinate one, Coordinate other, Coordinate value) {
    return std::min(one, other) <= value && value <= std::max(one, other);
  };
  return within(segment.from.x, segment.to.x, point.x) &&
         within(segment.from.y, segment.to.y, point.y);
}

class MeetingCounter {
 public:
  MeetingCounter(const Model& model, std::span<const Box> boxes) : model_(model), boxes_(boxes) {}

  void compare(const Segment& one, const Segment& other) {
    if (one.edge == other.edge ||
        std::max(one.from.x, one.to.x) < std::min(other.from.x, other.to.x) ||
        std::max(other.from.x, other.to.x) < std::min(one.from.x, one.to.x)) {
      return;
    }
    const double from_side = area(other.from, other.to, one.from);
    const double to_side = area(other.from, other.to, one.to);
    if (from_side * to_side < 0 &&
        area(one.from, one.to, other.from) * area(one.from, one.to, other.to) < 0) {
      crossings_ += !is_hidden(one, other.edge, std::abs(from_side), std::abs(from_side - to_side));
      return;
    }
    touch(one, other);
    touch(other, one);
  }

  [[nodiscard]] bool lies_in_a_box_of(EdgeId edge, Point point) const {
    return is_hidden({point, point, edge, false}, edge, 0, 1);
  }

  [[nodiscard]] Work count() const { return crossings_ + std::ssize(touches_); }

 private:
  /// Notes each end of `one` that lies on `other`. It may be found again from the next segment.
  void touch(const Segment& one, const Segment& other) {
    for (const Point end : {one.from, one.to}) {
      if (area(other.from, other.to, end) != 0 || !spans(other, end)) continue;
      if (is_hidden(one, other.edge, end == one.to ? 1 : 0, 1)) continue;
      touches_.emplace(std::min(one.edge, other.edge), std::max(one.edge, other.edge), end.x,
                       end.y);
    }
  }

  /// Whether the point at `part / whole` of the segment lies in a box that both edges end in.
  [[nodiscard]] bool is_hidden(const Segment& segment, EdgeId other, double part,
                               double whole) const {
    const auto within = [&](Coordinate from, Coordinate to, Coordinate center, Coordinate length) {
      return 2 * std::abs(real(from - center) * whole + real(to - from) * part) <=
             real(length) * whole;
    };
    const auto hides = [&](VertexId vertex) {
      const auto [center, size] = boxes_[vertex];
      return touches(model_.ends(other), vertex) &&
             within(segment.from.x, segment.to.x, center.x, size.width) &&
             within(segment.from.y, segment.to.y, center.y, size.height);
    };
    return hides(model_.ends(segment.edge).source) || hides(model_.ends(segment.edge).target);
  }

  const Model& model_;
  std::span<const Box> boxes_;
  Work crossings_ = 0;
  std::set<std::tuple<EdgeId, EdgeId, Coordinate, Coordinate>> touches_;
};

/// With more irregular segments, comparing all that overlap in height would take too long.
constexpr std::ptrdiff_t most_compared_segments = 1'000;

/// Hands the pairs that a plane sweep finds to the counter.
class SweptPairs final : public verifier::MeetingListener {
 public:
  SweptPairs(std::span<const Segment> segments, MeetingCounter& counter)
      : segments_(segments), counter_(counter) {}

  void cross(std::size_t one, std::size_t other) override {
    if (segments_[one].is_irregular || segments_[other].is_irregular)
      counter_.compare(segments_[one], segments_[other]);
  }
  void meet_at_end(Point point, std::span<const std::size_t> lines) override {
    if (counter_.lies_in_a_box_of(segments_[lines[0]].edge, point)) return;
    for (std::size_t at = 0; at < lines.size(); ++at) {
      for (const std::size_t other : lines.first(at)) cross(lines[at], other);
    }
  }
  void run_together(Point /*from*/, std::span<const std::size_t> /*lines*/) override {}

 private:
  std::span<const Segment> segments_;
  MeetingCounter& counter_;
};

}  // namespace

Work count_meetings(const Model& model, std::span<const Box> boxes, std::vector<Segment> segments) {
  for (Segment& segment : segments) {
    if (segment.from.y > segment.to.y) std::swap(segment.from, segment.to);
  }
  std::ranges::sort(segments, {}, [](const Segment& segment) { return segment.from.y; });
  MeetingCounter counter(model, boxes);
  if (std::ranges::count(segments, true, &Segment::is_irregular) > most_compared_segments) {
    std::vector<verifier::Line> lines;
    lines.reserve(segments.size());
    for (const Segment& segment : segments) lines.emplace_back(segment.from, segment.to);
    SweptPairs pairs(segments, counter);
    verifier::find_meetings(lines, pairs);
    return counter.count();
  }
  // The regular and the irregular segments that a line going up may still be on.
  std::array<std::vector<Segment>, 2> open;
  for (const Segment& segment : segments) {
    for (std::size_t kind = segment.is_irregular ? 0 : 1; kind < 2; ++kind) {
      std::erase_if(open[kind], [&](const Segment& other) { return other.to.y < segment.from.y; });
      for (const Segment& other : open[kind]) counter.compare(segment, other);
    }
    open[segment.is_irregular].push_back(segment);
  }
  return counter.count();
}

}  // namespace upward::layered
