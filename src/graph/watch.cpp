#include "graph/watch.hpp"

#include <algorithm>
#include <utility>

namespace upward {
namespace {

constexpr std::chrono::milliseconds time_between_reports{20};

}  // namespace

Watch::Watch(Steps step_limit) : step_limit_(step_limit) {}

Watch::Watch(const Options& options) {
  if (!options.time_limit && !options.on_progress) return;
  options_ = &options;
  start_ = std::chrono::steady_clock::now();
}

Watch::Watch(Watch& whole, Steps step_limit) : whole_(&whole) {
  whole.spend_regardless(0);  // A run of short parts must lead to a look at the clock, too.
  step_limit_ = whole.is_over() ? 0 : std::min(step_limit, whole.step_limit_ - whole.steps_);
}

Watch::~Watch() {
  if (whole_ != nullptr) whole_->steps_ += steps_ - steps_passed_on_;
}

void Watch::look(bool may_expire) {
  next_look_ = steps_ + steps_between_looks;
  if (whole_ != nullptr) {
    whole_->spend_regardless(steps_ - std::exchange(steps_passed_on_, steps_));
    is_late_ = whole_->is_late_;
  } else if (options_ != nullptr) {
    read_clock();
  }
  if (may_expire && is_over()) throw TimeIsUp{};
}

void Watch::read_clock() {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  if (options_->on_progress && elapsed - last_report_ >= time_between_reports) {
    last_report_ = elapsed;
    Progress progress{elapsed, obstruction_edges_};
    if (add_to_progress_) add_to_progress_(progress);
    options_->on_progress(progress);
  }
  is_late_ = options_->time_limit && elapsed > *options_->time_limit;
}

}  // namespace upward
