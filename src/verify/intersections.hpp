// Finds every point at which line segments meet, by exact arithmetic.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "upward/drawing.hpp"

namespace upward::verifier {

// `Product` holds the product of two differences of doubled coordinates up to `exact_limit`.
#ifdef __SIZEOF_INT128__
__extension__ using Product = __int128;
inline constexpr Coordinate exact_limit = Coordinate{1} << 53;
#else
using Product = std::int64_t;
inline constexpr Coordinate exact_limit = Coordinate{1} << 28;
#endif

struct Fraction {
  Product numerator;
  /// It is positive.
  Product denominator;
};

/// Negative, 0 or positive, as `one` is less than, equal to or greater than `other`.
[[nodiscard]] int compare(Fraction one, Fraction other);

/// A segment from its lower end to its upper end, or from left to right. It may be a single point.
struct Line {
  Point low;
  Point high;

  Line(Point one, Point other);
  [[nodiscard]] Coordinate run() const { return high.x - low.x; }
  [[nodiscard]] Coordinate rise() const { return high.y - low.y; }
};

/// Positive if `other` points further left than `one`, and 0 if they are parallel.
[[nodiscard]] Product cross_product(const Line& one, const Line& other);

/// How far along `one`, from 0 to 1, it meets the extension of `other`, which is not parallel.
[[nodiscard]] Fraction meeting_share(const Line& one, const Line& other);

/// Is told where lines meet. Lines are given by their index. Throw to end the sweep.
class MeetingListener {
 public:
  /// All the lines that hold a point at which some line ends.
  virtual void meet_at_end(Point point, std::span<const std::size_t> lines) = 0;
  /// Two lines that cross at a point at which no line ends.
  virtual void cross(std::size_t one, std::size_t other) = 0;
  /// Lines that leave `from` in the same direction, the longest first.
  virtual void run_together(Point from, std::span<const std::size_t> lines) = 0;

 protected:
  ~MeetingListener() = default;
};

void find_meetings(std::span<const Line> lines, MeetingListener& listener);

}  // namespace upward::verifier
