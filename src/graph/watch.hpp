// The clock of one call: it reports progress, and ends the search when the time limit has passed.
#pragma once

#include <chrono>
#include <cstddef>

#include "upward/planarity.hpp"

namespace upward {

/// Thrown by `Watch::spend` past the time limit. The public calls turn it into their result.
struct TimeIsUp {};

class Watch {
 public:
  explicit Watch(const Options& options);

  /// Accounts for some steps of work, each of the order of one edge's handling, and looks at the
  /// clock once enough have added up. Throws `TimeIsUp`, or whatever `Options::on_progress` throws.
  void spend(std::size_t steps = 1) {
    if (work(steps)) look(true);
  }

  /// As `spend`, for linear-time work that every result needs: the time limit does not end it.
  void spend_regardless(std::size_t steps = 1) {
    if (work(steps)) look(false);
  }

  void set_obstruction_edges(std::size_t count) { obstruction_edges_ = count; }

  /// So many steps always lead to a look at the clock.
  static constexpr std::size_t steps_between_looks = 4096;

 private:
  bool work(std::size_t steps) { return (steps_ += steps) >= steps_between_looks; }
  void look(bool may_expire);

  const Options& options_;
  std::chrono::steady_clock::time_point start_;
  std::chrono::duration<double> last_report_{};
  std::size_t steps_ = 0;
  std::size_t obstruction_edges_ = 0;
};

}  // namespace upward
