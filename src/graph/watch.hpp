// Counts the work of one call in steps. It reports progress, and ends a search that has passed its
// time limit or used up its steps.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <utility>

#include "upward/planarity.hpp"

namespace upward {

/// Thrown by `Watch::spend` past either limit. The public calls turn it into their result.
struct TimeIsUp {};

/// A step is about the work of handling one edge once. The same input always takes the same number
/// of steps, so a result that is bounded in steps can be repeated.
using Steps = std::uint64_t;

class Watch {
 public:
  static constexpr Steps unlimited = std::numeric_limits<Steps>::max();

  /// Has no clock, and allows so many steps.
  explicit Watch(Steps step_limit = unlimited);
  /// Follows the time limit and the progress callback of `options`, which must outlive it.
  explicit Watch(const Options& options);
  /// For one part of a call. It allows so many steps, which also count on `whole`, and the limits
  /// of `whole` still hold.
  Watch(Watch& whole, Steps step_limit);

  ~Watch();
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;

  /// Counts steps, and looks at the clock once enough have added up. Throws `TimeIsUp`, or whatever
  /// `Options::on_progress` throws.
  void spend(Steps steps = 1) {
    steps_ += steps;
    if (steps_ >= next_look_ || steps_ > step_limit_) look(true);
  }

  /// As `spend`, for linear-time work that every result needs: no limit ends it.
  void spend_regardless(Steps steps = 1) {
    steps_ += steps;
    if (steps_ >= next_look_) look(false);
  }

  [[nodiscard]] Steps steps() const { return steps_; }
  /// After a `TimeIsUp` from a part's watch, this tells whether the whole call is over too.
  [[nodiscard]] bool is_over() const { return is_late_ || steps_ > step_limit_; }

  void set_obstruction_edges(std::size_t count) { obstruction_edges_ = count; }
  /// It completes each report, until another takes its place.
  void add_to_progress(std::function<void(Progress&)> add) { add_to_progress_ = std::move(add); }

  /// So many steps always lead to a look at the clock.
  static constexpr Steps steps_between_looks = 4096;

 private:
  void look(bool may_expire);
  void read_clock();

  const Options* options_ = nullptr;
  Watch* whole_ = nullptr;
  Steps step_limit_ = unlimited;
  Steps steps_ = 0;
  Steps steps_passed_on_ = 0;  ///< to `whole_`
  Steps next_look_ = steps_between_looks;
  bool is_late_ = false;
  std::chrono::steady_clock::time_point start_;
  std::chrono::duration<double> last_report_{};
  std::size_t obstruction_edges_ = 0;
  std::function<void(Progress&)> add_to_progress_;
};

}  // namespace upward
